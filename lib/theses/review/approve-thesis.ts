import type { Actor } from '../../access/actor';
import { transitions } from '../../access/transitions';
import { AppError } from '../../platform/errors';
import { refuseErrors } from '../../platform/input';
import type { Transaction } from '../../platform/runtime';
import { checkRegistration } from '../../profiles/check-registration';
import { makesNewEdition } from '../../publication/edition';
import { freeze, workingRecord } from '../../publication/freeze';
import { claimIdentifiers } from '../../publication/identifiers';
import { addVersion, type Frozen } from '../../publication/versions';
import { asCorrected } from '../../record/complete';
import type { ThesisId } from '../../record/values/reference';
import { changeThesis, requireSeen, type Change } from '../change-thesis';
import { requireConditionsMet } from '../conditions/settle-condition';
import { requireMainFileCertain } from '../files/file-doubts';
import { withFilesRead } from '../files/inspection-backlog';
import { circumstancesOf, getThesis } from '../get-thesis';
import type { Thesis } from '../thesis';

const HAPPENINGS = { approve: 'approved', correct: 'corrected', reinstate: 'reinstated' } as const;

/** Checks the thesis once more, gives it its identifiers, and freezes it as its first version. */
export function approveThesis(actor: Actor, id: ThesisId, seenRevision: number): Promise<Thesis> {
  return publish(actor, id, seenRevision, 'approve');
}

/** Makes what staff changed after approval the next version. Until then, the world sees the last. */
export function correctThesis(actor: Actor, id: ThesisId, seenRevision: number): Promise<Thesis> {
  return publish(actor, id, seenRevision, 'correct');
}

export async function publish(
  actor: Actor,
  id: ThesisId,
  seenRevision: number,
  verb: keyof typeof HAPPENINGS,
): Promise<Thesis> {
  // The revision ties what is packed here to what is locked below.
  const seen = await withFilesRead(await getThesis(actor, id, verb));
  requireSeen(seen, seenRevision);
  const circumstances = await circumstancesOf(seen);
  refuseErrors(checkRegistration(seen.record, circumstances));
  requireMainFileCertain(seen);
  await requireConditionsMet(seen);
  const dated = verb === 'approve' ? seen.record : asCorrected(seen.record, circumstances.today);
  const frozen = await freeze(dated, seen.files, circumstances);
  const record = workingRecord(frozen, seen.record);

  return changeThesis(actor, id, verb, async (thesis, transaction) => {
    requireSeen(thesis, seenRevision);
    if (await makesNewEdition(thesis, transaction)) throw new AppError('needsNewEdition');
    // Ticking a condition off, or undoing that, leaves the revision as it is.
    await requireConditionsMet(thesis, transaction);
    return { record, ...(await storeVersion(transaction, thesis.id, frozen, verb)) };
  });
}

export async function storeVersion(
  transaction: Transaction,
  thesisId: number,
  frozen: Frozen,
  verb: keyof typeof HAPPENINGS,
): Promise<Change> {
  await claimIdentifiers(transaction, thesisId, frozen.record);
  const version = await addVersion(transaction, thesisId, frozen);
  return {
    columns: { state: transitions[verb].to, ...(verb === 'approve' && { approvedAt: new Date() }) },
    happening: { kind: HAPPENINGS[verb], version },
  };
}
