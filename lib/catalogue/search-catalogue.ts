import { countFacets, type Counts } from './count-facets';
import { listMatches, type Listing } from './list-matches';
import { findMatches, type Matches } from './matches';
import { sortOf, type Selection } from './selection';

const PAGE_SIZE = 20;

export interface CataloguePage extends Counts, Omit<Matches, 'where'> {
  publications: Listing[];
  pages: number;
}

/** The public list. It is the same for every visitor, staff included. */
export async function searchCatalogue(selection: Selection, page: number): Promise<CataloguePage> {
  const matches = await findMatches(selection);
  const [counts, publications] = await Promise.all([
    countFacets(matches),
    listMatches(matches, sortOf(selection), { size: PAGE_SIZE, page }),
  ]);
  const { words, skipsAbstracts } = matches;
  const pages = Math.ceil(counts.total / PAGE_SIZE);
  return { ...counts, publications, pages, words, skipsAbstracts };
}
