import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { CataloguePage } from '@/lib/catalogue/search-catalogue';
import {
  facets,
  listAddress,
  sortOf,
  sorts,
  toQuery,
  type Selection,
} from '@/lib/catalogue/selection';
import { EmptyState } from '../ui/empty-state';
import { Notice } from '../ui/notice';
import { Pagination } from '../ui/pagination';
import { Tabs } from '../ui/tabs';
import { Result } from './result';

interface ResultsProps {
  selection: Selection;
  found: CataloguePage;
  page: number;
}

export function Results({ selection, found, page }: ResultsProps): ReactNode {
  const t = useTranslations();
  const { total, pages, publications, words, skipsAbstracts } = found;
  const isFiltered = facets.some((facet) => selection[facet]);
  const tabs = sorts
    .filter((sort) => selection.q || sort !== 'relevance')
    .map((sort) => ({
      href: listAddress({ ...selection, sort }),
      label: t(`catalogue.sorts.${sort}`),
      isCurrent: sort === sortOf(selection),
    }));
  return (
    <div className="min-w-0 grow space-y-6">
      {skipsAbstracts && (
        <Notice tone="neutral">
          {t('catalogue.skipsAbstracts')}{' '}
          <a href={listAddress({ ...selection, abstracts: 'always' })} rel="nofollow">
            {t('catalogue.searchAbstracts')}
          </a>
        </Notice>
      )}
      {total === 0 ? (
        <EmptyState title={t('records.empty')}>
          {isFiltered
            ? t('catalogue.noneFiltered')
            : t(selection.q ? 'records.noMatch' : 'records.nothingYet')}
        </EmptyState>
      ) : (
        <div>
          <div className="flex flex-wrap items-baseline justify-between gap-x-6 border-b border-line text-base">
            <h2 className="font-sans text-base">{t('records.count', { count: total })}</h2>
            <Tabs label={t('catalogue.sort')} tabs={tabs} keepScroll />
          </div>
          <ol className="divide-y divide-line">
            {publications.map((publication) => (
              <Result key={publication.thesisId} publication={publication} words={words} />
            ))}
          </ol>
        </div>
      )}
      <Pagination page={page} pages={pages} query={toQuery(selection)} />
    </div>
  );
}
