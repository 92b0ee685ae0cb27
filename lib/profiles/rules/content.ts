import { limits } from '../../record/limits';
import type { ThesisRecord } from '../../record/schema';
import { subjectGroupCodes } from '../../record/values/code-lists';
import { isUrl } from '../../record/values/identifiers';
import { filledRows } from '../../record/walk';
import { error, warning, type Finding } from '../finding';
import { withinLength } from './titles';

export function* contentIsSound(record: ThesisRecord): Iterable<Finding> {
  const languages = new Set<string | undefined>();
  for (const { row, path } of filledRows(record.abstracts, 'abstracts')) {
    yield* withinLength(row.text, `${path}.text`, limits.abstractCharacters);
    const language = row.language || record.languages[0];
    if (languages.has(language)) yield warning('abstractLanguageRepeated', `${path}.language`);
    languages.add(language);
  }
  for (const { row, path } of filledRows(record.tablesOfContents, 'tablesOfContents')) {
    yield* withinLength(row.text, `${path}.text`, limits.abstractCharacters);
  }
  for (const value of record.subjectGroups) {
    if (!subjectGroupCodes.includes(value))
      yield error('subjectGroupUnknown', 'subjectGroups', { value });
  }
}

export function* subjectGroupIsChosen(record: ThesisRecord): Iterable<Finding> {
  if (record.subjectGroups.length === 0) yield error('subjectGroupMissing', 'subjectGroups');
}

/** An abstract may be an address, but may not hold one. */
export function* abstractsStandAlone({ abstracts }: ThesisRecord): Iterable<Finding> {
  for (const { row, path } of filledRows(abstracts, 'abstracts')) {
    if (!isUrl(row.text) && /https?:\/\/|\bwww\.|<(a|img) |!\[|\\includegraphics/i.test(row.text))
      yield warning('abstractHasLinks', `${path}.text`);
  }
}
