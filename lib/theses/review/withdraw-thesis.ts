import type { Actor } from '../../access/actor';
import { transitions } from '../../access/transitions';
import { parseMessage } from '../../platform/input';
import type { Transaction } from '../../platform/runtime';
import { earlierEditionInPublic } from '../../publication/edition';
import { currentVersion, differsFrom } from '../../publication/versions';
import type { ThesisId } from '../../record/values/reference';
import { changeThesis, requireSeen } from '../change-thesis';
import { getThesis } from '../get-thesis';
import type { Thesis } from '../thesis';
import { publish } from './approve-thesis';

/**
 * Closes the files and deletes the record for harvesters, those of earlier editions too.
 * The public page keeps a tombstone.
 */
export function withdrawThesis(
  actor: Actor,
  id: ThesisId,
  reason: unknown,
  outer?: Transaction,
): Promise<Thesis> {
  return changeThesis(
    actor,
    id,
    'withdraw',
    async (thesis, transaction) => {
      const message = parseMessage(reason);
      const earlierId = await earlierEditionInPublic(thesis, transaction);
      if (earlierId) await withdrawThesis(actor, earlierId, message, transaction);
      return {
        columns: { state: transitions.withdraw.to, extensionAsked: null },
        happening: { kind: 'withdrawn', message },
      };
    },
    outer,
  );
}

/** With what staff have put right meanwhile, so that the reason for the withdrawal does not come back. */
export async function reinstateThesis(
  actor: Actor,
  id: ThesisId,
  seenRevision?: number,
): Promise<Thesis> {
  const seen = await getThesis(actor, id, 'reinstate');
  const revision = seenRevision ?? seen.revision;
  const version = await currentVersion(seen.id);
  if (version && differsFrom(version, seen)) return publish(actor, id, revision, 'reinstate');
  return changeThesis(actor, id, 'reinstate', async (thesis) => {
    requireSeen(thesis, revision);
    return { columns: { state: transitions.reinstate.to }, happening: { kind: 'reinstated' } };
  });
}
