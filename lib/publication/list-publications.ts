import type { Actor } from '../access/actor';
import { authorise } from '../access/permissions';
import { getInstitution } from '../institution/get-institution';
import type { Prisma } from '../platform/generated/client';
import { db } from '../platform/runtime';
import { published, toPublication, withThesis, type Publication } from './publication';

/** Publications in the order of their ids, without holding them all in memory. */
export async function* listPublications(
  actor: Actor,
  where: Prisma.VersionWhereInput = {},
): AsyncIterable<Publication> {
  authorise(actor, 'export');
  const institution = await getInstitution();
  for (let lastId = 0; ;) {
    const rows = await db().version.findMany({
      where: { AND: [published, where, { thesisId: { gt: lastId } }] },
      include: withThesis,
      orderBy: { thesisId: 'asc' },
      take: 200,
    });
    if (rows.length === 0) return;
    for (const row of rows) {
      lastId = row.thesisId;
      yield toPublication(row, institution);
    }
  }
}
