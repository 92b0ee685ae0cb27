import type { ThesisRecord } from '../../record/schema';
import { subjectGroupCodes } from '../../record/values/code-lists';
import { groupIn } from '../../record/values/ddc';
import { PUBLICATION_TYPES } from '../xmetadiss/editions';

/** DINI's terms of 2010, which `info:eu-repo` shares and harvesters know best. */
export function documentType({ levels }: ThesisRecord): string {
  return PUBLICATION_TYPES[levels[0] ?? 'other'][2.0];
}

export function versionOf({ version }: ThesisRecord): string {
  return version || 'publishedVersion';
}

export function diniSubjects({ subjectGroups }: ThesisRecord): string[] {
  const listed = subjectGroups.filter((code) => subjectGroupCodes.includes(code));
  return [...new Set(listed.map((code) => `ddc:${groupIn('de', code)}`))];
}

export function diniTypes(record: ThesisRecord): string[] {
  return [`doc-type:${documentType(record)}`, `status-type:${versionOf(record)}`];
}

/** The OAI-PMH sets that the DINI certificate wants a record to be in. */
export function diniSets(record: ThesisRecord): string[] {
  const access = record.access.kind === 'open' ? ['open_access'] : [];
  return [...access, ...diniSubjects(record), ...diniTypes(record)];
}
