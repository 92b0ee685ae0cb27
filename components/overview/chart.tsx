import { useFormatter, useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Breakdown, Tally } from '@/lib/queue/figures/figures';
import { tallyName } from '@/lib/queue/figures/tally-name';
import { Section } from '../ui/layout';

/** A bar chart that is a table of names and numbers to a screen reader. */
export function Chart({
  breakdown,
  tallies,
}: {
  breakdown: Breakdown;
  tallies: Tally[];
}): ReactNode {
  const t = useTranslations('figures');
  const format = useFormatter();
  const locale = useLocale();
  const most = Math.max(1, ...tallies.map(({ count }) => count));
  const showsDays = breakdown !== 'wait' && tallies.some(({ medianDays }) => medianDays !== null);
  // On a phone, a faculty's name would break in mid-word beside its bar.
  const rowClass = breakdown === 'faculty' ? 'max-sm:grid max-sm:grid-cols-[1fr_auto]' : '';
  return (
    <Section title={t(`by.${breakdown}`)}>
      <table aria-label={t(`by.${breakdown}`)} className="w-full table-fixed text-base">
        <thead className="text-left text-sm text-muted">
          <tr className={`align-bottom *:pb-1 *:font-normal ${rowClass}`}>
            <th scope="col" className="col-span-full w-[45%]">
              <span className="sr-only">{t('columns.group')}</span>
            </th>
            <th scope="col">{t('columns.count')}</th>
            {showsDays && (
              <th scope="col" className="w-20 text-right sm:w-28">
                {t('days')}
              </th>
            )}
          </tr>
        </thead>
        <tbody className="tabular-nums">
          {tallies.map(({ name, count, medianDays }) => (
            <tr key={name} className={rowClass}>
              <th
                scope="row"
                className="col-span-full py-1 pr-4 text-left font-normal wrap-anywhere hyphens-auto"
              >
                {tallyName(breakdown, name, locale)}
              </th>
              <td>
                <span className="flex items-center gap-2">
                  {count > 0 && (
                    <svg
                      aria-hidden
                      width={`${(count / most) * 70}%`}
                      height="14"
                      className="min-w-0.5 rounded-xs bg-accent [print-color-adjust:exact]"
                    />
                  )}
                  <span className="shrink-0">{format.number(count)}</span>
                </span>
              </td>
              {showsDays && (
                <td className="text-right text-muted">
                  {medianDays === null
                    ? '–'
                    : format.number(medianDays, { maximumFractionDigits: 1 })}
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </Section>
  );
}
