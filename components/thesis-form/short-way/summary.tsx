import { useTranslations } from 'next-intl';
import { useState, type ComponentType, type ReactNode } from 'react';
import { concernsCandidate } from '@/lib/profiles/check-registration';
import { isError, type Finding } from '@/lib/profiles/finding';
import { withUniversity } from '@/lib/record/complete';
import { mainPdf } from '@/lib/record/files/delivered-file';
import { sectionOf, sections } from '@/lib/record/sections';
import { tidy } from '@/lib/record/tidy';
import { ErrorSummary } from '../../form/error-summary';
import { FindingList, type FieldLink } from '../../form/finding-list';
import { linkInPage } from '../../form/focus-field';
import { Form } from '../../form/form';
import { ShownFindings } from '../../form/use-field';
import { useShownFindings } from '../../form/use-shown-findings';
import { RecordFacts } from '../../thesis/record-facts';
import { TitlePageView } from '../../thesis/title-page-view';
import { Button } from '../../ui/button';
import { Section } from '../../ui/layout';
import { showsAtOnce } from '../answer-page';
import { useMending } from '../mending/use-mending';
import { goTo, positionLink } from '../position-link';
import {
  DefenceField,
  FACULTY,
  FacultyField,
  LanguageField,
  SubjectField,
} from '../questions/essentials';
import { ThesisSlot } from '../questions/files';
import { NameFields } from '../questions/name-fields';
import { StoredFiles } from '../questions/stored-files';
import { UploadList } from '../questions/upload-list';
import { useRegistration } from '../registration';
import { stepOf } from '../steps';
import { isSuggestion, useConfirm } from '../suggestions';

const READ_STEPS = ['title', 'person', 'degree', 'content'] as const;

function AuthorField(): ReactNode {
  return <NameFields path="authors.0" own={!useRegistration().isOnBehalf} />;
}

/** The questions that a PDF may leave open, each with the paths that it settles. */
const QUESTIONS: [RegExp, ComponentType][] = [
  [/^languages/, LanguageField],
  [/^authors(\.0\.(given|family))?$|^authors\.0$/, AuthorField],
  [/^grantors\.0\.departments/, FacultyField],
  [/^dateAccepted/, DefenceField],
  [/^subjectGroups/, SubjectField],
];

/** What was read from the PDF beside its title page, and only those questions that are left. */
export function Summary(): ReactNode {
  const t = useTranslations('form');
  const { thesis, institution, uploads, findings: all } = useRegistration();
  const pdf = mainPdf(thesis.files);
  // Its suggestions are here before it has passed the virus scan.
  const awaitsPdf = !pdf && uploads.isBusy;
  const mending = useMending();
  const confirm = useConfirm();
  const findings = all.filter(
    (finding) =>
      !isSuggestion(finding) && concernsCandidate(finding) && sectionOf(finding.path) !== 'rights',
  );
  const { shown, attempt, reveal } = useShownFindings(findings);
  const record = tidy(withUniversity(thesis.record, institution));
  // As at first, so that a question does not vanish while it is being answered.
  const [questions] = useState(() => {
    const open = findings
      .map(({ path }) => path)
      .concat(record.grantors[0]?.departments[0] ? [] : FACULTY);
    return QUESTIONS.filter(([paths]) => open.some((path) => paths.test(path)));
  });
  const isAsked = ({ path }: Finding): boolean => questions.some(([paths]) => paths.test(path));
  const linkTo = (field: string): FieldLink =>
    positionLink(thesis.id, { step: stepOf(field, false), field, from: 'summary' });

  function proceed(): void {
    if (findings.some(isError)) return reveal(findings);
    confirm(all);
    goTo(thesis.id, { step: 'finish' });
  }

  return (
    <ShownFindings
      value={findings.filter((finding) => shown.includes(finding) || showsAtOnce(finding))}
    >
      <div className="grid items-start gap-x-12 gap-y-8 md:grid-cols-[3fr_2fr]">
        <div className="md:sticky md:top-4 md:order-last">
          {pdf && <TitlePageView key={pdf.id} thesisId={thesis.id} record={thesis.record} />}
        </div>
        <Form
          onSubmit={() => void mending.finish().then((changed) => changed || proceed())}
          {...mending.listeners}
        >
          <p>{t('summary.lead')}</p>
          {/* Where a refusal of the PDF is seen without scrolling. */}
          {!pdf && <UploadList />}
          <ErrorSummary
            findings={shown}
            attempt={attempt}
            linkTo={(path) =>
              questions.some(([paths]) => paths.test(path)) ? linkInPage(path) : linkTo(path)
            }
          />
          {READ_STEPS.map((step) => (
            <Section
              key={step}
              title={t(`${step}.name`)}
              action={
                <a
                  {...positionLink(thesis.id, { step, from: 'summary' })}
                  aria-label={t('check.changeNamed', { name: t(`${step}.name`) })}
                >
                  {t('check.change')}
                </a>
              }
            >
              <RecordFacts record={record} fields={sections[step]} />
              {step === 'degree' && record.grantors.length < 2 && (
                <p className="text-base text-muted">{t('summary.degreeHint')}</p>
              )}
              {step === 'content' && (
                <p className="text-base text-muted">{t('summary.contentHint')}</p>
              )}
            </Section>
          ))}
          <Section
            title={t('files.name')}
            action={
              <a {...positionLink(thesis.id, { step: 'files', from: 'summary' })}>
                {t('summary.addFiles')}
              </a>
            }
          >
            {!awaitsPdf && <ThesisSlot name="files" label={t('files.label')} />}
            {pdf && <UploadList />}
            <StoredFiles kind="supplements" />
          </Section>
          <FindingList
            findings={findings.filter(
              (finding) => !isError(finding) && !isAsked(finding) && !showsAtOnce(finding),
            )}
            linkTo={linkTo}
          />
          {questions.length > 0 && (
            <Section title={t('summary.missing')}>
              {questions.map(([paths, Question]) => (
                <Question key={paths.source} />
              ))}
            </Section>
          )}
          {mending.notes}
          <div className="flex flex-wrap items-center gap-6 border-t border-line pt-6">
            <Button type="submit" busy={awaitsPdf}>
              {t('confirmAndContinue')}
            </Button>
            <a {...positionLink(thesis.id, { step: 'title' })}>{t('summary.allSteps')}</a>
          </div>
        </Form>
      </div>
    </ShownFindings>
  );
}
