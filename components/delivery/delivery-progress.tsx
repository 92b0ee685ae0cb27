import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Colon } from '@/components/ui/colon';
import { Time } from '@/components/ui/time';
import type { TrackedPublication } from '@/lib/delivery/list-deliveries';
import { spellDate } from '@/lib/record/values/dates';

/** How far the files have come, and the record's current version. */
export function DeliveryProgress({
  publication: { delivery, harvestedAt, number },
}: {
  publication: TrackedPublication;
}): ReactNode {
  const t = useTranslations('delivery');
  const locale = useLocale();
  const { readyAt, fetchedAt, fetchedRanges, sentOn, sentNote, wasInherited, isWanted } = delivery;
  if (wasInherited || (!isWanted && !sentOn))
    return <p className="text-base text-muted">{t(wasInherited ? 'inherited' : 'notWanted')}</p>;
  const stages = { ready: readyAt, harvested: harvestedAt, fetched: fetchedAt };
  const isBegun = Object.keys(fetchedRanges ?? {}).length > 0;
  return (
    <ul className="text-base">
      {(['ready', 'harvested', 'fetched'] as const).map((stage) => {
        const at = stages[stage];
        return (
          (at || !sentOn) && (
            <li key={stage} className={at ? undefined : 'text-muted'}>
              {t(`stages.${stage}`, { number })}
              <Colon />
              {at ? <Time of={at} /> : t(stage === 'fetched' && isBegun ? 'inPart' : 'notYet')}
            </li>
          )
        );
      })}
      {sentOn && (
        <li>
          {t('stages.sent')}
          <Colon />
          {spellDate(sentOn, locale)} <span className="text-muted">{sentNote}</span>
        </li>
      )}
    </ul>
  );
}
