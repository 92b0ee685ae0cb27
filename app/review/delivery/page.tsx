import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { DeliveryTable } from '@/components/delivery/delivery-table';
import { FaultList } from '@/components/delivery/fault-list';
import { UntoldNotice } from '@/components/delivery/untold-notice';
import { SearchForm } from '@/components/form/search-form';
import { TextField } from '@/components/form/text-field';
import { DownloadButton } from '@/components/ui/download-button';
import { EmptyState } from '@/components/ui/empty-state';
import { Page, Section } from '@/components/ui/layout';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { Pagination } from '@/components/ui/pagination';
import { Tabs } from '@/components/ui/tabs';
import { deliveryStages, listDeliveries, OVERDUE_DAYS } from '@/lib/delivery/list-deliveries';
import { getDeliverySettings } from '@/lib/institution/get-institution';
import { listFaults } from '@/lib/publication/faults';
import { today } from '@/lib/record/values/calendar';
import { loadPage, pageNumber, readQuery, titled, type SearchParams } from '@/lib/web/page';
import { currentActor } from '@/lib/web/session';

export const generateMetadata = titled('delivery.title');

export default async function DeliveryPage({
  searchParams,
}: {
  searchParams: SearchParams;
}): Promise<ReactNode> {
  const t = await getTranslations();
  const query = await readQuery(searchParams);
  const stage = deliveryStages.find((name) => name === query.stage) ?? 'waiting';
  const page = pageNumber(query);
  const { q = '' } = query;
  const { publications, counts, pages } = await loadPage('/review/delivery', (actor) =>
    listDeliveries(actor, stage, page, q),
  );
  const { institution, isLibraryKnown } = await getDeliverySettings();
  return (
    <Page
      width="wide"
      title={t('delivery.title')}
      lead={t('delivery.lead', { days: OVERDUE_DAYS[institution.country] })}
      actions={
        <div className="flex flex-wrap gap-x-6">
          <Link href="/review/identifiers">{t('identifiers.title')}</Link>
          <Link href="/oai/about">{t('oai.title')}</Link>
        </div>
      }
    >
      {stage !== 'toTell' && <UntoldNotice />}
      <FaultList faults={await listFaults(await currentActor())} />
      {!isLibraryKnown && <Notice tone="caution">{t('delivery.libraryUnknown')}</Notice>}
      <SearchForm label={t('delivery.search')} typed={q}>
        <input type="hidden" name="stage" value={stage} />
      </SearchForm>
      <Tabs
        label={t('review.states')}
        tabs={deliveryStages.map((name) => ({
          href: `?${new URLSearchParams({ stage: name, ...(q && { q }) })}`,
          label: t(`delivery.tabs.${name}`),
          count: counts[name],
          isCurrent: name === stage,
        }))}
      />
      {publications.length === 0 ? (
        <EmptyState title={t('review.empty')}>
          {t(q ? 'delivery.noMatch' : `delivery.emptyHints.${stage}`)}
        </EmptyState>
      ) : (
        <>
          <DeliveryTable
            publications={publications}
            isLibraryKnown={isLibraryKnown}
            hasActions={stage !== 'toTell'}
          />
          <Pagination page={page} pages={pages} query={query} />
        </>
      )}
      <Section title={t('delivery.exportPeriod')}>
        {counts.faulty > 0 && <Notice tone="caution">{t('delivery.exportHasErrors')}</Notice>}
        <form className="space-y-4">
          <div className="grid max-w-md gap-4 sm:grid-cols-2">
            <TextField
              name="from"
              label={t('delivery.from')}
              defaultValue={`${today().slice(0, 7)}-01`}
            />
            <TextField name="until" label={t('delivery.until')} defaultValue={today()} />
          </div>
          <DownloadButton path="/api/packages" fields={['from', 'until']}>
            {t('delivery.exportZip')}
          </DownloadButton>
        </form>
      </Section>
    </Page>
  );
}
