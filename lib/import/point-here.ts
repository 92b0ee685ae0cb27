import type { Actor } from '../access/actor';
import { authorise } from '../access/permissions';
import { pointHere } from '../publication/identifiers';
import { changeThesis } from '../theses/change-thesis';
import { getBatch } from './batches';
import { thesesOfBatch } from './remove-import';

/** Has the URNs and DOIs of imported theses lead here, of one batch or of all. Returns how many theses that concerns. */
export async function pointImportsHere(
  actor: Actor,
  batchId: string | undefined,
  { dryRun = false } = {},
): Promise<number> {
  authorise(actor, 'administer');
  const batch = batchId === undefined ? undefined : await getBatch(actor, batchId);
  let count = 0;
  for (const thesisId of await thesesOfBatch(batch?.id)) {
    await changeThesis(actor, thesisId, 'import', async (_, transaction) => {
      const where = { thesisId, pointsHere: false };
      if (!(await transaction.identifier.count({ where }))) return undefined;
      count++;
      if (!dryRun) await pointHere(transaction, thesisId);
      return undefined;
    });
  }
  return count;
}
