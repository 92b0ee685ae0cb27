import type { Actor } from '../../access/actor';
import { getInstitution } from '../../institution/get-institution';
import { AppError } from '../../platform/errors';
import { parseDay, parseMessage } from '../../platform/input';
import { addVersion, currentVersion, requireReadable } from '../../publication/versions';
import { latestEmbargoEnd } from '../../record/institution';
import { today } from '../../record/values/calendar';
import { isBefore } from '../../record/values/dates';
import type { ThesisId } from '../../record/values/reference';
import { changeThesis } from '../change-thesis';
import type { Thesis } from '../thesis';
import { closeEarlierEditions } from './close-at-once';

/** Asking changes nothing yet: the embargo ends as planned unless staff agree. */
export function askForExtension(
  actor: Actor,
  id: ThesisId,
  typedDay: unknown,
  reason: unknown,
): Promise<Thesis> {
  return changeThesis(actor, id, 'askForExtension', async (thesis, transaction) => {
    const access = (await currentVersion(thesis.id, transaction))?.record.access;
    if (access?.kind !== 'embargo') throw new AppError('wrongState');
    const until = parseEnd(typedDay);
    if (!isBefore(access.until, until)) throw new AppError('extensionNotLater');
    const institution = await getInstitution(transaction);
    if (isBefore(latestEmbargoEnd(institution, today()), until))
      throw new AppError('embargoTooLong', { months: Number(institution.longestEmbargoMonths) });
    return {
      columns: { extensionAsked: until },
      happening: { kind: 'extensionAsked', until, message: parseMessage(reason) },
    };
  });
}

export function declineExtension(actor: Actor, id: ThesisId, reason: unknown): Promise<Thesis> {
  return changeThesis(actor, id, 'changeEmbargo', async (thesis) => {
    if (!thesis.extensionAsked) throw new AppError('wrongState');
    return {
      columns: { extensionAsked: null },
      happening: { kind: 'extensionDeclined', message: parseMessage(reason) },
    };
  });
}

/** Gives a published thesis a new end of embargo, as a new version. One that was open closes at once. */
export function changeEmbargo(actor: Actor, id: ThesisId, typedDay: unknown): Promise<Thesis> {
  return changeThesis(actor, id, 'changeEmbargo', async (thesis, transaction) => {
    const until = parseEnd(typedDay);
    const version = await currentVersion(thesis.id, transaction);
    if (!version) throw new AppError('wrongState');
    requireReadable(version);

    const { kind, afterwards, note } = version.record.access;
    const access = {
      kind: 'embargo' as const,
      until,
      note,
      afterwards: afterwards || (kind === 'open' ? ('open' as const) : ('readingRoom' as const)),
    };
    await closeEarlierEditions(transaction, thesis, { ...version.record, access });
    // From the published record, so that a correction in the making does not slip out with it.
    await addVersion(transaction, thesis.id, { ...version, record: { ...version.record, access } });
    return {
      record: { ...thesis.record, access },
      columns: { extensionAsked: null },
      happening: { kind: 'embargoChanged', until },
    };
  });
}

function parseEnd(typed: unknown): string {
  const day = parseDay(typed);
  if (isBefore(day, today())) throw new AppError('dayInPast');
  return day;
}
