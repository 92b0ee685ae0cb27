import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { retryRegistrationsAction } from '@/components/identifiers/actions';
import { PauseNotice } from '@/components/identifiers/pause-notice';
import { RegistrationState } from '@/components/identifiers/registration-state';
import { ServiceSection } from '@/components/identifiers/service-section';
import { ThesisLinks } from '@/components/identifiers/thesis-links';
import { ActionForm } from '@/components/ui/action-form';
import { Page, Section } from '@/components/ui/layout';
import { Notice } from '@/components/ui/notice';
import { can } from '@/lib/access/permissions';
import { getIdentifierOverview } from '@/lib/registration/overview';
import { isRegistrationPaused } from '@/lib/registration/pause';
import { loadPage, titled } from '@/lib/web/page';
import { currentActor } from '@/lib/web/session';

export const generateMetadata = titled('identifiers.title');

export default async function IdentifiersPage(): Promise<ReactNode> {
  const t = await getTranslations('identifiers');
  const { services, withoutDoi, troubled, shared } = await loadPage(
    '/review/identifiers',
    getIdentifierOverview,
  );
  const isAdmin = can(await currentActor(), 'administer');
  const isPaused = await isRegistrationPaused();
  const isUnfinished = !isPaused && services.some(({ counts }) => counts.waiting || counts.refused);
  return (
    <Page title={t('title')} lead={t('lead')}>
      {isPaused && <PauseNotice isAdmin={isAdmin} />}
      {shared.length > 0 && (
        <Notice tone="bad" title={t('shared.title')}>
          <p>{t('shared.lead')}</p>
          <ul>
            {shared.map(({ value, thesisIds }) => (
              <li key={`${value} ${thesisIds.join()}`} className="wrap-anywhere">
                <strong>{value}</strong> · <ThesisLinks ids={thesisIds} />
              </li>
            ))}
          </ul>
        </Notice>
      )}
      {isUnfinished && (
        <Section title={t('unfinished')}>
          {troubled.length === 0 ? (
            <p className="text-muted">{t('queued')}</p>
          ) : (
            <ul className="space-y-4">
              {troubled.map((identifier) => (
                <li key={`${identifier.thesisId} ${identifier.kind}`} className="space-y-1">
                  <p className="wrap-anywhere">
                    <ThesisLinks ids={[identifier.thesisId]} /> · {identifier.value}
                  </p>
                  <RegistrationState identifier={identifier} />
                </li>
              ))}
            </ul>
          )}
          <ActionForm
            action={retryRegistrationsAction}
            submitLabel={t('tryAllAgain')}
            look="secondary"
          />
        </Section>
      )}
      {services.map((service) => (
        <ServiceSection
          key={service.kind}
          service={service}
          withoutDoi={withoutDoi}
          isAdmin={isAdmin}
        />
      ))}
    </Page>
  );
}
