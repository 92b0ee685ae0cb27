import type { ThesisRecord } from '../record/schema';
import { subjectGroupCodes } from '../record/values/code-lists';
import { addDays, isFullDate } from '../record/values/dates';
import { isDoi, isUrl } from '../record/values/identifiers';
import type { Term } from '../record/values/vocabularies';
import { hasOwnLimit } from './access-limit';

// How a catalogue words what XMetaDiss has elements for. All three libraries catalogue in German.

export const LEVEL_NAMES: Record<Term<'level'>, string> = {
  doctoral: 'Dissertation',
  habilitation: 'Habilitationsschrift',
  master: 'Masterarbeit',
  bachelor: 'Bachelorarbeit',
  postDoctoral: 'Postdoktorale Arbeit',
  staatsexamen: 'Staatsexamensarbeit',
  diplom: 'Diplomarbeit',
  lizentiat: 'Lizentiatsarbeit',
  magister: 'Magisterarbeit',
  other: 'Hochschulschrift',
};

export function joined(separator: string, ...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(separator);
}

/** "ISBN 978-…": for elements that have no attribute for the scheme. An address speaks for itself. */
export function labelled(scheme: string, value: string): string {
  return value && joined(' ', !isUrl(value) && scheme !== 'other' && scheme, value);
}

/** 31.10.2035 */
export function germanDate(date: string): string {
  return date.split('-').reverse().join('.');
}

const ACCESS: Partial<Record<Term<'access'> | '', string>> = {
  open: 'frei zugänglich',
  campus: 'nur im Campusnetz zugänglich',
  readingRoom: 'nur im Lesesaal zugänglich',
};

export function isRestricted({ kind }: ThesisRecord['access']): boolean {
  return kind === 'campus' || kind === 'readingRoom' || kind === 'embargo';
}

/** "Volltext gesperrt bis 31.10.2035, danach nur im Lesesaal zugänglich", and the note. */
export function accessStatement(access: ThesisRecord['access']): string {
  const { kind, until, afterwards, note } = access;
  if (hasOwnLimit(access)) return `Volltext nicht frei zugänglich. ${note}`;
  const statement =
    kind === 'embargo'
      ? joined(', danach ', joined(' bis ', 'gesperrt', germanDate(until)), ACCESS[afterwards])
      : ACCESS[kind];
  return joined('. ', statement && `Volltext ${statement}`, note);
}

/** The first day after an embargo. */
export function releaseDate({ until }: ThesisRecord['access']): string {
  return isFullDate(until) ? addDays(until, 1) : until;
}

/** The addresses under which the persistent identifiers resolve. */
export function resolverUrls({
  urn,
  doi,
  handle,
}: Pick<ThesisRecord, 'urn' | 'doi' | 'handle'>): Record<'urn' | 'doi' | 'handle', string> {
  return {
    urn: urn && `https://nbn-resolving.org/${asPath(urn)}`,
    doi: doi && `https://doi.org/${asPath(doi)}`,
    handle: handle && `https://hdl.handle.net/${asPath(handle)}`,
  };
}

const GROUPS_WITHOUT_NUMBER = new Map([
  ['B', '800'],
  ['K', '800'],
  ['S', '370'],
]);

/** The one of DDC's hundred divisions that holds a subject group: 330 for 333.7. */
export function ddcDivision(group: string): string {
  if (!subjectGroupCodes.includes(group)) return group;
  return GROUPS_WITHOUT_NUMBER.get(group) ?? `${group.slice(0, 2)}0`;
}

export function fundingNotes({ funders }: ThesisRecord): string[] {
  return funders.map(({ name, grant }) => `Förderung: ${joined(', ', name, grant)}`);
}

/** For formats without DataCite's relations, the related DOIs join those of Dublin Core. */
export function relationsWithDois({
  relations,
  relatedIdentifiers,
}: ThesisRecord): ThesisRecord['relations'] {
  const dois = relatedIdentifiers.filter(({ type, value }) => type === 'DOI' && isDoi(value));
  return [
    ...relations,
    ...dois.map(({ relation, value }) => ({
      type: relation === 'HasPart' ? ('hasPart' as const) : ('relation' as const),
      scheme: 'URI' as const,
      value: `https://doi.org/${asPath(value)}`,
    })),
  ];
}

function asPath(identifier: string): string {
  return encodeURI(identifier).replace(/[#?]/g, encodeURIComponent);
}
