import type { Locale } from '../../i18n/locales';
import { messages, translator } from '../../i18n/translator';
import { spellDate } from '../../record/values/dates';
import type { Breakdown } from './figures';

/** What a tally is called in a chart and in the CSV file. */
export function tallyName(breakdown: Breakdown, name: string, locale: Locale): string {
  const t = translator(locale);
  if (!name) return t('figures.notStated');
  if (breakdown === 'faculty') return name;
  if (breakdown === 'month') return spellDate(name, locale);
  if (breakdown === 'wait') return t('figures.waited', { days: name });
  const terms: Partial<Record<string, string>> = messages[locale].vocabularies[breakdown];
  return name === 'embargo' ? t('review.filters.yes') : (terms[name] ?? name);
}
