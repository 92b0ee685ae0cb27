import type { ThesisRecord } from '../../record/schema';
import { licenceUrl } from '../../record/values/vocabularies';
import { hasOwnLimit } from '../access-limit';
import { germanDate, joined } from '../cataloguing';
import { element, requiredElement, type Content } from '../xml';
import type { Edition } from './editions';
import { textOrUri } from './value-types';

// No edition has an element for an embargo's end. The libraries read it from German text.
export const READING_ROOM = 'Nur im Lesesaal zugänglich';
export const CAMPUS = 'Nur im Campusnetz zugänglich';

/** `dc:rights` and `dcterms:accessRights`: the terms on the library's own server. */
export function statedRights(
  { licence, rightsStatements, serverAccess }: ThesisRecord,
  edition: Edition,
): Content {
  const statement = (text: string): Content =>
    element('dc:rights', { 'xsi:type': textOrUri(text) }, text);
  return [
    edition === 2.0 && licence && statement(licenceUrl(licence)),
    // Switzerland marks `dc:rights` as not in use.
    edition >= 2.0 && rightsStatements.map(statement),
    serverAccess.map(({ kind, value }) =>
      requiredElement(
        'dcterms:accessRights',
        { 'xsi:type': 'ddb:access', 'ddb:type': textOrUri(value), 'ddb:kind': kind || 'unknown' },
        value,
      ),
    ),
  ];
}

/** `ddb:rights`: who may read the national library's copy. */
export function archiveRights({ access }: ThesisRecord, edition: Edition): Content {
  const rights = (kind: string, statement = ''): Content =>
    requiredElement('ddb:rights', { 'ddb:kind': kind }, joined('. ', statement, access.note));

  if (access.kind === 'open') return rights('free');
  if (hasOwnLimit(access)) return rights('domain');
  if (access.kind === 'readingRoom') return rights('domain', READING_ROOM);
  if (access.kind === 'campus') return rights('domain', CAMPUS);
  if (access.kind !== 'embargo') return rights('unknown');

  const blocked = `Gesperrt bis: ${germanDate(access.until)}`;
  const opens = access.afterwards === 'open';
  if (edition >= 2.0) return rights('blocked', `${blocked}, danach „${opens ? 'free' : 'domain'}“`);
  return rights('domain', opens ? blocked : `${blocked}, danach nur im Lesesaal zugänglich`);
}

/** A Creative Commons licence by name: `cc-by-4.0`. */
export function withVersion(licence: string): string {
  return `${licence}-${licence === 'cc0' ? '1.0' : '4.0'}`;
}

/** `ddb:licence`, which only the current edition has. */
export function licences({ access, licence, otherLicences }: ThesisRecord): Content {
  const entry = (type: string, value: string | false): Content =>
    element('ddb:licence', { 'ddb:licenceType': type }, value);
  return [
    entry('access', access.kind !== 'unknown' && (access.kind === 'open' ? 'OA' : 'nOA')),
    entry('cc', licence.startsWith('cc') && withVersion(licence)),
    entry('URL', licence && licenceUrl(licence)),
    otherLicences.map(({ type, value }) => entry(type || 'otherScheme', value)),
  ];
}
