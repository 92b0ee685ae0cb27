import type { Actor } from '../access/actor';
import { authorise } from '../access/permissions';
import { AppError, hasCode } from '../platform/errors';
import { db, type Transaction } from '../platform/runtime';
import { takeDatestamp } from '../publication/clock';
import type { ThesisId } from '../record/values/reference';
import { changeThesis } from '../theses/change-thesis';
import { abandonUploads } from '../theses/files/uploads';
import { hasStaffWriting } from '../theses/review/comments';
import type { Thesis } from '../theses/thesis';
import { getBatch } from './batches';

export interface Undone {
  thesisId: number;
  title: string;
  outcome: 'deleted' | 'edited' | 'hasEdition';
}

export async function isImported({ id }: Thesis): Promise<boolean> {
  return (await db().origin.count({ where: { thesisId: id } })) > 0;
}

/** Deletes a thesis that should not have been imported, with all that staff have done to it. */
export async function deleteImport(actor: Actor, id: ThesisId): Promise<void> {
  await changeThesis(actor, id, 'import', async (thesis, transaction) => {
    if (!(await transaction.origin.count({ where: { thesisId: thesis.id } })))
      throw new AppError('notImported');
    if (await hasEdition(transaction, thesis)) throw new AppError('importHasEdition');
    return remove(transaction, thesis);
  });
}

/** Deletes the theses that a run brought. Those that staff have worked on stay, unless `force` is set. */
export async function* undoBatch(
  actor: Actor,
  batchId: number | string,
  { force = false, dryRun = false } = {},
): AsyncIterable<Undone> {
  authorise(actor, 'administer');
  const { id } = await getBatch(actor, batchId);
  for (const thesisId of await thesesOfBatch(id)) {
    let outcome: Undone['outcome'] = 'deleted';
    try {
      const { record } = await changeThesis(actor, thesisId, 'import', async (thesis, client) => {
        if (await hasEdition(client, thesis)) outcome = 'hasEdition';
        else if (!force && (await isWorkedOn(client, thesis))) outcome = 'edited';
        return outcome === 'deleted' && !dryRun ? remove(client, thesis) : undefined;
      });
      yield { thesisId, title: record.title.text, outcome };
    } catch (failure) {
      // Somebody else was quicker.
      if (!hasCode(failure, 'notFound')) throw failure;
    }
  }
  if (!dryRun) await db().importBatch.update({ where: { id }, data: { undoneAt: new Date() } });
}

/** Without a batch, all that were imported. */
export async function thesesOfBatch(batchId: number | undefined): Promise<number[]> {
  const origins = await db().origin.findMany({
    where: { batchId, removedKey: null },
    select: { thesisId: true },
    orderBy: { thesisId: 'asc' },
  });
  return origins.map(({ thesisId }) => thesisId);
}

async function hasEdition(transaction: Transaction, { id }: Thesis): Promise<boolean> {
  return (await transaction.thesis.count({ where: { replacesId: id } })) > 0;
}

async function isWorkedOn(transaction: Transaction, { id, revision }: Thesis): Promise<boolean> {
  const isAsImported = await transaction.origin.count({ where: { thesisId: id, revision } });
  return !isAsImported || hasStaffWriting(transaction, id);
}

/** Its origin stays, and so do its offers, as deletions. The stored files go with the hourly clearing. */
async function remove(transaction: Transaction, { id: thesisId }: Thesis): Promise<'delete'> {
  const { importKey } = await transaction.thesis.findUniqueOrThrow({ where: { id: thesisId } });
  // An earlier thesis may have gone by the same key.
  await transaction.origin.updateMany({
    where: { removedKey: importKey ?? '' },
    data: { removedKey: `${importKey} before ${thesisId}` },
  });
  await transaction.origin.update({
    where: { thesisId },
    data: { removedKey: importKey, batchId: null },
  });
  await abandonUploads(transaction, { thesisId });
  await transaction.version.deleteMany({ where: { thesisId } });
  await transaction.offer.updateMany({
    where: { thesisId, xml: { not: null } },
    data: { xml: null, datestamp: await takeDatestamp(transaction) },
  });
  return 'delete';
}
