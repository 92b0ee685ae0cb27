import type { Prisma } from '../platform/generated/client';
import { checkRegistration } from '../profiles/check-registration';
import { isError } from '../profiles/finding';
import { differsFrom, type Version } from '../publication/versions';
import type { Circumstances } from '../record/complete';
import { gapsOf } from '../record/gaps';
import type { ThesisRecord } from '../record/schema';
import { searchable, searchTextOf } from '../record/search-text';
import { titlesOf } from '../record/titles';
import { isDate, isFullDate } from '../record/values/dates';
import type { Thesis } from './thesis';

/** An index takes only short values. */
function shortened(text: string): string {
  return [...text].slice(0, 200).join('');
}

export function sortTitleOf(record: ThesisRecord): string {
  return shortened(searchable(titlesOf(record).main.text));
}

/** What the queue filters and sorts by. Without circumstances, the findings are not counted anew. */
export function queueColumns(
  record: ThesisRecord,
  circumstances?: Circumstances,
): Partial<Prisma.ThesisCreateManyInput> {
  const { access, dateAccepted } = record;
  const findings = circumstances && checkRegistration(record, circumstances);
  const errorCount = findings?.filter(isError).length;
  return {
    searchText: searchTextOf(record),
    sortTitle: sortTitleOf(record),
    faculty: shortened(record.grantors[0]?.departments[0]?.name ?? ''),
    level: record.levels[0] ?? '',
    year: isDate(dateAccepted) ? dateAccepted.slice(0, 4) : '',
    embargoUntil: access.kind === 'embargo' && isFullDate(access.until) ? access.until : null,
    gaps: gapsOf(record),
    errorCount,
    warningCount: findings && findings.length - (errorCount ?? 0),
  };
}

/** The queue filters an approved thesis by what the public sees of it. */
export function publishedColumns(
  version: Version,
  thesis: Thesis,
): Partial<Prisma.ThesisCreateManyInput> {
  const { faculty, level, year, embargoUntil, gaps } = queueColumns(version.record);
  return { faculty, level, year, embargoUntil, gaps, hasCorrection: differsFrom(version, thesis) };
}
