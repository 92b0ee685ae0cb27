import { limits } from '../../record/limits';
import type { ThesisRecord } from '../../record/schema';
import { filledRows } from '../../record/walk';
import { error, warning, type Finding } from '../finding';

export function* titlesAreComplete(record: ThesisRecord): Iterable<Finding> {
  if (record.languages.length === 0) yield error('languageMissing', 'languages.0');
  if (!record.title.text) yield error('titleMissing', 'title.text');

  const translations = filledRows(record.translations, 'translations');
  for (const { row, path } of translations) {
    if (!row.text) yield error('translationMissing', `${path}.text`);
    if (!row.language) yield error('translationLanguageMissing', `${path}.language`);
    else if (row.language === (record.title.language || record.languages[0])) {
      yield warning('translationInSameLanguage', `${path}.language`);
    }
  }

  const otherTitles = filledRows(record.otherTitles, 'otherTitles');
  for (const { row, path } of [
    { row: record.title, path: 'title' },
    ...translations,
    ...otherTitles,
  ]) {
    yield* withinLength(row.text, `${path}.text`, limits.titleCharacters);
    if (isInCapitals(row.text)) yield warning('titleInCapitals', `${path}.text`);
    if ('subtitle' in row)
      yield* withinLength(row.subtitle, `${path}.subtitle`, limits.titleCharacters);
  }
}

/** A few capitals may be abbreviations, in a script that has no case. */
function isInCapitals(text: string): boolean {
  return !/(?!ß)\p{Ll}/u.test(text) && (text.match(/\p{Lu}/gu)?.length ?? 0) > 15;
}

export function* withinLength(text: string, path: string, limit: number): Iterable<Finding> {
  const length = [...text].length;
  if (length > limit) yield error('textTooLong', path, { length, limit });
}
