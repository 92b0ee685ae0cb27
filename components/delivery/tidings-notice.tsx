import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/ui/action-form';
import { buttonClass } from '@/components/ui/button';
import { Disclosure } from '@/components/ui/disclosure';
import { Notice } from '@/components/ui/notice';
import type { TrackedPublication } from '@/lib/delivery/list-deliveries';
import { mailAbout } from '@/lib/delivery/tidings';
import type { Institution } from '@/lib/record/institution';
import { markToldAction } from './actions';

interface TidingsNoticeProps {
  publication: TrackedPublication;
  institution: Institution;
  revision: number;
}

export function TidingsNotice({
  publication,
  institution,
  revision,
}: TidingsNoticeProps): ReactNode {
  const t = useTranslations('tidings');
  const locale = useLocale();
  const { tidings } = publication.delivery;
  if (tidings.length === 0) return null;
  const { subject, text, mailto } = mailAbout(publication, tidings, institution, locale);
  return (
    <Notice tone="bad" title={t('title')}>
      <p>
        {tidings.map((tiding) => t(`names.${tiding}`)).join(' ')} {t('lead')}
      </p>
      <Disclosure summary={t('showMail')}>
        <p className="wrap-anywhere whitespace-pre-line">{`${subject}\n\n${text}`}</p>
      </Disclosure>
      <div className="flex flex-wrap items-end gap-3">
        <a href={mailto} className={buttonClass('primary')}>
          {t('write')}
        </a>
        <ActionForm
          action={markToldAction.bind(null, publication.thesisId, revision)}
          submitLabel={t('markTold')}
          look="secondary"
        />
      </div>
    </Notice>
  );
}
