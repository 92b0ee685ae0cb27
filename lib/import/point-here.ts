import type { Actor } from '../access/actor';
import { authorise } from '../access/permissions';
import { pointHere } from '../publication/identifiers';
import { changeThesis } from '../theses/change-thesis';
import { getBatch } from './batches';
import { thesesOfBatch } from './remove-import';

/** Has the URNs and DOIs of published imports lead here, of one batch or of all. Returns how many theses that concerns. */
export async function pointImportsHere(
  actor: Actor,
  batchId: string | undefined,
  { dryRun = false } = {},
): Promise<number> {
  authorise(actor, 'administer');
  const batch = batchId === undefined ? undefined : await getBatch(actor, batchId);
  let count = 0;
  for (const thesisId of await thesesOfBatch(batch?.id)) {
    await changeThesis(actor, thesisId, 'import', async ({ state }, transaction) => {
      const where = { thesisId, pointsHere: false };
      // It would lead from a page that works to one that is not there yet.
      if (state !== 'approved' || !(await transaction.identifier.count({ where })))
        return undefined;
      count++;
      if (dryRun) return undefined;
      await pointHere(transaction, thesisId);
      return { happening: { kind: 'pointedHere' }, isAside: true };
    });
  }
  return count;
}
