import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { differsFrom, type Version } from '@/lib/publication/versions';
import { accessOn } from '@/lib/record/access';
import { today } from '@/lib/record/values/calendar';
import { spellDate } from '@/lib/record/values/dates';
import type { HistoryEntry } from '@/lib/theses/history';
import type { Thesis } from '@/lib/theses/thesis';
import { TextField } from '../form/text-field';
import { ActionForm } from '../ui/action-form';
import { buttonClass } from '../ui/button';
import { Disclosure } from '../ui/disclosure';
import { Notice } from '../ui/notice';
import {
  changeEmbargoAction,
  correctThesisAction,
  declineExtensionAction,
  reinstateThesisAction,
  withdrawThesisAction,
} from './actions';
import { NewEditionNotice } from './new-edition-notice';

interface PublicationPanelProps {
  thesis: Thesis;
  version: Version;
  history: HistoryEntry[];
  /** Its files have changed since they were delivered. */
  isNewEdition: boolean;
}

/** What staff can do once a thesis has been approved. */
export function PublicationPanel({
  thesis,
  version,
  history,
  isNewEdition,
}: PublicationPanelProps): ReactNode {
  const t = useTranslations();
  const locale = useLocale();
  const { id, revision, extensionAsked } = thesis;
  if (thesis.state === 'withdrawn') {
    if (isNewEdition) return <NewEditionNotice thesis={thesis} />;
    return (
      <Notice tone="neutral" title={t('states.withdrawn')}>
        <p className="whitespace-pre-line">
          {history.find((entry) => entry.kind === 'withdrawn')?.message}
        </p>
        <ActionForm
          action={reinstateThesisAction.bind(null, id, revision)}
          submitLabel={t('publication.reinstate')}
          look="secondary"
        >
          <p>
            {t(
              differsFrom(version, thesis)
                ? 'publication.reinstateChanged'
                : 'publication.reinstateSame',
            )}
          </p>
        </ActionForm>
      </Notice>
    );
  }

  const embargoForm = (
    <ActionForm
      action={changeEmbargoAction.bind(null, id)}
      submitLabel={t('publication.setEmbargo')}
      doneLabel={t('institution.saved')}
      look="secondary"
    >
      <TextField
        name="until"
        label={t('form.rights.until')}
        hint={t('publication.embargoHint')}
        defaultValue={extensionAsked ?? ''}
      />
    </ActionForm>
  );
  const access = accessOn(version.record.access, today());
  return (
    <>
      <Notice
        tone="good"
        title={
          version.record.urn
            ? t('review.approvedAs', { urn: version.record.urn })
            : t('states.approved')
        }
      >
        <div className="flex flex-wrap items-center gap-x-6 gap-y-3 py-1">
          <a href={`/api/theses/${id}/package`} download className={buttonClass('secondary')}>
            {t('review.downloadPackage')}
          </a>
          <Link href={`/records/${id}`}>{t('theses.publicPage')}</Link>
        </div>
        {access.kind === 'embargo' && (
          <p>{t('record.embargoed', { date: spellDate(access.until, locale) })}</p>
        )}
        {!extensionAsked && (
          <Disclosure summary={t('publication.changeEmbargo')}>{embargoForm}</Disclosure>
        )}
        <Disclosure summary={t('publication.withdrawTitle')}>
          <ActionForm
            action={withdrawThesisAction.bind(null, id)}
            submitLabel={t('publication.withdraw')}
            look="danger"
          >
            <TextField
              name="message"
              rows={2}
              label={t('publication.reason')}
              hint={t('publication.withdrawHint')}
            />
          </ActionForm>
        </Disclosure>
      </Notice>
      {extensionAsked && (
        <Notice
          tone="caution"
          title={t('publication.extensionAsked', { date: spellDate(extensionAsked, locale) })}
        >
          <p className="whitespace-pre-line">
            {history.find((entry) => entry.kind === 'extensionAsked')?.message}
          </p>
          <div className="grid gap-6 pt-2 md:grid-cols-2">
            {embargoForm}
            <ActionForm
              action={declineExtensionAction.bind(null, id)}
              submitLabel={t('publication.decline')}
              look="secondary"
            >
              <TextField name="message" rows={2} label={t('review.message')} />
            </ActionForm>
          </div>
        </Notice>
      )}
      {isNewEdition && <NewEditionNotice thesis={thesis} />}
      {!isNewEdition && differsFrom(version, thesis) && (
        <Notice tone="caution" title={t('publication.unpublished')}>
          <ActionForm
            action={correctThesisAction.bind(null, id, revision)}
            submitLabel={t('publication.correct')}
          >
            <p>{t('publication.unpublishedHint', { version: version.number })}</p>
          </ActionForm>
        </Notice>
      )}
    </>
  );
}
