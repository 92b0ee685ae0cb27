import type { Actor } from '../../access/actor';
import type { Locale } from '../../i18n/locales';
import { translator } from '../../i18n/translator';
import type { Download } from '../../platform/download';
import { today } from '../../record/values/calendar';
import { spreadsheet } from '../spreadsheet';
import { breakdowns, getFigures, type Tally } from './figures';
import { tallyName } from './tally-name';

const COLUMNS = ['period', 'breakdown', 'group', 'count', 'imported', 'medianDays'] as const;

/** A row for the total, and one for each bar of the charts. */
export async function downloadFigures(
  actor: Actor,
  year: string | undefined,
  locale: Locale,
): Promise<Download> {
  const figures = await getFigures(actor, year);
  const t = translator(locale);
  const days = new Intl.NumberFormat(locale, { maximumFractionDigits: 1, useGrouping: false });
  const row = (heading: string, name: string, { count, imported, medianDays }: Tally): string[] => [
    year ?? t('figures.lastMonths'),
    heading,
    name,
    String(count),
    String(imported),
    medianDays === null ? '' : days.format(medianDays),
  ];
  const rows = [
    COLUMNS.map((column) => t(`figures.columns.${column}`)),
    row(t('figures.total'), '', figures.total),
    ...breakdowns.flatMap((breakdown) =>
      figures[breakdown].map((tally) =>
        row(t(`figures.by.${breakdown}`), tallyName(breakdown, tally.name, locale), tally),
      ),
    ),
  ];
  return spreadsheet(`figures-${year ?? today()}`, locale, () => [rows]);
}
