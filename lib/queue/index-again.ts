import { db } from '../platform/runtime';
import { indexPublication } from '../publication/catalogue-entry';
import { toVersion } from '../publication/versions';
import { gapsOf } from '../record/gaps';
import { searchTextOf } from '../record/search-text';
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
  const rows = await db().thesis.findMany({
    where: { id: { lte: fromId } },
    orderBy: { id: 'desc' },
    take: BATCH,
    include: { ...thesisRelations, versions: { where: { isCurrent: true } } },
  });
  for (const row of rows) {
    const { id, revision, updatedAt } = row;
    const thesis = toThesis(row);
    const [version] = row.versions.map(toVersion);
    await db().thesis.updateMany({
      // Whoever has changed it meanwhile has indexed it too.
      where: { id, revision, updatedAt },
      data: {
        ...(!thesis.unreadable && {
          searchText: searchTextOf(thesis.record),
          sortTitle: sortTitleOf(thesis.record),
          gaps: gapsOf((version ?? thesis).record),
        }),
        // A migration can only compare the JSON, in which a blank row is a difference too.
        ...(version && row.hasCorrection && publishedColumns(version, thesis)),
        updatedAt,
      },
    });
    if (version) await indexPublication(id);
  }
  const last = rows[BATCH - 1];
  if (last) await queueTask(db(), 'indexing', { fromId: last.id - 1 });
}
