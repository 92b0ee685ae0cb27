import type { Country } from './institution';
import type { ThesisRecord } from './schema';
import { subjectGroupOf } from './values/ddc';

/** How often the texts of the standards let an element stand. No schema has this limit. */
export const MOST_REPETITIONS = 10;

/** Those that are stated, or else those that hold the record's DDC numbers. */
export function subjectGroupsOf(record: ThesisRecord, country: Country): string[] {
  return record.subjectGroups.length > 0 ? record.subjectGroups : groupsOfNumbers(record, country);
}

/** For the ÖNB, to which the lettered groups alone will not do. */
export function withNumberedGroup(record: ThesisRecord): string[] {
  const { subjectGroups } = record;
  return subjectGroups.some(isNumbered)
    ? subjectGroups
    : [...groupsOfNumbers(record, 'at'), ...subjectGroups];
}

export const isNumbered = (group: string): boolean => /^\d{3}/.test(group);

function groupsOfNumbers({ classifications }: ThesisRecord, country: Country): string[] {
  const groups = classifications.flatMap(
    ({ scheme, value }) => (scheme === 'DDC' && subjectGroupOf(value, country)) || [],
  );
  return [...new Set(groups)];
}

/** The subjects that Switzerland gets, subject groups first. The others are blanked, so that no path moves. */
export function withTenSubjects(record: ThesisRecord): ThesisRecord {
  const sent = new Set<string>();
  const fits = (scheme: string, value: string): boolean => {
    if (value && sent.size < MOST_REPETITIONS) sent.add(`${scheme} ${value}`);
    return sent.has(`${scheme} ${value}`);
  };
  return {
    ...record,
    subjectGroups: record.subjectGroups.map((group) => (fits('DDC', group) ? group : '')),
    keywords: record.keywords.map((keyword) => (fits('', keyword) ? keyword : '')),
    classifications: record.classifications.map((row) =>
      fits(row.scheme, row.value || row.gnd) ? row : { scheme: '', value: '', gnd: '' },
    ),
  };
}
