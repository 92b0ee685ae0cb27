import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { OWN_ONB_SCHEMA, type Country } from '@/lib/record/institution';
import { CheckboxField } from '../form/checkbox-field';
import { LinesField } from '../form/lines-field';
import { SelectField, SelectListField } from '../form/select-field';
import { TextField } from '../form/text-field';
import { useLabels } from '../thesis/use-labels';
import { Section } from '../ui/layout';

const splitAddresses = (typed: string): string[] => typed.split(/\s*[,;\n]\s*/);

/** A comma may be part of a name. A list that was pasted may have bullets. */
const splitFaculties = (typed: string): string[] =>
  typed.split(/[;\n]/).map((name) => name.replace(/^\s*([-–*•]\s*)?/, ''));

export function LibraryFields({ country }: { country: Country }): ReactNode {
  const t = useTranslations('institution');
  return (
    <Section title={t('library')}>
      <TextField name="libraryName" label={t('libraryName')} />
      <TextField name="place" label={t('place')} hint={t('placeHint')} />
      <TextField name="address" label={t('address')} />
      <TextField name="contactEmail" label={t('contactEmail')} hint={t('contactEmailHint')} />
      <TextField name="reviewDays" label={t('reviewDays')} hint={t('reviewDaysHint')} optional />
      <TextField
        name="contactId"
        label={t('contactId')}
        hint={t('contactIdHint', { country })}
        optional={country !== 'ch'}
      />
      <TextField
        name="urnNamespace"
        label={t('urnNamespace')}
        hint={t('urnNamespaceHint', { country })}
        optional
      />
    </Section>
  );
}

export function UniversityFields(): ReactNode {
  const t = useTranslations('institution');
  return (
    <Section title={t('university')}>
      <TextField name="university" label={t('universityName')} />
      <LinesField
        name="faculties"
        split={splitFaculties}
        rows={5}
        label={t('faculties')}
        hint={t('facultiesHint')}
      />
    </Section>
  );
}

export function CandidateFields(): ReactNode {
  const t = useTranslations('institution');
  const labels = useLabels();
  return (
    <Section title={t('candidates')}>
      <SelectListField
        name="licences"
        label={t('licences')}
        options={labels.options('licence')}
        emptyLabel={t('allLicences')}
        addLabel={t('addLicence')}
      />
      <SelectField
        name="recommendedLicence"
        label={t('recommendedLicence')}
        options={labels.options('licence')}
        emptyLabel="–"
        optional
      />
      <TextField name="longestEmbargoMonths" label={t('longestEmbargo')} optional />
      <CheckboxField name="asksEmbargoReason" label={t('asksEmbargoReason')} />
      <LinesField
        name="campusAddresses"
        split={splitAddresses}
        label={t('campusAddresses')}
        hint={t('campusAddressesHint')}
        optional
      />
      <LinesField
        name="allowedDomains"
        split={splitAddresses}
        label={t('allowedDomains')}
        hint={t('allowedDomainsHint')}
        optional
      />
    </Section>
  );
}

export function NationalLibraryFields({ asksForOnb }: { asksForOnb: boolean }): ReactNode {
  const t = useTranslations('institution');
  const labels = useLabels();
  return (
    <Section title={t('nationalLibrary')}>
      <LinesField
        name="libraryAddresses"
        split={splitAddresses}
        label={t('libraryAddresses')}
        hint={t('libraryAddressesHint')}
        optional
      />
      <SelectListField
        name="deliveredLevels"
        label={t('deliveredLevels')}
        hint={t('deliveredLevelsHint')}
        options={labels.options('level')}
        emptyLabel={t('allLevels')}
        addLabel={t('addLevel')}
      />
      <TextField
        name="nationalContact"
        label={t('nationalContact')}
        hint={t('nationalContactHint')}
        optional
      />
      {asksForOnb && (
        <>
          <TextField
            name="onbNamespace"
            label={t('onbNamespace')}
            hint={t('onbNamespaceHint')}
            optional
          />
          <TextField
            name="onbSchema"
            label={t('onbSchema')}
            hint={t('onbSchemaHint', { path: OWN_ONB_SCHEMA })}
            optional
          />
        </>
      )}
    </Section>
  );
}
