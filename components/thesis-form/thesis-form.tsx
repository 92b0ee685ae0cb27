'use client';

import { useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { lazy, Suspense, useEffect, useRef, useState, type ReactNode } from 'react';
import { checkRegistration, concernsCandidate } from '@/lib/profiles/check-registration';
import { isError, type Finding } from '@/lib/profiles/finding';
import { openComments } from '@/lib/profiles/open-comments';
import { recordSchema } from '@/lib/record/schema';
import { inFormOrder, sectionOf, sections } from '@/lib/record/sections';
import { referenceOf } from '@/lib/record/values/reference';
import { isBlank } from '@/lib/record/walk';
import type { Thesis } from '@/lib/theses/thesis';
import { focusField } from '../form/focus-field';
import { FormValues, useFormStore } from '../form/form-values';
import { fieldId } from '../form/use-field';
import { LibraryMessage } from '../thesis/library-message';
import { Notice } from '../ui/notice';
import { AnswerPage } from './answer-page';
import { goTo } from './position-link';
import { RegistrationContext, type FormSetting } from './registration';
import { SaveProblem, SaveStatus } from './save-status';
import { StepList } from './step-list';
import {
  answerStepsFor,
  readPosition,
  SHORT_STEPS,
  stepsFor,
  type AnswerStep,
  type Step,
} from './steps';
import { useConfirmOnChange } from './suggestions';
import { useAutosave } from './use-autosave';
import { useCurrentAgreement } from './use-current-agreement';
import { useUploads } from './use-uploads';
import { whenOnline } from './when-online';

const CheckPage = lazy(async () => ({
  default: (await whenOnline(() => import('./check-page'))).CheckPage,
}));

const ShortWay = lazy(async () => ({
  default: (await whenOnline(() => import('./short-way/short-way'))).ShortWay,
}));

interface ThesisFormProps {
  stored: Thesis;
  setting: FormSetting;
  libraryMessage?: string;
  /** Stands under every step. */
  children?: ReactNode;
}

/** The guided form. It holds the whole record, and the address says which step is showing. */
export function ThesisForm({
  stored,
  setting,
  libraryMessage,
  children,
}: ThesisFormProps): ReactNode {
  const t = useTranslations('form');
  const form = useFormStore(stored.record);
  const [saveState, autosave] = useAutosave(form, stored);
  const onStepLeft = useRef<() => void>(undefined);
  const uploads = useUploads(autosave, async (suggestions) => {
    const { withSuggestions } = await whenOnline(() => import('@/lib/record/files/suggest'));
    const { title, authors } = form.getValues();
    const hasNotBegun = isBlank([title, authors]) && document.getElementById(fieldId('title.text'));
    autosave.rewrite((typed) => withSuggestions(typed, suggestions, setting.institution.faculties));
    if (!hasNotBegun || !suggestions.title) return;
    // Next would hold the new step back for an action that begins before it shows, such as the scan.
    await new Promise<void>((resolve) => {
      onStepLeft.current = resolve;
      goTo(stored.id, { step: 'summary' });
    });
  });

  useConfirmOnChange(form);
  useCurrentAgreement(autosave, setting.agreement.version);

  const thesis = {
    ...saveState.thesis,
    record: recordSchema.parse(form.getValues()),
  };
  const findings = checkRegistration(thesis.record, {
    ...setting,
    thesisId: thesis.id,
    files: thesis.files,
  })
    .filter((finding) => setting.isStaff || concernsCandidate(finding))
    .concat(openComments(thesis))
    .sort(inFormOrder);
  const steps = stepsFor(setting.isStaff);
  const done = doneSteps(thesis, findings);

  const [firstOpenStep] = useState((): Step => {
    if (stored.record.suggested.includes('title.text')) return 'summary';
    return answerStepsFor(false).find((step) => !done.includes(step)) ?? 'check';
  });
  const { step: asked, field, from } = readPosition(Object.fromEntries(useSearchParams()));
  const known = stored.state === 'draft' ? [...steps, ...SHORT_STEPS] : steps;
  const step =
    known.find((one) => one === asked) ?? known.find((one) => one === firstOpenStep) ?? 'check';
  const isShort = step === 'summary' || step === 'finish';

  useEffect(() => () => onStepLeft.current?.(), [step]);

  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    // A frame later, because the fields are disabled until then.
    if (field) return void requestAnimationFrame(() => focusField(field));
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [step, field]);

  return (
    <FormValues form={form}>
      <RegistrationContext value={{ ...setting, thesis, findings, autosave, uploads }}>
        <div
          className={
            isShort
              ? `mx-auto ${step === 'finish' ? 'max-w-2xl' : ''}`
              : 'grid gap-x-12 gap-y-6 md:grid-cols-[14rem_minmax(0,42rem)]'
          }
        >
          {!isShort && <StepList thesisId={thesis.id} steps={steps} current={step} done={done} />}
          <div className="group/step min-w-0 space-y-8">
            <div className="space-y-2">
              <div className="flex flex-wrap justify-between gap-x-4 text-base text-muted">
                <p>
                  {referenceOf(thesis.id)} ·{' '}
                  {t(
                    'stepNumber',
                    isShort
                      ? { number: SHORT_STEPS.indexOf(step) + 2, count: 3 }
                      : { number: steps.indexOf(step) + 1, count: steps.length },
                  )}
                </p>
                <SaveStatus status={saveState.status} />
              </div>
              <h1 ref={heading} tabIndex={-1}>
                {t(`${step}.heading`)}
              </h1>
            </div>
            {setting.isOnBehalf && thesis.ownerEmail && (
              <Notice tone="neutral">{t('onBehalf', { email: thesis.ownerEmail })}</Notice>
            )}
            <LibraryMessage message={libraryMessage} />
            {/* On a phone it would cover what is being typed. */}
            <div className="sticky top-2 z-10 bg-paper empty:hidden max-md:group-has-[:is(input,textarea):focus]/step:static">
              {saveState.refusal && <SaveProblem refusal={saveState.refusal} autosave={autosave} />}
            </div>
            {step === 'check' || isShort ? (
              <Suspense fallback={<progress aria-label={t('loading')} />}>
                {isShort ? <ShortWay key={step} step={step} /> : <CheckPage />}
              </Suspense>
            ) : (
              <AnswerPage key={step} {...{ step, field, from }} />
            )}
            {children}
          </div>
        </div>
      </RegistrationContext>
    </FormValues>
  );
}

/** Worked out from the answers, so there is no progress to store. */
function doneSteps({ record }: Thesis, findings: Finding[]): Step[] {
  const withErrors = findings.filter(isError).map(({ path }) => sectionOf(path));
  const hasAnswers = (step: AnswerStep): boolean =>
    step === 'files' || sections[step].some((field) => !isBlank(record[field]));
  return answerStepsFor(true).filter((step) => !withErrors.includes(step) && hasAnswers(step));
}
