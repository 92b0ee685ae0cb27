'use client';

import { useTranslations } from 'next-intl';
import { useState, useTransition, type ReactNode } from 'react';
import * as z from 'zod/mini';
import { checkInstitution } from '@/lib/profiles/check-institution';
import { error, isError } from '@/lib/profiles/finding';
import { text } from '@/lib/record/fields';
import {
  countries,
  institutionSchema,
  OWN_ONB_SCHEMA,
  USUAL_LEVELS,
  type Institution,
} from '@/lib/record/institution';
import { isEmail } from '@/lib/record/values/identifiers';
import type { Outcome, Result } from '@/lib/web/action';
import { CheckboxField } from '../form/checkbox-field';
import { ErrorSummary } from '../form/error-summary';
import { Form } from '../form/form';
import { FormValues, useFormStore } from '../form/form-values';
import { LinesField } from '../form/lines-field';
import { RadioField } from '../form/radio-field';
import { SelectField, SelectListField } from '../form/select-field';
import { TextField } from '../form/text-field';
import { ShownFindings } from '../form/use-field';
import { useShownFindings } from '../form/use-shown-findings';
import { useLabels } from '../thesis/use-labels';
import { Button } from '../ui/button';
import { Section } from '../ui/layout';
import { reachServer } from '../ui/reach-server';
import { RefusalNotice } from '../ui/refusal-notice';
import { saveInstitutionAction, setUpAction } from './actions';

const valuesSchema = z.extend(institutionSchema, { adminEmail: text('email') });

const splitAddresses = (typed: string): string[] => typed.split(/\s*[,;\n]\s*/);

/** A comma may be part of a name. A list that was pasted may have bullets. */
const splitFaculties = (typed: string): string[] =>
  typed.split(/[;\n]/).map((name) => name.replace(/^\s*([-–*•]\s*)?/, ''));

interface InstitutionFormProps {
  institution?: Institution;
  /** Given at the first set-up, which also creates the admin. */
  setupToken?: string;
}

export function InstitutionForm({ institution, setupToken }: InstitutionFormProps): ReactNode {
  const t = useTranslations('institution');
  const labels = useLabels();
  const form = useFormStore(
    valuesSchema.parse(
      institution ?? { country: 'ch', deliveredLevels: USUAL_LEVELS, onbSchema: OWN_ONB_SCHEMA },
    ),
  );
  const { adminEmail, ...values } = valuesSchema.parse(form.getValues());
  const findings = [
    ...checkInstitution(values),
    ...(setupToken && !isEmail(adminEmail) ? [error('ownEmailInvalid', 'adminEmail')] : []),
  ];
  const { shown, attempt, reveal } = useShownFindings(findings, institution && findings);
  const [result, setResult] = useState<Outcome>();
  const [sent, setSent] = useState('');
  const [busy, startSaving] = useTransition();

  function save(): void {
    reveal(findings);
    setResult(undefined);
    if (findings.some(isError)) return;
    setSent(JSON.stringify(values));
    startSaving(async () => {
      const saved = await reachServer<Result<string | void>>(
        setupToken ? setUpAction(setupToken, adminEmail, values) : saveInstitutionAction(values),
      );
      if (saved.value) location.assign(saved.value);
      else setResult(saved);
    });
  }

  const { country } = values;
  return (
    <FormValues form={form}>
      <ShownFindings value={shown}>
        <Form onSubmit={save}>
          <ErrorSummary findings={shown} attempt={attempt} />
          <RadioField
            name="country"
            label={t('country')}
            hint={t('countryHint')}
            options={countries.map((value) => ({
              value,
              label: t(`countries.${value}`),
              hint: t(`nationalLibraries.${value}`),
            }))}
          />
          <Section title={t('library')}>
            <TextField name="libraryName" label={t('libraryName')} />
            <TextField name="place" label={t('place')} hint={t('placeHint')} />
            <TextField name="address" label={t('address')} />
            <TextField name="contactEmail" label={t('contactEmail')} hint={t('contactEmailHint')} />
            <TextField
              name="reviewDays"
              label={t('reviewDays')}
              hint={t('reviewDaysHint')}
              optional
            />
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
          {!setupToken && (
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
          )}
          {!setupToken && (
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
              {(country === 'at' || findings.some(({ path }) => path.startsWith('onb'))) && (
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
          )}
          {setupToken && (
            <Section title={t('account')}>
              <TextField
                name="adminEmail"
                autoComplete="email"
                label={t('adminEmail')}
                hint={t('adminEmailHint')}
              />
            </Section>
          )}
          <RefusalNotice refusal={result?.refusal} />
          <div className="flex flex-wrap items-center gap-4">
            <Button type="submit" busy={busy}>
              {t(setupToken ? 'finishSetup' : 'save')}
            </Button>
            <p role="status" className="font-semibold text-good">
              {result && !result.refusal && sent === JSON.stringify(values) && t('saved')}
            </p>
          </div>
        </Form>
      </ShownFindings>
    </FormValues>
  );
}
