import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { fileIdOf, rowOfFile, type ThesisFile } from '@/lib/record/files/delivered-file';
import { characterSets } from '@/lib/record/values/code-lists';
import { pathsIn } from '@/lib/record/walk';
import { useHeldForm } from '../../form/form-values';
import { SelectField } from '../../form/select-field';
import { TextField } from '../../form/text-field';
import { Disclosure } from '../../ui/disclosure';
import { useRegistration } from '../registration';
import { DetailField } from './detail-field';

/** What can be said about a file beyond its facts. Its row in the record is made when first asked for. */
export function FileDetails({ file }: { file: ThesisFile }): ReactNode {
  const t = useTranslations();
  const form = useHeldForm();
  const { record } = useRegistration().thesis;
  const index = rowOfFile(record, file);
  return (
    <Disclosure
      summary={t('form.files.details')}
      onToggle={() =>
        index < 0 && form.setValue(`files.${record.files.length}`, { id: fileIdOf(file) })
      }
    >
      {index >= 0 && (
        <>
          <TextField
            name={`files.${index}.note`}
            label={t('form.files.description')}
            hint={t('form.hints.note')}
          />
          {pathsIn(`files.${index}`, ['name', 'id', 'size', 'characterSet', 'note']).map((path) => (
            <DetailField key={path} path={path} />
          ))}
          <SelectField
            name={`files.${index}.characterSet`}
            label={t('fields.characterSet')}
            options={characterSets.map((value) => ({ value, label: value }))}
            emptyLabel="–"
          />
        </>
      )}
    </Disclosure>
  );
}
