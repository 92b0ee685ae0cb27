import type { Actor } from '../access/actor';
import { authorise } from '../access/permissions';
import { db } from '../platform/runtime';
import { thesisRelations, toThesis, type Thesis } from './thesis';

export async function listOwnTheses(actor: Actor): Promise<Thesis[]> {
  authorise(actor, 'register');
  const rows = await db().thesis.findMany({
    where: { ownerId: actor.id, replacedBy: null },
    include: thesisRelations,
    orderBy: { updatedAt: 'desc' },
  });
  return rows.map(toThesis);
}
