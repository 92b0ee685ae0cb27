import { accessOn } from './access';
import { pickFields } from './changes';
import type { RecordField, ThesisRecord } from './schema';
import { readClosure, saysOpen, sentencesOf, type Closure } from './values/access-wording';
import { isBefore, isFullDate } from './values/dates';
import { leavesOf, withoutBlankRows } from './walk';

// `access` decides who gets the files. But a record from another system may speak of access in many
// other places, and XMetaDiss even means only the national library's copy by it.

/** A sentence or a term, outside `access.kind` and its dates. */
interface Statement {
  path: string;
  text: string;
  isNote: boolean;
}

export type ClosingStatement = Statement & Closure;

const NOTES =
  /^(rightsStatements|otherLicences|serverAccess|useRestrictions|annotations|acceptanceNotes)|^(access|files\.\d+)\.note|\.descriptions\./;
const PROSE = /^(abstracts|keywords|citations|sources|relations|extents|publicationType)/;

function statementsIn(record: ThesisRecord): Statement[] {
  return leavesOf({ ...record, authors: [], contributors: [] }).flatMap(({ path, value }) => {
    const isNote = NOTES.test(path);
    if (!isNote && !PROSE.test(path)) return [];
    return sentencesOf(value).map((text) => ({ path, text, isNote }));
  });
}

/** Those that have run out included. */
function closingStatements(record: ThesisRecord, today: string): ClosingStatement[] {
  const found = statementsIn(record).flatMap((statement) => {
    const closure = readClosure(statement.text.trim(), statement.isNote, today);
    return closure ? [{ ...statement, ...closure }] : [];
  });
  const end = lastDayOf([...found, ...(record.access.kind === 'embargo' ? [record.access] : [])]);
  return found.map((one) => (one.isEmbargo && !one.until ? { ...one, until: end } : one));
}

function lastDayOf(closures: Closure[]): string {
  return closures.reduce((last, { until }) => (until > last ? until : last), '');
}

/** What says that the files are closed at a time when `access` does not. */
export function contradictionsIn(record: ThesisRecord, today: string): ClosingStatement[] {
  const { kind, until: end, afterwards } = record.access;
  if (
    kind === 'readingRoom' ||
    kind === 'campus' ||
    (kind === 'embargo' && afterwards === 'readingRoom')
  )
    return [];
  const standing = closingStatements(record, today).filter(({ until }) => !isBefore(until, today));
  if (kind !== 'embargo' || isBefore(end, today)) return standing;
  return standing.filter(({ until, isForGood }) => isForGood || isBefore(end, until));
}

/** Staff's answer to a contradiction. It takes the place of all that said "closed". */
export function withAccessChosen(
  record: ThesisRecord,
  kind: ThesisRecord['access']['kind'],
  today: string,
): ThesisRecord {
  const until = record.access.until || lastDayOf(contradictionsIn(record, today));
  const cleared = without(record, closingStatements(record, today));
  return { ...cleared, access: { ...cleared.access, kind, until } };
}

/** The record with the access that holds today, and with nothing that says otherwise. In doubt, closed. */
export function withOneAccess(record: ThesisRecord, today: string): ThesisRecord {
  let access = accessOn(record.access, today);
  if (access.kind === 'open') {
    // What has no date of its own was said of the embargo, and has ended with it.
    const doubts = contradictionsIn(record, today).filter(
      ({ until, isForGood }) => record.access.kind === 'open' || until || isForGood,
    );
    if (doubts.length === 0)
      return without({ ...record, access }, closingStatements(record, today));
    access = doubts.every(({ until }) => isFullDate(until))
      ? { ...access, kind: 'embargo', until: lastDayOf(doubts), afterwards: 'open' }
      : { ...access, kind: 'readingRoom' };
  }
  return without({ ...record, access }, openingStatements(record, today));
}

/** What says, outside `access`, that the files are open. */
export function openingStatements(record: ThesisRecord, today: string): Statement[] {
  return statementsIn(record).filter(
    ({ text, isNote }) => isNote && saysOpen(text.trim()) && !readClosure(text, true, today),
  );
}

function without(record: ThesisRecord, statements: Statement[]): ThesisRecord {
  const fields = new Set(statements.map(({ path }) => path.split('.')[0] as RecordField));
  const changed = structuredClone(pickFields(record, [...fields]));
  for (const { path, text } of statements) {
    const keys = path.split('.');
    const key = keys.pop() ?? '';
    const holder = keys.reduce<unknown>(
      (whole, part) => (whole as Record<string, unknown>)[part],
      changed,
    ) as Record<string, string>;
    holder[key] = (holder[key] ?? '').replace(text.trim(), '').replace(/ {2,}/g, ' ').trim();
    // The text of such a row only explains its kind.
    if (key === 'kind' || key === 'type') holder.value = '';
  }
  return { ...record, ...withoutBlankRows(changed) };
}
