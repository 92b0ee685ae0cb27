import { cleanLine } from '../record/values/text';

export const facets = ['year', 'faculty', 'subject', 'degree', 'language', 'access'] as const;
export type Facet = (typeof facets)[number];

export const sorts = ['relevance', 'newest', 'oldest'] as const;
export type Sort = (typeof sorts)[number];

/** Which theses a visitor asks for, and in what order. Each key is a name in the address, and may be empty. */
export interface Selection extends Record<Facet, string> {
  q: string;
  /** Abstracts are searched however common the words are. */
  abstracts: 'always' | '';
  sort: Sort | '';
}

type Query = Partial<Record<string, string>>;

const LONGEST_VALUE = 200;

export function readSelection(query: Query): Selection {
  const read = (name: string): string =>
    [...cleanLine(query[name] ?? '')].slice(0, LONGEST_VALUE).join('');
  return {
    q: read('q'),
    abstracts: query.abstracts === 'always' ? 'always' : '',
    ...(Object.fromEntries(facets.map((facet) => [facet, read(facet)])) as Record<Facet, string>),
    sort: sorts.find((sort) => sort === query.sort) ?? '',
  };
}

export function sortOf({ q, sort }: Selection): Sort {
  if (sort === 'newest' || sort === 'oldest') return sort;
  return q ? 'relevance' : 'newest';
}

export function toQuery(selection: Partial<Selection>): Record<string, string> {
  return Object.fromEntries(Object.entries(selection).filter(([, value]) => value));
}

export function listAddress(selection: Partial<Selection>): string {
  return withQuery('/records', selection);
}

export function feedAddress(selection: Partial<Selection>): string {
  return withQuery('/records/feed', { ...selection, sort: '' });
}

function withQuery(path: string, selection: Partial<Selection>): string {
  const query = String(new URLSearchParams(toQuery(selection)));
  return query ? `${path}?${query}` : path;
}
