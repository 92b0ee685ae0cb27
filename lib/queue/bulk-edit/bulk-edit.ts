import * as z from 'zod';
import type { Actor } from '../../access/actor';
import { authorise } from '../../access/permissions';
import { getInstitution } from '../../institution/get-institution';
import { AppError, type Refusal } from '../../platform/errors';
import { parseInput } from '../../platform/input';
import { db, type Transaction } from '../../platform/runtime';
import { toRefusal } from '../../platform/to-refusal';
import { addVersion, currentVersion, toVersion, type Version } from '../../publication/versions';
import { changedFields, pickFields } from '../../record/changes';
import { limits } from '../../record/limits';
import { tidy } from '../../record/tidy';
import { toSketch } from '../../record/walk';
import { changeThesis, type Change } from '../../theses/change-thesis';
import { closeEarlierEditions } from '../../theses/embargo/close-at-once';
import { circumstancesOf } from '../../theses/get-thesis';
import { addToHistory } from '../../theses/history';
import { thesisRelations, toThesis, type Thesis } from '../../theses/thesis';
import { parseEdit, withEdit, type BulkEdit } from './edit';
import { judge, type Verdict } from './judge';

// A list of thousands is previewed and changed in steps, each a request of its own.

/** A thesis as the preview saw it. */
export interface Seen {
  id: number;
  revision: number;
}

export interface EditOutcome extends Seen, Verdict {
  refusal?: Refusal;
}

const idsSchema = z.array(z.int32()).max(limits.thesesPerBatch);
const seenSchema = z
  .array(z.object({ id: z.int32(), revision: z.int32() }))
  .max(limits.thesesPerBatch);

/** What the edit would do to each of these. Nothing changes. */
export async function previewBulkEdit(
  actor: Actor,
  typed: BulkEdit,
  ids: number[],
): Promise<EditOutcome[]> {
  authorise(actor, 'review');
  const edit = parseEdit(typed, await getInstitution());
  const rows = await db().thesis.findMany({
    where: { id: { in: parseInput(idsSchema, ids) } },
    orderBy: { id: 'asc' },
    include: {
      ...thesisRelations,
      versions: { where: { isCurrent: true } },
      replacedBy: { select: { id: true } },
    },
  });
  const outcomes = [];
  for (const row of rows) {
    const thesis = { ...toThesis(row), isReplaced: row.replacedBy !== null };
    const [version] = row.versions.map(toVersion);
    const verdict = judge(thesis, version, edit, await circumstancesOf(thesis));
    outcomes.push({ id: thesis.id, revision: thesis.revision, ...verdict });
  }
  return outcomes;
}

/** Each in a transaction of its own. One that has the value is left alone, so a step is safe to repeat. */
export async function applyBulkEdit(
  actor: Actor,
  typed: BulkEdit,
  previewed: Seen[],
  { mayOpen = false } = {},
): Promise<EditOutcome[]> {
  authorise(actor, 'review');
  const edit = parseEdit(typed, await getInstitution());
  const outcomes = [];
  for (const seen of parseInput(seenSchema, previewed))
    outcomes.push({
      ...seen,
      ...(await applyToOne(actor, edit, seen, mayOpen === true).catch((error: unknown) => ({
        old: [],
        refusal: toRefusal(error),
      }))),
    });
  return outcomes;
}

async function applyToOne(
  actor: Actor,
  edit: BulkEdit,
  { id, revision }: Seen,
  mayOpen: boolean,
): Promise<Verdict> {
  let verdict: Verdict = { old: [] };
  await changeThesis(actor, id, 'edit', async (thesis, transaction) => {
    const version = await currentVersion(id, transaction);
    const isReplaced = (await transaction.thesis.count({ where: { replacesId: id } })) > 0;
    const circumstances = await circumstancesOf(thesis, transaction);
    verdict = judge({ ...thesis, isReplaced }, version, edit, circumstances);
    if (!verdict.skipped && thesis.revision !== revision) verdict.skipped = 'changedMeanwhile';
    if (verdict.skipped) return undefined;
    if (verdict.opens && !mayOpen) throw new AppError('openingUnconfirmed');
    return changeOf(actor, thesis, version, edit, transaction);
  });
  return verdict;
}

async function changeOf(
  actor: Actor,
  thesis: Thesis,
  version: Version | undefined,
  edit: BulkEdit,
  transaction: Transaction,
): Promise<Change> {
  const record = withEdit(thesis.record, edit);
  const fields = changedFields(thesis.record, record);
  const happening = {
    kind: 'bulkEdited' as const,
    fields,
    before: toSketch(pickFields(thesis.record, fields)),
    after: toSketch(pickFields(record, fields)),
  };
  // Nobody takes thousands of theses by filling a gap.
  if (!version) return { record, happening, columns: { assigneeId: thesis.assigneeId } };

  await addToHistory(transaction, thesis.id, actor, happening);
  // From the published record, so that a correction in the making does not slip out with it.
  const frozen = { ...version, record: tidy(withEdit(version.record, edit)) };
  if (edit.field === 'access') await closeEarlierEditions(transaction, thesis, frozen.record);
  return {
    record,
    happening: { kind: 'corrected', version: await addVersion(transaction, thesis.id, frozen) },
  };
}
