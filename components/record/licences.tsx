import type { ReactNode } from 'react';
import type { ThesisRecord } from '@/lib/record/schema';
import { statedLicences } from '@/lib/record/stated-licences';
import { licenceUrl } from '@/lib/record/values/vocabularies';
import { AsideSection } from '../catalogue/aside-section';
import { useLabels } from '../thesis/use-labels';
import { WebLink } from './web-link';

/** One of those that the form offers, or else whatever an imported record states. */
export function Licences({ record }: { record: ThesisRecord }): ReactNode {
  const labels = useLabels();
  const licences = record.licence
    ? [{ name: labels.term('licence', record.licence), url: licenceUrl(record.licence) }]
    : statedLicences(record);
  if (licences.length === 0) return null;
  return (
    <AsideSection title={labels.field('licence')}>
      {licences.map(({ name, url }) => (
        <p key={name}>
          <WebLink text={name} address={url ?? name} rel="license" />
        </p>
      ))}
    </AsideSection>
  );
}
