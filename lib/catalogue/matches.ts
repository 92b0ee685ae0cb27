import { Prisma } from '../platform/generated/client';
import { db } from '../platform/runtime';
import { indexEndedEmbargoes } from '../publication/catalogue-entry';
import { partToFind, wordsToFind, type Spellings } from '../record/search-text';
import { facets, type Facet, type Selection } from './selection';

const MOST_WORDS = 12;
/** Each abstract that seems to match must be read, so a common word would have a search read them all. */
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

  const anywhere = Prisma.sql`
    SELECT "thesisId" FROM "Version" WHERE "isCurrent" AND ${hasAll('searchText', words)}`;
  if (selection.abstracts) return matching(Prisma.sql`"thesisId" IN (${anywhere})`);
  // The filters have no say in this, so that a count is still true once its link has been followed.
  const found = await db().$queryRaw<{ thesisId: number }[]>`
    ${anywhere} AND ${IS_LISTED} LIMIT ${MOST_ABSTRACTS + 1}`;
  if (found.length > MOST_ABSTRACTS)
    return { ...matching(hasAll('words', words)), skipsAbstracts: true };
  return matching(Prisma.sql`"thesisId" = ANY (${found.map(({ thesisId }) => thesisId)}::int[])`);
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

type Column = 'searchText' | 'words' | 'heading';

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
