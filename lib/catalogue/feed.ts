import { citedFacts } from '../formats/citation/cite';
import { element, requiredElement, toDocument, type Content } from '../formats/xml';
import { getInstitution } from '../institution/get-institution';
import { runtime } from '../platform/runtime';
import { languageTag } from '../record/values/languages';
import { displayName } from '../record/values/names';
import { listMatches, type Listing } from './list-matches';
import { findMatches } from './matches';
import { facets, feedAddress, listAddress, type Selection } from './selection';

const NEWEST = 50;

/** The newest theses of a selection, as Atom. */
export async function writeFeed(selection: Selection, title: string): Promise<string> {
  const { baseUrl } = runtime();
  const { university, libraryName } = await getInstitution();
  const matches = await findMatches(selection);
  const theses = await listMatches(matches, 'newest', { size: NEWEST, page: 1 });
  const address = `${baseUrl}${feedAddress(selection)}`;
  const chosen = [selection.q, ...facets.map((facet) => selection[facet])];
  return toDocument(
    requiredElement(
      'feed',
      { xmlns: 'http://www.w3.org/2005/Atom' },
      element('id', {}, address),
      element('title', {}, [title, university, ...chosen].filter(Boolean).join(' · ')),
      element('updated', {}, (theses[0]?.publishedAt ?? new Date()).toISOString()),
      element('author', {}, element('name', {}, libraryName)),
      requiredElement('link', { rel: 'self', href: address }),
      requiredElement('link', { href: `${baseUrl}${listAddress(selection)}` }),
      theses.map(entry),
    ),
  );
}

function entry({ record, publishedAt }: Listing): Content {
  const [abstract] = record.abstracts;
  return element(
    'entry',
    {},
    element('id', {}, record.url),
    requiredElement('title', {}, citedFacts(record).title),
    requiredElement('link', { href: record.url }),
    element('published', {}, publishedAt.toISOString()),
    // Feed readers sort by this one, so a correction must not move it.
    element('updated', {}, publishedAt.toISOString()),
    record.authors.map((author) => element('author', {}, element('name', {}, displayName(author)))),
    abstract && element('summary', { 'xml:lang': languageTag(abstract.language) }, abstract.text),
  );
}
