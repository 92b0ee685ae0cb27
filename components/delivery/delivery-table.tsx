import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ThesisCell, ThesisCheckbox } from '@/components/review/thesis-cell';
import { TickAll } from '@/components/review/tick-all';
import { ActionForm } from '@/components/ui/action-form';
import { Badge } from '@/components/ui/badge';
import { DownloadButton } from '@/components/ui/download-button';
import { Table } from '@/components/ui/table';
import type { TrackedPublication } from '@/lib/delivery/list-deliveries';
import { isDelivered } from '@/lib/publication/edition';
import { markSentAction } from './actions';
import { DeliveryProgress } from './delivery-progress';
import { SentFields } from './sent-fields';

interface DeliveryTableProps {
  publications: TrackedPublication[];
  isLibraryKnown: boolean;
  /** Whether theses can be ticked, to export them or mark them as sent. */
  hasActions: boolean;
}

export function DeliveryTable({
  publications,
  isLibraryKnown,
  hasActions,
}: DeliveryTableProps): ReactNode {
  const t = useTranslations();
  const choose = {
    key: 'choose',
    header: <span className="sr-only">{t('review.columns.choose')}</span>,
    cell: ({ thesisId }: TrackedPublication) => <ThesisCheckbox id={thesisId} />,
  };
  const table = (
    <Table
      rows={publications}
      keyOf={({ thesisId }) => thesisId}
      columns={[
        ...(hasActions ? [choose] : []),
        {
          key: 'thesis',
          header: t('review.columns.thesis'),
          cell: (publication) => (
            <>
              <ThesisCell id={publication.thesisId} record={publication.record} />
              <Badges publication={publication} isLibraryKnown={isLibraryKnown} />
              <div className="pt-2 md:hidden">
                <DeliveryProgress publication={publication} />
              </div>
            </>
          ),
        },
        {
          key: 'progress',
          header: t('delivery.progress'),
          wideOnly: true,
          cell: (publication) => <DeliveryProgress publication={publication} />,
        },
      ]}
    />
  );
  if (!hasActions) return table;
  return (
    <ActionForm action={markSentAction} submitLabel={t('delivery.markChosenSent')} look="secondary">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <TickAll />
        <DownloadButton path="/api/packages" fields={['id']}>
          {t('delivery.exportChosen')}
        </DownloadButton>
      </div>
      {table}
      <div className="max-w-xl">
        <SentFields />
      </div>
    </ActionForm>
  );
}

function Badges({
  publication: { record, delivery },
  isLibraryKnown,
}: {
  publication: TrackedPublication;
  isLibraryKnown: boolean;
}): ReactNode {
  const t = useTranslations();
  const isHeldBack = !isLibraryKnown && record.access.kind !== 'open' && !isDelivered(delivery);
  return (
    <>
      {isHeldBack && <Badge tone="caution">{t('delivery.heldBack')}</Badge>}{' '}
      {delivery.hasErrors && <Badge tone="bad">{t('delivery.tabs.faulty')}</Badge>}
      {delivery.tidings.map((tiding) => (
        <p key={tiding} className="font-semibold text-bad">
          {t(`tidings.names.${tiding}`)}
        </p>
      ))}
    </>
  );
}
