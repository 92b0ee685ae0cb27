import type { Actor } from '../access/actor';
import { authorise } from '../access/permissions';
import { db } from '../platform/runtime';
import { today } from '../record/values/calendar';
import { addDays } from '../record/values/dates';
import { entriesOf, type QueueEntry } from './queue';

export const ENDING_DAYS = 90;

/** The next to end, whenever the theses were approved. */
export async function listEndingEmbargoes(actor: Actor): Promise<QueueEntry[]> {
  authorise(actor, 'review');
  const ending = await db().version.findMany({
    where: {
      isCurrent: true,
      thesis: { state: 'approved', replacedBy: null },
      embargoUntil: { gte: today(), lte: addDays(today(), ENDING_DAYS) },
    },
    orderBy: { embargoUntil: 'asc' },
    select: { thesisId: true },
    take: 50,
  });
  return entriesOf(ending.map(({ thesisId }) => thesisId));
}
