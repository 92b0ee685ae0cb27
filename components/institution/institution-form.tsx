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
import { ErrorSummary } from '../form/error-summary';
import { Form } from '../form/form';
import { FormValues, useFormStore } from '../form/form-values';
import { RadioField } from '../form/radio-field';
import { TextField } from '../form/text-field';
import { ShownFindings } from '../form/use-field';
import { useShownFindings } from '../form/use-shown-findings';
import { Button } from '../ui/button';
import { Section } from '../ui/layout';
import { reachServer } from '../ui/reach-server';
import { RefusalNotice } from '../ui/refusal-notice';
import { saveInstitutionAction, setUpAction } from './actions';
import {
  CandidateFields,
  LibraryFields,
  NationalLibraryFields,
  UniversityFields,
} from './institution-fields';

const valuesSchema = z.extend(institutionSchema, { adminEmail: text('email') });

interface InstitutionFormProps {
  institution?: Institution;
  /** Given at the first set-up, which also creates the admin. */
  setupToken?: string;
}

export function InstitutionForm({ institution, setupToken }: InstitutionFormProps): ReactNode {
  const t = useTranslations('institution');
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
          <LibraryFields country={country} />
          <UniversityFields />
          {!setupToken && <CandidateFields />}
          {!setupToken && (
            <NationalLibraryFields
              asksForOnb={country === 'at' || findings.some(({ path }) => path.startsWith('onb'))}
            />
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
