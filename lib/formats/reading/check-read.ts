import { checkRecord } from '../../profiles/check-record';
import type { Finding } from '../../profiles/finding';
import { accessIsUncontradicted } from '../../profiles/rules/rights';
import { wordingIsPlain } from '../../profiles/rules/wording';
import type { Country } from '../../record/institution';
import { today } from '../../record/values/calendar';
import { statedFactsAreSound } from './check-stated';
import type { Lines, ReadRecord } from './read-record';
import { byLine, findingList } from './report';

/** All that a national library would object to in a record as it stands in its file, by line. */
export function checkRead(read: ReadRecord, profile: Country): Finding[] {
  if (read.refused) return read.findings;
  return byLine([
    ...(read.objections[profile] ?? []),
    ...read.findings,
    ...withLines(read, checkRecord(read.record, profile)),
    ...withLines(read, [...statedFactsAreSound(read.record)]),
    ...withLines(read, accessIsUncontradicted(read.record, today())),
    ...withLines(read, [...wordingIsPlain(read.record)].filter(isNews)),
  ]);
}

/** The reader has told of each replacement sign. */
function isNews({ params }: Finding): boolean {
  return !String(params?.value).includes('\uFFFD');
}

/** Gives findings about a record the lines that their values were read from. */
export function withLines(read: ReadRecord, findings: Finding[]): Finding[] {
  const located = findingList();
  for (const finding of findings) located.report(finding, lineOf(finding.path, read));
  return located.findings;
}

/** What is missing has no line, so it gets that of the nearest thing around it. */
function lineOf(path: string, read: ReadRecord): number {
  let { line } = read;
  let lines: Lines | undefined = read.lines;
  for (const key of path.split('.')) {
    lines = lines?.parts?.[key];
    line = lines?.line ?? line;
  }
  return line;
}
