import { Prisma } from '../platform/generated/client';
import { db } from '../platform/runtime';
import { indexEndedEmbargoes } from '../publication/catalogue-entry';
import { partToFind, wordsToFind, type Spellings } from '../record/search-text';
import { facets, type Facet, type Selection } from './selection';

const MOST_WORDS = 12;
/** With several words, each abstract that has the rarest must be read. Common ones would have a search read them all. */
export const MOST_ABSTRACTS = 2_000;

/** The entries that a selection stands for. */
export interface Matches {
  /** A condition on `CatalogueEntry`. */
  where: Prisma.Sql;
  words: Spellings[];
  /** The words are so common that only titles, names and subjects count. */
  skipsAbstracts: boolean;
}

export async function findMatches(selection: Selection): Promise<Matches> {
  await indexEndedEmbargoes();
  const words = wordsToFind(selection.q).slice(0, MOST_WORDS);
  const filters = facets.flatMap((facet) => (selection[facet] ? has(facet, selection[facet]) : []));
  const matching = (...search: Prisma.Sql[]): Matches => ({
    where: Prisma.join([...filters, ...search, IS_LISTED], ' AND '),
    words,
    skipsAbstracts: false,
  });
  if (words.length === 0) return matching();

  const inAbstractsToo = (among: Prisma.Sql): Matches =>
    matching(Prisma.sql`"thesisId" IN (
      SELECT "thesisId" FROM "Version" WHERE "isCurrent" AND ${among} AND ${hasAll('searchText', words)})`);
  // The filters have no say in this, so that a count is still true once its link has been followed.
  const ids = await thesesWithRarest(words);
  if (!ids)
    return selection.abstracts
      ? inAbstractsToo(Prisma.sql`true`)
      : { ...matching(hasAll('words', words)), skipsAbstracts: true };
  const among = Prisma.sql`"thesisId" = ANY (${ids}::int[])`;
  return words.length === 1 ? matching(among) : inAbstractsToo(among);
}

/** Nothing if every word is common. Long words are tried first, and a rare one will do. */
async function thesesWithRarest(words: Spellings[]): Promise<number[] | undefined> {
  let fewest: number[] | undefined;
  for (const spellings of words.toSorted(([one], [other]) => other.length - one.length)) {
    const ids = await thesesWith(spellings);
    if (ids && (!fewest || ids.length < fewest.length)) fewest = ids;
    if (fewest && fewest.length < MOST_ABSTRACTS / 4) break;
  }
  return fewest;
}

/** Nothing if the word is common. A thesis comes once for each of its words that contains this one. */
async function thesesWith(spellings: Spellings): Promise<number[] | undefined> {
  const mostRows = 2 * MOST_ABSTRACTS;
  // The inner array and OFFSET hold the planner to this order: the words, and then the versions of each.
  const [{ ids }] = await db().$queryRaw<[{ ids: number[] }]>`
    SELECT ARRAY(
      SELECT "thesisId"
      FROM unnest(ARRAY(SELECT hash FROM "Word" WHERE ${hasAll('text', [spellings])})) hash,
        LATERAL (SELECT "thesisId", "isCurrent" FROM "Version" WHERE word_hashes("searchText") @> ARRAY[hash] OFFSET 0) version
      WHERE "isCurrent" AND ${IS_LISTED} LIMIT ${mostRows}) AS ids`;
  const distinct = [...new Set(ids)];
  return ids.length < mostRows && distinct.length <= MOST_ABSTRACTS ? distinct : undefined;
}

/** As `listed` says it. The exceptions are few and have indexes, so this is quicker than a join. */
const IS_LISTED = Prisma.sql`"thesisId" NOT IN (
  SELECT id FROM "Thesis" WHERE state < 'approved' OR state > 'approved'
  UNION ALL SELECT "replacesId" FROM "Thesis" WHERE "replacesId" IS NOT NULL)`;

export function holdsSeveral(facet: Facet): boolean {
  return facet === 'subject' || facet === 'language';
}

function has(facet: Facet, value: string): Prisma.Sql {
  const column = Prisma.raw(facet);
  return holdsSeveral(facet)
    ? Prisma.sql`${value} = ANY (string_to_array(${column}, ' '))`
    : Prisma.sql`${column} = ${value}`;
}

type Column = 'searchText' | 'words' | 'heading' | 'text';

function hasAll(column: Column, words: Spellings[]): Prisma.Sql {
  return Prisma.join(
    words.map((spellings) => hasAny(column, spellings.map(partToFind))),
    ' AND ',
  );
}

// Searchable text is letters, digits and spaces, so nothing in it needs escaping in a pattern.
function hasAny(column: Column, parts: string[]): Prisma.Sql {
  const likes = parts.map((part) => Prisma.sql`${Prisma.raw(`"${column}"`)} LIKE ${`%${part}%`}`);
  return Prisma.sql`(${Prisma.join(likes, ' OR ')})`;
}

/** An order: by where the words stand, and then the shorter title, of which they are the greater part. */
export function byRelevance(words: Spellings[]): Prisma.Sql {
  const scores = words.map((spellings) => {
    const [wholes, parts] = [spellings.map((word) => ` ${word} `), spellings.map(partToFind)];
    return Prisma.sql`CASE WHEN ${hasAny('heading', wholes)} THEN 4
      WHEN ${hasAny('heading', parts)} THEN 2 WHEN ${hasAny('words', parts)} THEN 1 ELSE 0 END`;
  });
  return Prisma.sql`${Prisma.join(scores, ' + ')} DESC, octet_length(heading)`;
}
