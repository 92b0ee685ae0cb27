import { getInstitution } from '../institution/get-institution';
import { Prisma } from '../platform/generated/client';
import { db } from '../platform/runtime';
import { listed, toPublication, withThesis, type Publication } from '../publication/publication';
import { byRelevance, type Matches } from './matches';
import type { Sort } from './selection';

export interface Listing extends Publication {
  /** The first publication, which no correction moves. */
  publishedAt: Date;
}

/** What is shown comes from the versions as they read today, and never from the entries. */
export async function listMatches(
  matches: Matches,
  sort: Sort,
  { size, page }: { size: number; page: number },
): Promise<Listing[]> {
  const institution = await getInstitution();
  const entries = await db().$queryRaw<{ thesisId: number; publishedAt: Date }[]>`
    SELECT "thesisId", "publishedAt" FROM "CatalogueEntry" WHERE ${matches.where}
    ORDER BY ${orderOf(sort, matches)} LIMIT ${size} OFFSET ${(page - 1) * size}`;
  const rows = await db().version.findMany({
    where: { ...listed, thesisId: { in: entries.map(({ thesisId }) => thesisId) } },
    include: withThesis,
  });
  return entries.flatMap(({ thesisId, publishedAt }) => {
    const row = rows.find((version) => version.thesisId === thesisId);
    return row ? { ...toPublication(row, institution), publishedAt } : [];
  });
}

function orderOf(sort: Sort, { words }: Matches): Prisma.Sql {
  if (sort === 'oldest') return Prisma.sql`"publishedAt", "thesisId"`;
  const newest = Prisma.sql`"publishedAt" DESC, "thesisId" DESC`;
  return sort === 'relevance' && words.length > 0
    ? Prisma.sql`${byRelevance(words)}, ${newest}`
    : newest;
}
