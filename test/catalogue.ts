import { searchCatalogue } from '../lib/catalogue/search-catalogue';
import { readSelection } from '../lib/catalogue/selection';

/** The public list, as `/records?q=…&page=…` with any further query gives it. */
export function searchPublications(q, page = 1, query = {}) {
  return searchCatalogue(readSelection({ q, ...query }), page);
}
