import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Disclosure } from '@/components/ui/disclosure';
import { Fact, Facts } from '@/components/ui/facts';
import type { DeliveryStatus } from '@/lib/delivery/delivery-status';
import type { DeliverySettings } from '@/lib/institution/get-institution';
import { obstaclesTo } from '@/lib/publication/eligibility';
import { isNational, nationalPrefix, prefixNames } from '@/lib/publication/prefixes';

export function OfferList({
  status,
  settings: { institution, isLibraryKnown },
}: {
  status: DeliveryStatus;
  settings: DeliverySettings;
}): ReactNode {
  const t = useTranslations();
  return (
    <Facts>
      {prefixNames.map((metadataPrefix) => {
        const reasons = obstaclesTo(metadataPrefix, status, isLibraryKnown)
          .map(({ code, params }) => t(`findings.${code}`, params))
          .join(' ');
        const isForeign =
          isNational(metadataPrefix) && metadataPrefix !== nationalPrefix(institution.country);
        const query = new URLSearchParams({
          verb: 'GetRecord',
          metadataPrefix,
          identifier: status.oaiIdentifier,
        });
        return (
          <Fact key={metadataPrefix} label={metadataPrefix}>
            {status.offeredPrefixes.includes(metadataPrefix) ? (
              <>
                <a href={`/oai?${query}`}>{t('delivery.offered')}</a>
                {reasons && !isForeign && (
                  <p className="text-base text-caution">
                    {t('delivery.offeredWithErrors')} {reasons}
                  </p>
                )}
              </>
            ) : isForeign && reasons ? (
              <Disclosure summary={t('delivery.notOffered')}>
                <p className="text-base text-muted">{reasons}</p>
              </Disclosure>
            ) : (
              <p className="text-base text-muted">
                {t('delivery.notOffered')} {reasons}
              </p>
            )}
          </Fact>
        );
      })}
    </Facts>
  );
}
