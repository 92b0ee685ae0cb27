import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { CertificateSection } from '@/components/conditions/certificate-section';
import { ConditionList } from '@/components/conditions/condition-list';
import { DeliverySection } from '@/components/delivery/delivery-section';
import { TidingsNotice } from '@/components/delivery/tidings-notice';
import { FindingList } from '@/components/form/finding-list';
import { IdentifierSection } from '@/components/identifiers/identifier-section';
import { DeleteImport } from '@/components/import/delete-import';
import { Conversation } from '@/components/messages/conversation';
import { PdfaInReview } from '@/components/pdfa/pdfa-in-review';
import { reopenThesisAction } from '@/components/review/actions';
import { Assignment } from '@/components/review/assignment';
import { Decision } from '@/components/review/decision';
import { DuplicateNotice } from '@/components/review/duplicate-notice';
import { FileDoubtsNotice } from '@/components/review/file-doubts-notice';
import { FormatView } from '@/components/review/format-view';
import { HistoryList } from '@/components/review/history-list';
import { NoteForm } from '@/components/review/note-form';
import { PdfView } from '@/components/review/pdf-view';
import { PublicationPanel } from '@/components/review/publication-panel';
import { QueueLinks } from '@/components/review/queue-links';
import { SinceReturn } from '@/components/review/since-return';
import { StepReview } from '@/components/review/step-review';
import { UnreadableNotice } from '@/components/review/unreadable-notice';
import { DiscardDraft } from '@/components/thesis/discard-draft';
import { EditionLinks } from '@/components/thesis/edition-links';
import { RecordView } from '@/components/thesis/record-view';
import { StateBadge } from '@/components/thesis/state-badge';
import { ThesisTitle } from '@/components/thesis/thesis-title';
import { TypesetText } from '@/components/thesis/typeset-text';
import { formUrl, stepOf } from '@/components/thesis-form/steps';
import { ActionForm } from '@/components/ui/action-form';
import { Page, Section } from '@/components/ui/layout';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { RefusalNotice } from '@/components/ui/refusal-notice';
import { authorise, can } from '@/lib/access/permissions';
import { listStaff } from '@/lib/access/staff';
import { writingContext } from '@/lib/delivery/writing-context';
import { getDeliveryStatus } from '@/lib/delivery/delivery-status';
import { nationalFormats, toFormatName } from '@/lib/formats/formats';
import { getDeliverySettings } from '@/lib/institution/get-institution';
import { savedReplies } from '@/lib/institution/saved-replies';
import { requireIntact } from '@/lib/platform/storage';
import { toRefusal } from '@/lib/platform/to-refusal';
import { checkRegistration } from '@/lib/profiles/check-registration';
import { isError } from '@/lib/profiles/finding';
import { makesNewEdition } from '@/lib/publication/edition';
import { versionsOf } from '@/lib/publication/versions';
import { likelyDuplicates } from '@/lib/queue/duplicates';
import { nextWaiting } from '@/lib/queue/queue';
import { inFormOrder } from '@/lib/record/sections';
import { referenceOf } from '@/lib/record/values/reference';
import { fileDoubtsOf } from '@/lib/theses/files/file-doubts';
import { withFilesRead } from '@/lib/theses/files/inspection-backlog';
import { circumstancesOf, getThesis } from '@/lib/theses/get-thesis';
import { historyOf } from '@/lib/theses/history';
import { commentsOf } from '@/lib/theses/review/comments';
import { withoutUnsent } from '@/lib/theses/review/messages';
import { outgoingRecord } from '@/lib/theses/review/outgoing-record';
import { openAmong, standingsOf } from '@/lib/theses/standings';
import { allFilesOf } from '@/lib/theses/thesis';
import { loadPage, readQuery, titled, type ThesisPageProps } from '@/lib/web/page';
import { currentActor } from '@/lib/web/session';

export const generateMetadata = titled('review.title');

