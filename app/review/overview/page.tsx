import { getFormatter, getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { SelectField } from '@/components/form/select-field';
import { Chart } from '@/components/overview/chart';
import { ThesisCell } from '@/components/review/thesis-cell';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Page, Section } from '@/components/ui/layout';
import { Table } from '@/components/ui/table';
import { ENDING_DAYS, listEndingEmbargoes } from '@/lib/queue/ending-embargoes';
import { breakdowns, getFigures, listYears, readYear } from '@/lib/queue/figures/figures';
import { spellDate } from '@/lib/record/values/dates';
import { loadPage, readQuery, titled, type SearchParams } from '@/lib/web/page';

export const generateMetadata = titled('overview.title');

export default async function OverviewPage({
  searchParams,
}: {
  searchParams: SearchParams;
}): Promise<ReactNode> {
  const t = await getTranslations();
  const [format, locale] = [await getFormatter(), await getLocale()];
  const year = readYear((await readQuery(searchParams)).year);
  const query = year ? `?year=${year}` : '';
  const [figures, years, endingEmbargoes] = await loadPage(`/review/overview${query}`, (actor) =>
    Promise.all([getFigures(actor, year), listYears(actor), listEndingEmbargoes(actor)]),
  );
  const { count, imported, medianDays } = figures.total;
  const open = figures.access.find(({ name }) => name === 'open')?.count ?? 0;
  const headlines = {
    approved: format.number(count),
    medianDays: medianDays === null ? '–' : format.number(medianDays, { maximumFractionDigits: 1 }),
    openShare: count === 0 ? '–' : format.number(open / count, { style: 'percent' }),
  };
  return (
    <Page
      width="wide"
      title={t('overview.title')}
      lead={year ? t('figures.lead', { year }) : t('overview.lead')}
    >
      <form key={year} className="flex flex-wrap items-end gap-x-4 gap-y-2">
        <SelectField
          name="year"
          label={t('figures.columns.period')}
          defaultValue={year ?? ''}
          emptyLabel={t('figures.lastMonths')}
          options={[...new Set([...years, year ?? []].flat())].map((value) => ({
            value,
            label: value,
          }))}
        />
        <Button type="submit" look="secondary">
          {t('figures.show')}
        </Button>
        <a href={`/api/figures${query}`} download className="py-2 text-base sm:ml-auto">
          {t('figures.csv')}
        </a>
      </form>
      <div className="grid gap-4 sm:grid-cols-3">
        {(['approved', 'medianDays', 'openShare'] as const).map((name) => (
          <Card key={name}>
            <p className="text-muted">
              <span className="block font-serif text-4xl font-semibold text-ink">
                {headlines[name]}
              </span>
              {t(`overview.${name}`)}
            </p>
          </Card>
        ))}
      </div>
      {imported > 0 && <p className="text-muted">{t('figures.imports', { count: imported })}</p>}
      {count === 0 ? (
        <EmptyState title={t('review.empty')}>{t('figures.none')}</EmptyState>
      ) : (
        <div className="gap-x-12 *:mb-10 *:break-inside-avoid md:columns-2">
          {breakdowns
            .filter((breakdown) => breakdown !== 'wait' || medianDays !== null)
            .map((breakdown) => (
              <Chart key={breakdown} breakdown={breakdown} tallies={figures[breakdown]} />
            ))}
        </div>
      )}
      <Section title={t('overview.ending', { days: ENDING_DAYS })}>
        {endingEmbargoes.length === 0 ? (
          <p className="text-muted">{t('overview.noneEnding')}</p>
        ) : (
          <Table
            rows={endingEmbargoes}
            keyOf={({ id }) => id}
            columns={[
              {
                key: 'thesis',
                header: t('review.columns.thesis'),
                cell: ({ id, record }) => <ThesisCell id={id} record={record} />,
              },
              {
                key: 'until',
                header: t('fields.until'),
                cell: ({ record }) => spellDate(record.access.until, locale),
              },
            ]}
          />
        )}
      </Section>
    </Page>
  );
}
