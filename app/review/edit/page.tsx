import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { BulkEditor } from '@/components/bulk-edit/bulk-editor';
import { Page } from '@/components/ui/layout';
import { Link } from '@/components/ui/link';
import { getInstitution } from '@/lib/institution/get-institution';
import { choicesOf } from '@/lib/queue/bulk-edit/edit';
import { readFilter, writeFilter } from '@/lib/queue/filter';
import { findInQueue } from '@/lib/queue/queue';
import { loadPage, readQuery, titled, type SearchParams } from '@/lib/web/page';

export const generateMetadata = titled('bulkEdit.title');

export default async function BulkEditPage({
  searchParams,
}: {
  searchParams: SearchParams;
}): Promise<ReactNode> {
  const t = await getTranslations();
  const filter = readFilter(await readQuery(searchParams));
  const query = writeFilter(filter);
  const [ids, institution] = await loadPage(`/review/edit?${query}`, (actor) =>
    Promise.all([findInQueue(actor, filter), getInstitution()]),
  );
  return (
    <Page
      eyebrow={<Link href={`/review?${query}`}>{t('bulkEdit.toList')}</Link>}
      title={t('bulkEdit.title')}
      lead={t('bulkEdit.lead', { count: ids.length, tab: t(`review.tabs.${filter.state}`) })}
    >
      <BulkEditor
        query={query}
        firstField={filter.lacks ?? 'faculty'}
        choices={choicesOf(institution)}
      />
    </Page>
  );
}
