import type { ThesisRecord, Title } from '../../record/schema';
import type { Term } from '../../record/values/vocabularies';
import { splitOffSeries } from '../series';
import { field, type Field } from './fields';
import { nonFiling } from './non-filing';

export const NO_TITLE = '[Ohne Titel]';

/** The second indicator of 246. */
const VARIANTS: Partial<Record<Term<'titleType'> | '', string>> = { parallel: '1', subtitle: '0' };

export function titleFields(record: ThesisRecord, hasMainEntry: boolean): Field[] {
  return [
    ...record.translations.map((translation) => {
      const { subfields, ...rest } = title('242', true, translation);
      return { ...rest, subfields: [...subfields, ['y', translation.language]] } satisfies Field;
    }),
    title('245', hasMainEntry, record.title),
    ...record.otherTitles.map(({ type, text }) =>
      field('246', `3${VARIANTS[type] ?? ' '}`, ['a', text]),
    ),
    ...splitOffSeries(record.relations).series.flatMap(({ title, numbering, issn }) => [
      field('490', '1 ', ['a', title], ['x', issn], ['v', numbering]),
      field('830', ` ${nonFiling(title, record.title.language)}`, ['a', title], ['v', numbering]),
    ]),
  ];
}

/** With ISBD's punctuation, which puts a full stop even after a question mark. */
function title(tag: string, isAddedEntry: boolean, { text, subtitle, language }: Title): Field {
  const closed = (last: string): string => (last.endsWith('.') ? last : `${last}.`);
  const proper = text || NO_TITLE;
  return field(
    tag,
    `${Number(isAddedEntry)}${nonFiling(proper, language)}`,
    ['a', subtitle ? `${proper} :` : closed(proper)],
    ['b', subtitle && closed(subtitle)],
  );
}
