'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { BulkEdit } from '@/lib/queue/bulk-edit/edit';
import { bulkFields, type BulkField } from '@/lib/record/gaps';
import { Choice } from '../form/choice';
import { SelectField } from '../form/select-field';
import { useIsLive } from '../ui/use-is-live';
import { EditRun } from './edit-run';
import { useValueLabel } from './use-value-label';

interface BulkEditorProps {
  /** The queue's filter. */
  query: string;
  firstField: BulkField;
  choices: Record<BulkField, readonly string[]>;
}

/** Asks what to change. Another answer discards the preview, so nothing unseen can be applied. */
export function BulkEditor({ query, firstField, choices }: BulkEditorProps): ReactNode {
  const t = useTranslations('bulkEdit');
  const [edit, setEdit] = useState<BulkEdit>({ field: firstField, value: '', overwrites: false });
  const [isApplying, setApplying] = useState(false);
  const labelOf = useValueLabel(edit.field);
  const isLive = useIsLive();
  return (
    <>
      <fieldset disabled={isApplying || !isLive} className="min-w-0 space-y-5">
        <SelectField
          name="field"
          label={t('field')}
          defaultValue={firstField}
          emptyLabel={null}
          options={bulkFields.map((value) => ({ value, label: t(`fields.${value}`) }))}
          onValue={(field) => setEdit({ ...edit, field: field as BulkField, value: '' })}
        />
        <SelectField
          key={edit.field}
          name="value"
          label={t('value')}
          hint={t(`hints.${edit.field}`)}
          defaultValue=""
          options={choices[edit.field].map((value) => ({ value, label: labelOf(value) }))}
          onValue={(value) => setEdit({ ...edit, value })}
        />
        <Choice
          type="checkbox"
          label={t('overwrite')}
          hint={t('overwriteHint')}
          checked={edit.overwrites}
          onChange={({ target }) => setEdit({ ...edit, overwrites: target.checked })}
        />
      </fieldset>
      <EditRun key={JSON.stringify(edit)} query={query} edit={edit} onApplying={setApplying} />
    </>
  );
}
