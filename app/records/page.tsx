import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { CatalogueSearch } from '@/components/catalogue/catalogue-search';
import { ChosenFilters } from '@/components/catalogue/chosen-filters';
import { FacetPanel } from '@/components/catalogue/facet-panel';
import { Results } from '@/components/catalogue/results';
import { Page } from '@/components/ui/layout';
import { searchCatalogue } from '@/lib/catalogue/search-catalogue';
import { feedAddress, readSelection, toQuery } from '@/lib/catalogue/selection';
import { runtime } from '@/lib/platform/runtime';
import { loadPage, pageNumber, readQuery, type SearchParams } from '@/lib/web/page';

interface RecordsPageProps {
  searchParams: SearchParams;
}

export async function generateMetadata({ searchParams }: RecordsPageProps): Promise<Metadata> {
  const t = await getTranslations('records');
  const selection = readSelection(await readQuery(searchParams));
  const feed = `${runtime().baseUrl}${feedAddress(selection)}`;
  return {
    title: [selection.q, t('title')].filter(Boolean).join(' · '),
    alternates: { types: { 'application/atom+xml': feed } },
    // Filters combine without end, and the sitemap leads to every thesis.
    ...(Object.keys(toQuery(selection)).length > 0 && { robots: { index: false, follow: false } }),
  };
}

export default async function RecordsPage({ searchParams }: RecordsPageProps): Promise<ReactNode> {
  const t = await getTranslations();
  const query = await readQuery(searchParams);
  const [selection, page] = [readSelection(query), pageNumber(query)];
  const found = await loadPage('/records', () => searchCatalogue(selection, page));
  return (
    <Page
      title={t('records.title')}
      width="wide"
      actions={<a href={feedAddress(selection)}>{t('catalogue.feed')}</a>}
    >
      <div className="space-y-4">
        <CatalogueSearch selection={selection} />
        <ChosenFilters selection={selection} />
      </div>
      <div className="flex flex-col gap-x-14 gap-y-6 lg:flex-row">
        {found.total > 0 && <FacetPanel selection={selection} values={found.values} />}
        <Results selection={selection} found={found} page={page} />
      </div>
    </Page>
  );
}
