import { isThesis } from '../../record/is-thesis';
import type { ThesisRecord } from '../../record/schema';
import { isDate } from '../../record/values/dates';
import type { Term } from '../../record/values/vocabularies';

// The vocabularies of the Confederation of Open Access Repositories.

export interface Concept {
  label: string;
  uri: string;
}

const conceptIn =
  (vocabulary: string) =>
  (code: string, label: string): Concept => ({
    label,
    uri: `http://purl.org/coar/${vocabulary}/c_${code}`,
  });

const right = conceptIn('access_right');
const type = conceptIn('resource_type');
const version = conceptIn('version');

/** COAR's embargo promises open access on a date. One that ends in the reading room does not. */
export function opensLater({ kind, until, afterwards }: ThesisRecord['access']): boolean {
  return kind === 'embargo' && afterwards === 'open' && isDate(until);
}

export function accessRight({ access }: ThesisRecord): Concept {
  if (access.kind === 'open') return right('abf2', 'open access');
  if (opensLater(access)) return right('f1cf', 'embargoed access');
  if (access.kind === 'campus' || access.kind === 'readingRoom')
    return right('16ec', 'restricted access');
  return right('14cb', 'metadata only access');
}

const MASTER = type('bdcc', 'master thesis');

const THESES: Partial<Record<Term<'level'>, Concept>> = {
  doctoral: type('db06', 'doctoral thesis'),
  master: MASTER,
  staatsexamen: MASTER,
  diplom: MASTER,
  lizentiat: MASTER,
  magister: MASTER,
  bachelor: type('7a1f', 'bachelor thesis'),
};

/** `convert` also meets what is no thesis. By DINI's type, in lower case. */
const OTHER_WORKS = new Map([
  ['article', type('6501', 'journal article')],
  ['book', type('2f33', 'book')],
  ['bookpart', type('3248', 'book part')],
  ['conferenceobject', type('c94f', 'conference object')],
  ['preprint', type('816b', 'preprint')],
  ['report', type('93fc', 'report')],
  ['workingpaper', type('8042', 'working paper')],
]);

export function resourceType(record: ThesisRecord): Concept {
  if (isThesis(record)) return THESES[record.levels[0] ?? 'other'] ?? type('46ec', 'thesis');
  return OTHER_WORKS.get(record.publicationType.toLowerCase()) ?? type('1843', 'other');
}

export const VERSIONS: Record<Term<'version'>, Concept> = {
  draft: version('b1a7d7d4d402bcce', 'AO'),
  submittedVersion: version('71e4c1898caa6e32', 'SMUR'),
  acceptedVersion: version('ab4af688f83e57aa', 'AM'),
  publishedVersion: version('970fb48d4fbd8a85', 'VoR'),
  updatedVersion: version('e19f295774971610', 'CVoR'),
};
