import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { dropMailAction, retryMailsAction, sendTestMailAction } from '@/components/admin/actions';
import { LibraryPassword } from '@/components/admin/library-password';
import { ActionForm } from '@/components/ui/action-form';
import { Badge } from '@/components/ui/badge';
import { Page, Section } from '@/components/ui/layout';
import { Notice } from '@/components/ui/notice';
import { Time } from '@/components/ui/time';
import { oaiUrl } from '@/lib/delivery/oai/repository';
import { listStuckMails } from '@/lib/institution/manage-mail';
import { getReadiness } from '@/lib/institution/readiness';
import { loadPage, titled } from '@/lib/web/page';

export const generateMetadata = titled('admin.tabs.delivery');

export default async function DeliverySettingsPage(): Promise<ReactNode> {
  const t = await getTranslations('admin');
  const [{ checklist, prefix, hasPassword }, stuckMails] = await loadPage(
    '/admin/delivery',
    (actor) => Promise.all([getReadiness(actor), listStuckMails(actor)]),
  );
  return (
    <Page title={t('tabs.delivery')}>
      <Section title={t('checklist.title')}>
        <ul className="space-y-3">
          {(Object.keys(checklist) as (keyof typeof checklist)[]).map((item) => (
            <li
              key={item}
              className="grid grid-cols-[5.5rem_minmax(0,1fr)] items-start justify-items-start gap-2"
            >
              <Badge tone={checklist[item] ? 'good' : 'caution'}>
                {t(checklist[item] ? 'checklist.done' : 'checklist.open')}
              </Badge>
              <div className="wrap-anywhere">
                {t(`checklist.${item}.name`)}
                {!checklist[item] && (
                  <p className="text-base text-muted">
                    {t(`checklist.${item}.how`, { address: oaiUrl(), prefix })}
                  </p>
                )}
              </div>
            </li>
          ))}
        </ul>
      </Section>
      <Section title={t('password.title')}>
        <LibraryPassword isIssued={hasPassword} />
      </Section>
      <Section title={t('mail.title')}>
        <ActionForm
          action={sendTestMailAction}
          submitLabel={t('mail.test')}
          doneLabel={t(checklist.mailServer ? 'mail.sent' : 'mail.printed')}
          look="secondary"
        />
        <p>{t('mail.stuck', { count: stuckMails.length })}</p>
        {stuckMails.length > 0 && (
          <ActionForm
            action={retryMailsAction}
            submitLabel={t('mail.retry')}
            doneLabel={t('mail.retrying')}
            look="secondary"
          />
        )}
        {stuckMails.map(({ id, to, subject, attempts, lastError, createdAt }) => (
          <Notice key={id} tone="caution">
            <p>
              <strong>{subject}</strong> · {to}
            </p>
            <p className="text-base">
              <Time of={createdAt} /> · {t('mail.attempts', { count: attempts })} · {lastError}
            </p>
            <ActionForm
              action={dropMailAction.bind(null, id)}
              submitLabel={t('mail.drop')}
              look="link"
            />
          </Notice>
        ))}
      </Section>
    </Page>
  );
}
