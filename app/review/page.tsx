import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { UntoldNotice } from '@/components/delivery/untold-notice';
import { IdentifierNotice } from '@/components/identifiers/identifier-notice';
import { BulkForm } from '@/components/review/bulk-form';
import { QueueFilters } from '@/components/review/queue-filters';
import { QueueTable } from '@/components/review/queue-table';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Page } from '@/components/ui/layout';
import { Link } from '@/components/ui/link';
import { Pagination } from '@/components/ui/pagination';
import { Tabs } from '@/components/ui/tabs';
import { listStaff } from '@/lib/access/staff';
import type { BulkVerb } from '@/lib/queue/bulk';
import { readFilter, writeFilter } from '@/lib/queue/filter';
import { countByState, listFaculties, listQueue, MOST_COUNTED } from '@/lib/queue/queue';
import { loadPage, pageNumber, readQuery, titled, type SearchParams } from '@/lib/web/page';

export const generateMetadata = titled('review.title');

const TABS = [
  'submitted',
  'changesRequested',
  'approved',
  'rejected',
  'withdrawn',
  'draft',
  'all',
] as const;

const VERBS: Partial<Record<(typeof TABS)[number], BulkVerb[]>> = {
  submitted: ['assign', 'approve'],
  changesRequested: ['assign'],
  approved: ['export'],
  all: ['assign', 'approve', 'export'],
};

export default async function QueuePage({
  searchParams,
}: {
  searchParams: SearchParams;
}): Promise<ReactNode> {
  const [t, tEdit] = [await getTranslations('review'), await getTranslations('bulkEdit')];
  const query = await readQuery(searchParams);
  const [filter, page] = [readFilter(query), pageNumber(query)];
  const withFilter = (change = {}): string => writeFilter({ ...filter, ...change });
  const [{ entries, total, hasUncounted, pages }, counts, staff, faculties] = await loadPage(
    `/review?${withFilter()}`,
    async (actor) =>
      Promise.all([
        listQueue(actor, filter, page),
        countByState(actor),
        listStaff(actor),
        listFaculties(actor),
      ]),
  );
  const { state } = filter;
  const isNarrowed = withFilter({ state: '', sort: '' }) !== '';
  const countOf = (tab: (typeof TABS)[number]): string | undefined => {
    if (tab === 'all' || isNarrowed) return undefined;
    return counts[tab] > MOST_COUNTED ? `${MOST_COUNTED}+` : String(counts[tab]);
  };
  return (
    <Page
      width="wide"
      title={t('title')}
      actions={
        <div className="flex flex-wrap gap-3">
          <ButtonLink href="/review/new" look="secondary">
            {t('onBehalf')}
          </ButtonLink>
          <ButtonLink href="/review/import" look="secondary">
            {t('import')}
          </ButtonLink>
        </div>
      }
    >
      <div className="space-y-4">
        <UntoldNotice />
        <IdentifierNotice />
        <QueueFilters filter={filter} faculties={faculties} staff={staff} />
        <Tabs
          label={t('states')}
          tabs={TABS.map((tab) => ({
            href: `/review?${withFilter({ state: tab })}`,
            label: t(`tabs.${tab}`),
            count: countOf(tab),
            isCurrent: tab === state,
          }))}
        />
        <BulkForm
          key={withFilter({ page })}
          staff={staff}
          verbs={VERBS[state] ?? []}
          isEmpty={entries.length === 0}
        >
          {entries.length === 0 ? (
            <EmptyState title={t('empty')}>
              <p>{isNarrowed ? t('noMatch') : t(`emptyHints.${state}`)}</p>
              {isNarrowed && state !== 'all' && (
                <ButtonLink href={`/review?${withFilter({ state: 'all' })}`} look="secondary">
                  {t('searchAll')}
                </ButtonLink>
              )}
            </EmptyState>
          ) : (
            <>
              <QueueTable entries={entries} showsState={state === 'all'} mayTick={state in VERBS} />
              <p className="flex flex-wrap gap-x-6 gap-y-1 text-base text-muted">
                <span className="grow max-sm:basis-full">
                  {t(hasUncounted ? 'moreThan' : 'total', { count: total })}
                </span>
                {['submitted', 'approved', 'all'].includes(state) && (
                  <Link href={`/review/edit?${withFilter()}`}>{tEdit('link')}</Link>
                )}
                <a href={`/api/queue?${withFilter()}`} download>
                  {t('csv')}
                </a>
              </p>
            </>
          )}
          <Pagination page={page} pages={pages} query={query} isOpenEnded={hasUncounted} />
        </BulkForm>
      </div>
    </Page>
  );
}
