import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { BatchList } from '@/components/import/batch-list';
import { ImportForm } from '@/components/import/import-form';
import { Page, Section } from '@/components/ui/layout';
import { Pagination } from '@/components/ui/pagination';
import { listBatches } from '@/lib/import/batches';
import { loadPage, pageNumber, readQuery, titled, type SearchParams } from '@/lib/web/page';

export const generateMetadata = titled('import.title');

export default async function ImportPage({
  searchParams,
}: {
  searchParams: SearchParams;
}): Promise<ReactNode> {
  const t = await getTranslations();
  const page = pageNumber(await readQuery(searchParams));
  const { batches, pages } = await loadPage('/review/import', (actor) => listBatches(actor, page));
  return (
    <Page title={t('import.title')} lead={t('import.lead')}>
      <ImportForm />
      <Section title={t('batches.list')}>
        <BatchList batches={batches} />
        <Pagination page={page} pages={pages} query={{}} />
      </Section>
    </Page>
  );
}
