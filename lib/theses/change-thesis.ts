import { accountIdOf, system, type Actor } from '../access/actor';
import { can, type Permission } from '../access/permissions';
import { AppError } from '../platform/errors';
import type { Prisma } from '../platform/generated/client';
import { db, type Transaction } from '../platform/runtime';
import { currentVersion } from '../publication/versions';
import type { ThesisFile } from '../record/files/delivered-file';
import { makeRecord, type ThesisRecord } from '../record/schema';
import { storedRecord } from '../record/stored';
import { parseThesisId, type ThesisId } from '../record/values/reference';
import { followUp } from './follow-up';
import { circumstancesOf, getThesis } from './get-thesis';
import { addToHistory, type Happening } from './history';
import { publishedColumns, queueColumns } from './queue-columns';
import { toThesis, type Thesis } from './thesis';

export interface Change {
  record?: ThesisRecord;
  columns?: Partial<Prisma.ThesisCreateManyInput>;
  happening?: Happening;
  /** Staff's own bookkeeping. It makes nobody's page stale, and does not restart the waiting time. */
  isAside?: boolean;
}

/**
 * The frame of every write to a thesis: lock, permission, change, history and what follows from it, in
 * one transaction. `decide` returns nothing when there is nothing to change.
 */
export async function changeThesis(
  actor: Actor,
  id: ThesisId,
  permission: Permission,
  decide: (thesis: Thesis, transaction: Transaction) => Promise<Change | 'delete' | undefined>,
  transaction?: Transaction,
): Promise<Thesis> {
  if (!transaction)
    return db().$transaction((own) => changeThesis(actor, id, permission, decide, own));
  await transaction.$queryRaw`SELECT 1 FROM "Thesis" WHERE id = ${parseThesisId(id)} FOR UPDATE`;
  const thesis = await getThesis(actor, id, permission, transaction);
  const change = await decide(thesis, transaction);
  if (change === 'delete') await transaction.thesis.delete({ where: { id: thesis.id } });
  if (!change || change === 'delete') return thesis;
  // Once more, for the files and comments that `decide` may have changed.
  return apply(actor, await getThesis(actor, id, permission, transaction), change, transaction);
}

/** The same frame for a thesis's first change. `files` are those that the caller adds in the same transaction. */
export async function beginThesis(
  actor: Actor,
  origin:
    | { ownerId: string }
    | { importKey: string; id?: number }
    | { id: number; ownerId: string | null; replacesId: number },
  { record = makeRecord(), columns, happening }: Change,
  transaction: Transaction,
  files: ThesisFile[] = [],
): Promise<Thesis> {
  const state = columns?.state ?? 'draft';
  // Any number will do for counting the findings.
  const unnumbered = { ownerId: null, ...origin, id: 1, state, files };
  const circumstances =
    state === 'draft' ? undefined : await circumstancesOf(unnumbered, transaction);
  const row = await transaction.thesis.create({
    data: {
      ...origin,
      ...storedRecord(record),
      ...queueColumns(record, circumstances),
      ...columns,
    },
  });
  const thesis = { ...toThesis({ ...row, owner: null, comments: [], files: [] }), files };
  if (happening) {
    await addToHistory(transaction, thesis.id, actor, happening);
    await followUp(transaction, thesis, happening);
  }
  return thesis;
}

async function apply(
  actor: Actor,
  thesis: Thesis,
  change: Change,
  transaction: Transaction,
): Promise<Thesis> {
  const { record, happening } = change;
  if (record && thesis.unreadable) {
    const message = thesis.unreadable.join('\n');
    await addToHistory(transaction, thesis.id, system, { kind: 'valuesDropped', message });
  }
  if (happening) await addToHistory(transaction, thesis.id, actor, happening);
  const changed = { ...thesis, ...(await store(actor, thesis, change, transaction)) };
  if (happening) await followUp(transaction, changed, happening);
  return changed;
}

/** Writes the thesis's own row, and returns what is new in it. */
async function store(
  actor: Actor,
  thesis: Thesis,
  { record, columns, isAside }: Change,
  transaction: Transaction,
): Promise<Partial<Thesis>> {
  const state = columns?.state ?? thesis.state;
  // A draft's findings are of no interest to the queue, and it is saved all the time.
  const circumstances =
    state === 'draft' ? undefined : await circumstancesOf({ ...thesis, state }, transaction);
  // Whoever works on a submission first has taken it.
  const isTaking =
    thesis.state === 'submitted' && !thesis.assigneeId && can(actor, 'review') && !isAside;

  const version = circumstances?.wasPublished
    ? await currentVersion(thesis.id, transaction)
    : undefined;
  const row = await transaction.thesis.update({
    where: { id: thesis.id },
    data: {
      ...(isTaking && { assigneeId: accountIdOf(actor) }),
      ...(record && storedRecord(record)),
      ...queueColumns(record ?? thesis.record, circumstances),
      ...(version && publishedColumns(version, { ...thesis, record: record ?? thesis.record })),
      ...columns,
      ...(isAside ? { updatedAt: thesis.updatedAt } : { revision: { increment: 1 } }),
    },
    select: {
      state: true,
      revision: true,
      assigneeId: true,
      updatedAt: true,
      submittedAt: true,
      extensionAsked: true,
    },
  });
  return { ...row, record: record ?? thesis.record };
}

/** A decision holds only for what its maker saw. */
export function requireSeen(thesis: Thesis, seenRevision: number): void {
  if (thesis.revision !== seenRevision) throw new AppError('changedMeanwhile');
}
