import { Prisma } from '../platform/generated/client';
import { db } from '../platform/runtime';
import type { ThesisRecord } from '../record/schema';
import { END_OF_AUTHORS, wordsToFind, type Spellings } from '../record/search-text';
import { titlesOf } from '../record/titles';
import { displayName } from '../record/values/names';
import { sortTitleOf } from '../theses/queue-columns';
import type { Thesis } from '../theses/thesis';
import { nearPatterns } from './search';

export interface Duplicate {
  id: number;
  reason: 'sameFile' | 'similar';
}

/** For staff only: a candidate must learn nothing of another's thesis. */
export async function likelyDuplicates({ id, record, files }: Thesis): Promise<Duplicate[]> {
  const editions = await editionsOf(id);
  const sameFile = await db().thesis.findMany({
    where: {
      id: { notIn: editions },
      files: { some: { sha256: { in: files.map(({ sha256 }) => sha256) } } },
    },
    select: { id: true },
    take: 5,
  });
  const similar = await similarTo(record, editions);
  return [
    ...sameFile.map((other) => ({ id: other.id, reason: 'sameFile' as const })),
    ...similar
      .filter((other) => !sameFile.some((known) => known.id === other.id))
      .map((other) => ({ id: other.id, reason: 'similar' as const })),
  ];
}

/** The thesis itself, and all that came before or after it. */
async function editionsOf(id: number): Promise<number[]> {
  const rows = await db().$queryRaw<{ id: number }[]>`
    WITH RECURSIVE editions AS (
      SELECT id, "replacesId" FROM "Thesis" WHERE id = ${id}
      UNION
      SELECT next.id, next."replacesId" FROM editions
        JOIN "Thesis" next ON next.id = editions."replacesId" OR next."replacesId" = editions.id)
    SELECT id FROM editions`;
  return rows.map((row) => row.id);
}

async function similarTo(record: ThesisRecord, exceptIds: number[]): Promise<{ id: number }[]> {
  const [author] = record.authors;
  const [name] = longestWords(author ? author.family || displayName(author) : '');
  const title = sortTitleOf(record);
  if (!name || !title) return [];
  // Similarity is slow to work out, so the index first finds what shares the name and a telling word.
  const telling = longestWords(titlesOf(record).main.text).slice(0, 3).flat().map(whole);
  const names =
    name[0].length >= 6 ? [...nearPatterns(name[0]), ...name.map(whole)] : name.map(whole);
  const hasTellingWord = Prisma.join(
    telling.map((word) => Prisma.sql`"searchText" LIKE ${word}`),
    ' OR ',
  );
  // The equal title is for scripts in which the database's locale sees no letters, and so no trigrams.
  return db().$queryRaw`
    WITH near AS MATERIALIZED (
      SELECT id, split_part("searchText", ${END_OF_AUTHORS}, 1) AS authors,
        ${withShortUmlauts(Prisma.sql`"sortTitle"`)} AS title
      FROM "Thesis"
      WHERE id <> ALL (${exceptIds}::int[]) AND "searchText" LIKE ANY (${names}::text[]) AND (${hasTellingWord}))
    SELECT id FROM near, ${withShortUmlauts(Prisma.sql`${title}::text`)} own
    WHERE authors LIKE ANY (${names}::text[]) AND (title = own OR similarity(title, own) > 0.6) LIMIT 5`;
}

const whole = (word: string): string => `% ${word} %`;

function longestWords(text: string): Spellings[] {
  return wordsToFind(text).toSorted(([one], [other]) => other.length - one.length);
}

/** "Zoelle" is the same title as "Zölle", which is sorted as `zolle`. */
function withShortUmlauts(title: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`regexp_replace(${title}, '(?<=[aou])e', '', 'g')`;
}
