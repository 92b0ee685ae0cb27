import { db } from '../platform/runtime';
import { holdsSeveral, type Matches } from './matches';
import { facets, type Facet } from './selection';

export interface FacetValue {
  value: string;
  count: number;
}

export interface Counts {
  total: number;
  /** Years from the latest, and all else from the commonest. */
  values: Record<Facet, FacetValue[]>;
}

/** Null for the facets that its grouping set leaves out. */
type Group = Record<Facet, string | null> & { count: number };

export async function countFacets({ where }: Matches): Promise<Counts> {
  // Each set costs a look-up for every entry. These two have few enough groups to be added up here.
  const groups = await db().$queryRaw<Group[]>`
    SELECT year, degree, access, language, faculty, subject, count(*)::int
    FROM "CatalogueEntry" WHERE ${where}
    GROUP BY GROUPING SETS ((year, degree, access, language), (faculty, subject))`;
  return {
    total: groups.reduce((sum, { year, count }) => sum + (year === null ? 0 : count), 0),
    values: Object.fromEntries(
      facets.map((facet) => [facet, valuesOf(facet, groups)]),
    ) as Counts['values'],
  };
}

function valuesOf(facet: Facet, groups: Group[]): FacetValue[] {
  const counts = new Map<string, number>();
  for (const { [facet]: stored, count } of groups) {
    if (!stored) continue;
    for (const value of holdsSeveral(facet) ? stored.split(' ') : [stored])
      counts.set(value, (counts.get(value) ?? 0) + count);
  }
  return [...counts]
    .map(([value, count]) => ({ value, count }))
    .sort((one, other) =>
      facet === 'year'
        ? Number(other.value) - Number(one.value)
        : other.count - one.count || one.value.localeCompare(other.value),
    );
}
