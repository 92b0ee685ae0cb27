import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { CertificateSection } from '@/components/conditions/certificate-section';
import { ConditionList } from '@/components/conditions/condition-list';
import { IdentifierSection } from '@/components/identifiers/identifier-section';
import { Conversation } from '@/components/messages/conversation';
import { retractThesisAction } from '@/components/thesis/actions';
import { CommentList } from '@/components/thesis/comment-list';
import { DiscardDraft } from '@/components/thesis/discard-draft';
import { EditionLinks } from '@/components/thesis/edition-links';
import { ExtensionRequest } from '@/components/thesis/extension-request';
import { LibraryMessage } from '@/components/thesis/library-message';
import { Receipt } from '@/components/thesis/receipt';
import { RecordView } from '@/components/thesis/record-view';
import { ReviewTime } from '@/components/thesis/review-time';
import { STATE_TONES, StateBadge } from '@/components/thesis/state-badge';
import { ThesisTitle } from '@/components/thesis/thesis-title';
import { TypesetText } from '@/components/thesis/typeset-text';
import { formUrl } from '@/components/thesis-form/steps';
import { ActionForm } from '@/components/ui/action-form';
import { ButtonLink } from '@/components/ui/button';
import { Page, Section } from '@/components/ui/layout';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { can } from '@/lib/access/permissions';
import { awaitsSubmission } from '@/lib/access/transitions';
import { getInstitution } from '@/lib/institution/get-institution';
import { referenceOf } from '@/lib/record/values/reference';
import { getThesis } from '@/lib/theses/get-thesis';
import { historyOf, libraryMessage } from '@/lib/theses/history';
import { openAmong, standingsOf } from '@/lib/theses/standings';
import { loadPage, titled, type ThesisPageProps } from '@/lib/web/page';
import { currentActor } from '@/lib/web/session';

export const generateMetadata = titled('theses.registration');

/** Where a thesis stands. Right after submitting, this is the confirmation. */
export default async function ThesisPage({ params }: ThesisPageProps): Promise<ReactNode> {
  const t = await getTranslations('theses');
  const { id } = await params;
  const thesis = await loadPage(`/theses/${id}`, (actor) => getThesis(actor, id));
  const actor = await currentActor();
  const institution = await getInstitution();
  const { state, record } = thesis;
  const reference = referenceOf(thesis.id);
  const history = await historyOf(thesis);
  const standings = await standingsOf(thesis);
  const hasToDo = state === 'submitted' && openAmong(standings).length > 0;
  return (
    <Page
      title={
        <span className={record.title.text.length > 120 ? 'block text-xl sm:text-2xl' : undefined}>
          <ThesisTitle record={record} />
        </span>
      }
      eyebrow={
        <>
          <StateBadge state={state} /> {reference}
        </>
      }
    >
      <EditionLinks thesisId={thesis.id} within="theses" />
      <Notice tone={STATE_TONES[state]} title={t(`status.${state}`)}>
        <p>
          {t(`next.${hasToDo ? 'conditions' : state}`)}{' '}
          {state === 'submitted' && <ReviewTime institution={institution} />}
        </p>
        {awaitsSubmission(state) && (
          <p className="py-1">
            <ButtonLink href={formUrl(thesis.id)}>{t(`continue.${state}`)}</ButtonLink>
          </p>
        )}
        {state === 'approved' && (
          <p>
            <Link href={`/records/${thesis.id}`}>{t('publicPage')}</Link>{' '}
            {record.urn && `· ${record.urn}`}
          </p>
        )}
        <p>
          {t.rich('whomToAsk', {
            reference,
            strong: (text) => <strong className="whitespace-nowrap">{text}</strong>,
            contact: () => (
              <a href={`mailto:${institution.contactEmail}?subject=${reference}`}>
                {institution.contactEmail}
              </a>
            ),
          })}
        </p>
        {thesis.submittedAt && thesis.ownerId && (
          <p>
            <Link href={`/theses/${thesis.id}/receipt`}>{t('receipt')}</Link>
          </p>
        )}
      </Notice>
      <CertificateSection thesis={thesis} history={history} isStaff={can(actor, 'review')} />
      {record.access.kind === 'embargo' && can(actor, 'askForExtension', thesis) && (
        <ExtensionRequest thesis={thesis} />
      )}
      <LibraryMessage message={await libraryMessage(thesis)}>
        {state === 'changesRequested' && thesis.comments.length > 0 && (
          <CommentList thesis={thesis} />
        )}
      </LibraryMessage>
      <ConditionList thesis={thesis} standings={standings} history={history} />
      <IdentifierSection actor={actor} thesis={thesis} />
      <Conversation actor={actor} thesis={thesis} history={history} side="author" />
      {can(actor, 'retract', thesis) && !thesis.assigneeId && (
        <ActionForm
          action={retractThesisAction.bind(null, thesis.id)}
          submitLabel={t('retract')}
          look="secondary"
        >
          <p className="text-muted">{t('retractHint')}</p>
        </ActionForm>
      )}
      {can(actor, 'retract', thesis) && thesis.assigneeId && (
        <p role="status" className="text-muted">
          {(await getTranslations('errors'))('alreadyTaken')}
        </p>
      )}
      {state === 'submitted' && thesis.ownerId && (
        <Section title={(await getTranslations('receipt'))('title')}>
          <div className="space-y-6">
            <Receipt thesisId={thesis.id} history={history} isBrief />
          </div>
        </Section>
      )}
      <RecordView Text={TypesetText} thesis={thesis} institution={institution} />
      {can(actor, 'discard', thesis) && <DiscardDraft thesisId={thesis.id} />}
    </Page>
  );
}
