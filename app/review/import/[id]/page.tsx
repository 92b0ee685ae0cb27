import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { BatchRows } from '@/components/import/batch-rows';
import { BatchState } from '@/components/import/batch-state';
import { buttonClass } from '@/components/ui/button';
import { Fact, Facts } from '@/components/ui/facts';
import { Page, Section } from '@/components/ui/layout';
import { Link } from '@/components/ui/link';
import { Pagination } from '@/components/ui/pagination';
import { Time } from '@/components/ui/time';
import { reportOnBatch } from '@/lib/import/batches';
import { loadPage, pageNumber, readQuery, titled, type ThesisPageProps } from '@/lib/web/page';

export const generateMetadata = titled('batches.title');

export default async function BatchPage({
  params,
  searchParams,
}: ThesisPageProps): Promise<ReactNode> {
  const t = await getTranslations();
  const { id } = await params;
  const query = await readQuery(searchParams);
  const { only } = query;
  const page = pageNumber(query);
  const path = `/review/import/${id}`;
  const { batch, report, rows, pages } = await loadPage(path, (actor) =>
    reportOnBatch(actor, id, only, page),
  );
  const linkTo = (key: string, count: number): ReactNode => (
    <Link
      href={{ query: { only: key }, hash: 'records' }}
      aria-current={key === only}
      className="aria-[current=true]:font-semibold"
    >
      {t('batches.recordCount', { count })}
    </Link>
  );

  return (
    <Page
      title={t('batches.name', { id: batch.id })}
      eyebrow={
        <>
          <Link href="/review/import">{t('import.title')}</Link>
          <Time of={batch.startedAt} />
          <BatchState batch={batch} />
        </>
      }
    >
      <Facts>
        <Fact label={t('batches.source')}>
          <span className="wrap-anywhere">{batch.sources.join(', ')}</span>
        </Fact>
        {batch.flags.length > 0 && (
          <Fact label={t('batches.flags')}>
            <code className="text-sm wrap-anywhere">{batch.flags.join(' ')}</code>
          </Fact>
        )}
        {[...report.outcomes].map(([outcome, count]) => (
          <Fact key={outcome} label={t(`import.outcomes.${outcome}`)}>
            {linkTo(outcome, count)}
          </Fact>
        ))}
        {batch._count.origins > 0 && (
          <Fact label={t('batches.undo')}>
            <code className="text-sm">imprimatur import --undo {batch.id}</code>
          </Fact>
        )}
      </Facts>
      <a href={`/api/import/${batch.id}`} download className={buttonClass('secondary')}>
        {t('batches.csv')}
      </a>
      {report.causes.length > 0 && (
        <Section title={t('batches.causes')}>
          <p className="text-muted">{t('batches.causesHint')}</p>
          <ul className="space-y-3 text-base">
            {report.causes.map(({ key, count, example }) => (
              <li key={key} className="gap-4 sm:grid sm:grid-cols-[10rem_minmax(0,1fr)]">
                <div>{linkTo(key, count)}</div>
                <p className="wrap-anywhere">{t(`findings.${example.code}`, example.params)}</p>
              </li>
            ))}
          </ul>
        </Section>
      )}
      <div id="records">
        <Section
          title={t('batches.records')}
          action={only && <Link href={`${path}#records`}>{t('batches.all')}</Link>}
        >
          <BatchRows rows={rows} />
          <Pagination page={page} pages={pages} query={only ? { only } : {}} />
        </Section>
      </div>
    </Page>
  );
}
