import { accountIdOf, type Actor } from '../access/actor';
import { can } from '../access/permissions';
import { AppError } from '../platform/errors';
import { isWithinLimit } from '../platform/rate-limit';
import { claimIdentifiers, withOwnIdentifiers } from '../publication/identifiers';
import { queueRegistrations } from '../publication/registrations';
import type { ThesisId } from '../record/values/reference';
import { changeThesis } from '../theses/change-thesis';
import { getThesis } from '../theses/get-thesis';
import type { Thesis } from '../theses/thesis';

/** Each may leave a draft in the library's DataCite account. */
const CANDIDATE_LIMIT = { uses: 10, minutes: 24 * 60 };

/**
 * Gives a thesis its identifiers before approval, so that they can be printed in it. They go into
 * the record, where no later setting changes them.
 */
export async function reserveIdentifiers(actor: Actor, id: ThesisId): Promise<Thesis> {
  await getThesis(actor, id, 'reserveIdentifiers');
  const key = `reserve:${accountIdOf(actor)}`;
  if (!can(actor, 'review') && !(await isWithinLimit(key, CANDIDATE_LIMIT)))
    throw new AppError('tooManyReservations');

  return changeThesis(actor, id, 'reserveIdentifiers', async (thesis, transaction) => {
    const record = await withOwnIdentifiers(thesis.record, thesis.id, transaction);
    const { urn, doi } = record;
    if (!urn && !doi) throw new AppError('nothingToReserve');
    await claimIdentifiers(transaction, thesis.id, record);
    await queueRegistrations(transaction, thesis.id, { mayBegin: true });
    if (urn === thesis.record.urn && doi === thesis.record.doi) return undefined;
    const name = [urn, doi].filter(Boolean).join(', ');
    return { record, happening: { kind: 'identifiersReserved', name } };
  });
}
