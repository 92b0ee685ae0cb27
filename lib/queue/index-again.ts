import { db } from '../platform/runtime';
import { indexPublication } from '../publication/catalogue-entry';
import { currentVersion } from '../publication/versions';
import { searchTextOf } from '../record/search-text';
import { readStoredRecord } from '../record/stored';
import type { TaskData } from '../tasks/kinds';
import { queueTask } from '../tasks/queue-task';
import { publishedColumns, sortTitleOf } from '../theses/queue-columns';
import { thesisRelations, toThesis } from '../theses/thesis';

const BATCH = 100;

/**
 * Writes the search columns of some theses anew, newest first, and queues a task for the rest.
 * Nothing else changes, and no lock outlasts a row. A row that cannot be read keeps what it has.
 */
export async function indexAgain({ fromId }: TaskData['indexing']): Promise<void> {
  const theses = await db().thesis.findMany({
    where: { id: { lte: fromId } },
    orderBy: { id: 'desc' },
    take: BATCH,
    select: {
      record: true,
      schemaVersion: true,
      id: true,
      revision: true,
      updatedAt: true,
      approvedAt: true,
    },
  });
  for (const { id, revision, updatedAt, approvedAt, ...thesis } of theses) {
    const { record, unreadable } = readStoredRecord(thesis);
    if (!unreadable)
      await db().thesis.updateMany({
        // Whoever has changed it meanwhile has indexed it too.
        where: { id, revision, updatedAt },
        data: { searchText: searchTextOf(record), sortTitle: sortTitleOf(record), updatedAt },
      });
    if (approvedAt) await indexPublication(id);
  }
  // A migration can only compare the JSON, in which a blank row is a difference too.
  const flagged = await db().thesis.findMany({
    where: { id: { in: theses.map(({ id }) => id) }, hasCorrection: true },
    include: thesisRelations,
  });
  for (const row of flagged) {
    const { id, revision, updatedAt } = row;
    const version = await currentVersion(id);
    if (version)
      await db().thesis.updateMany({
        where: { id, revision, updatedAt },
        data: { ...publishedColumns(version, toThesis(row)), updatedAt },
      });
  }
  const last = theses[BATCH - 1];
  if (last) await queueTask(db(), 'indexing', { fromId: last.id - 1 });
}