export default async function ReviewPage({
  params,
  searchParams,
}: ThesisPageProps): Promise<ReactNode> {
  const t = await getTranslations();
  const { id } = await params;
  const stored = await loadPage(`/review/${id}`, (actor) => getThesis(actor, id, 'review'));
  // A file that is out of reach stops the approval, but not the page.
  const thesis = await withFilesRead(stored).catch(() => stored);
  const actor = await currentActor();
  authorise(actor, 'manageOwnAccount');
  const circumstances = await circumstancesOf(thesis);
  const { institution } = circumstances;
  const national = nationalFormats[institution.country];
  const format = toFormatName((await readQuery(searchParams)).format) ?? national;
  const history = withoutUnsent(await historyOf(thesis), thesis);
  const versions = await versionsOf(thesis);
  const [version] = versions;
  const status = version && (await getDeliveryStatus(actor, thesis.id));
  const standings = await standingsOf(thesis);
  const comments = await commentsOf(thesis);
  const replies =
    can(actor, 'comment', thesis) && thesis.ownerId ? await savedReplies(actor) : undefined;

  const damage = await requireIntact([
    ...allFilesOf(thesis),
    ...(version ? [...version.files, version.transfer] : []),
  ]).then(() => undefined, toRefusal);
  const mayEdit = can(actor, 'edit', thesis);
  const findings = mayEdit ? checkRegistration(thesis.record, circumstances).sort(inFormOrder) : [];

  return (
    <Page
      width="wide"
      title={
        <span className="line-clamp-3">
          <ThesisTitle record={thesis.record} />
        </span>
      }
      actions={
        can(actor, 'assign', thesis) && (
          <Assignment thesis={thesis} staff={await listStaff(actor)} ownId={actor.id} />
        )
      }
      eyebrow={
        <>
          <StateBadge state={thesis.state} />{' '}
          <span className="min-w-0">{`${referenceOf(thesis.id)} · ${thesis.ownerEmail ?? t('review.imported')}`}</span>
        </>
      }
    >
      {thesis.state !== 'submitted' && <QueueLinks nextId={await nextWaiting(actor, thesis)} />}
      <RefusalNotice refusal={damage} />
      <UnreadableNotice values={[thesis, version].flatMap((each) => each?.unreadable ?? [])} />
      <EditionLinks thesisId={thesis.id} within="review" />
      {status && (
        <TidingsNotice publication={status} institution={institution} revision={thesis.revision} />
      )}
      {version && (
        <PublicationPanel
          thesis={thesis}
          version={version}
          history={history}
          isNewEdition={await makesNewEdition(thesis)}
        />
      )}
      {thesis.state === 'changesRequested' && (
        <Notice tone="caution" role="status">
          {t('review.withCandidate')}
        </Notice>
      )}
      {can(actor, 'reopen', thesis) && (
        <ActionForm
          action={reopenThesisAction.bind(null, thesis.id)}
          submitLabel={t('review.reopen')}
          look="secondary"
        >
          <p>{t('review.reopenHint')}</p>
        </ActionForm>
      )}
      <SinceReturn thesis={thesis} history={history} />
      <FileDoubtsNotice thesis={thesis} />
      <DuplicateNotice duplicates={await likelyDuplicates(thesis)} />
      {mayEdit && !version && findings.length === 0 && (
        <Notice tone="good">{t('review.noFindings', { country: institution.country })}</Notice>
      )}
      <FindingList
        findings={findings}
        linkTo={(field) =>
          stepOf(field, true) && {
            href: formUrl(thesis.id, { step: stepOf(field, true), field, from: 'review' }),
          }
        }
      />
      <div className="grid items-start gap-10 lg:grid-cols-2">
        <RecordView
          Text={TypesetText}
          thesis={thesis}
          institution={institution}
          isStaff
          belowFile={(file) => <PdfaInReview thesisId={thesis.id} file={file} />}
          footerFor={(step) => (
            <StepReview thesis={thesis} step={step} comments={comments} savedReplies={replies} />
          )}
          actionFor={(step) =>
            mayEdit && (
              <Link
                href={formUrl(thesis.id, { step, from: 'review' })}
                aria-label={t('form.check.changeNamed', { name: t(`form.${step}.name`) })}
              >
                {t('form.check.change')}
              </Link>
            )
          }
        />
        <PdfView thesis={thesis} />
      </div>
      <ConditionList thesis={thesis} standings={standings} history={history} isStaff />
      <IdentifierSection actor={actor} thesis={thesis} isStaff />
      <CertificateSection thesis={thesis} history={history} isStaff />
      <Conversation actor={actor} thesis={thesis} history={history} side="library" />
      {can(actor, 'approve', thesis) && (
        <Decision
          thesis={thesis}
          hasErrors={findings.some(isError) || fileDoubtsOf(thesis).rivals.length > 0}
          openConditions={openAmong(standings).length}
          unsentComments={comments.filter(({ baseline }) => baseline === null).length}
        />
      )}
      {status && (
        <DeliverySection
          status={status}
          versions={versions}
          settings={await getDeliverySettings()}
        />
      )}
      <FormatView
        thesisId={thesis.id}
        record={await outgoingRecord(thesis)}
        context={await writingContext(thesis.id, thesis.files)}
        format={format}
        national={national}
      />
      <Section title={t('review.history')}>
        <NoteForm thesisId={thesis.id} />
        <HistoryList thesis={thesis} entries={history} />
      </Section>
      {can(actor, 'discard', thesis) && <DiscardDraft thesisId={thesis.id} />}
      <DeleteImport thesis={thesis} />
    </Page>
  );
}
