import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { Shape } from '@/lib/record/fields';
import { pathsIn, shapeAt } from '@/lib/record/walk';
import { CheckboxField } from '../../form/checkbox-field';
import { DateField } from '../../form/date-field';
import { useHeldForm } from '../../form/form-values';
import { LinesField } from '../../form/lines-field';
import { Rows } from '../../form/rows';
import { SelectField, SelectListField, type Option } from '../../form/select-field';
import { TextField } from '../../form/text-field';
import { useLabels } from '../../thesis/use-labels';
import { FieldGroup } from '../../ui/field';
import { useRegistration } from '../registration';

/** Only a librarian can answer these. A candidate sees them once they have a value. */
const FOR_CATALOGUERS = ['scheme', 'nameScheme', 'mediaType', 'pnd', 'gkd'];

interface DetailFieldProps {
  path: string;
  /** For a list of rows: how many at its start are asked for elsewhere. */
  skip?: number;
}

/** The control for any value of the record, chosen by its shape. A new field needs only its label. */
export function DetailField({ path, skip }: DetailFieldProps): ReactNode {
  const t = useTranslations('form');
  const labels = useLabels();
  const { languages, countries, isStaff } = useRegistration();
  const form = useHeldForm();
  const [wasEmpty] = useState(() => !form.getValue(path));
  const shape = shapeAt(path);
  const name = nameOf(path);
  const label = labels.field(name);
  const hint = labels.hint(name);
  const field = { name: path, label, ...(hint && { hint }) };
  const optionsOf = (value: Shape): Option[] | undefined =>
    value.kind === 'choice'
      ? labels.options(value.vocabulary)
      : ({ language: languages, country: countries } as Partial<Record<string, Option[]>>)[
          value.kind
        ];
  const partsOf = (group: string): ReactNode =>
    pathsIn(group).map((part) => <DetailField key={part} path={part} />);

  if (!isStaff && wasEmpty && shape.kind === 'line' && FOR_CATALOGUERS.includes(name)) return null;
  if (shape.kind === 'group') {
    return (
      <div
        role="group"
        aria-label={label}
        className="grid items-end gap-5 *:only:col-span-full has-[[role=status]]:items-start sm:grid-cols-2"
      >
        {partsOf(path)}
      </div>
    );
  }
  if (shape.kind === 'list' && shape.item.kind === 'group') {
    return (
      <FieldGroup id={`group-${path}`} label={label} hint={hint}>
        <Rows
          name={path}
          skip={skip}
          rowLabel={(number) => `${label} ${number}`}
          addLabel={t('addNamed', { name: label })}
        >
          {partsOf}
        </Rows>
      </FieldGroup>
    );
  }
  if (shape.kind === 'list') {
    const options = optionsOf(shape.item);
    if (options)
      return (
        <SelectListField {...field} options={options} addLabel={t('addNamed', { name: label })} />
      );
    return <LinesField {...field} hint={[hint, t('oneToALine')].filter(Boolean).join(' ')} />;
  }
  if (shape.kind === 'flag') return <CheckboxField {...field} />;
  if (shape.kind === 'date') return <DateField {...field} />;
  const options = optionsOf(shape);
  if (options) return <SelectField {...field} options={options} emptyLabel="–" />;
  return <TextField {...field} rows={shape.kind === 'paragraphs' ? 5 : 1} />;
}

/** The name that labels a path. A group's `value` or `text` goes by the name of the group. */
function nameOf(path: string): string {
  return path.split('.').findLast((key) => !/^(\d+|value|text)$/.test(key)) ?? path;
}
