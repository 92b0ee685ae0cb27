import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/ui/action-form';
import { Disclosure } from '@/components/ui/disclosure';
import { Fact, Facts } from '@/components/ui/facts';
import { Section } from '@/components/ui/layout';
import { Time } from '@/components/ui/time';
import type { DeliveryStatus } from '@/lib/delivery/delivery-status';
import type { DeliverySettings } from '@/lib/institution/get-institution';
import type { Version } from '@/lib/publication/versions';
import { markSentAction, unmarkSentAction } from './actions';
import { DeliveryProgress } from './delivery-progress';
import { OfferList } from './offer-list';
import { SentFields } from './sent-fields';

interface DeliverySectionProps {
  status: DeliveryStatus;
  versions: Version[];
  settings: DeliverySettings;
}

/** The thesis's way to the national library, and the formats in which harvesters get it. */
export function DeliverySection({ status, versions, settings }: DeliverySectionProps): ReactNode {
  const t = useTranslations('delivery');
  const isPublic = status.state === 'approved';
  return (
    <Section title={t('title')}>
      <div className="grid gap-x-10 gap-y-6 lg:grid-cols-2">
        <div className="space-y-4">
          <DeliveryProgress publication={status} />
          {versions.length > 1 && (
            <Disclosure summary={t('earlierVersions')}>
              <Facts>
                {versions.slice(1).map(({ number, harvestedAt }) => (
                  <Fact key={number} label={t('stages.harvested', { number })}>
                    {harvestedAt ? <Time of={harvestedAt} /> : '–'}
                  </Fact>
                ))}
              </Facts>
            </Disclosure>
          )}
          {isPublic && status.delivery.sentOn && (
            <ActionForm
              action={unmarkSentAction.bind(null, status.thesisId)}
              submitLabel={t('unmarkSent')}
              look="secondary"
            />
          )}
          {isPublic && (
            <Disclosure summary={t('sentByHand')}>
              <ActionForm action={markSentAction} submitLabel={t('markSent')} look="secondary">
                <input type="hidden" name="id" value={status.thesisId} />
                <SentFields />
              </ActionForm>
            </Disclosure>
          )}
        </div>
        {isPublic && <OfferList status={status} settings={settings} />}
      </div>
    </Section>
  );
}
