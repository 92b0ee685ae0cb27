import * as z from 'zod';
import { system, type Actor } from '../access/actor';
import { authorise } from '../access/permissions';
import { AppError, hasCode } from '../platform/errors';
import type { Prisma } from '../platform/generated/client';
import { parseInput } from '../platform/input';
import { log } from '../platform/log';
import { db } from '../platform/runtime';
import { claimIdentifiers, withOwnIdentifiers } from '../publication/identifiers';
import {
  accountFor,
  oursToRegister,
  queueRegistration,
  registeredKinds,
  type RegisteredKind,
} from '../publication/registrations';
import { addVersion, currentVersion, requireReadable } from '../publication/versions';
import type { ThesisId } from '../record/values/reference';
import type { TaskData } from '../tasks/kinds';
import { queueTask } from '../tasks/queue-task';
import { changeThesis } from '../theses/change-thesis';
import type { Thesis } from '../theses/thesis';

// Theses that were approved before a service was switched on.

const BATCH = 100;

/** Also those that another address confirmed, such as a test system's. */
export async function unregistered(kind: RegisteredKind): Promise<Prisma.IdentifierWhereInput> {
  const elsewhere = {
    service: { not: accountFor(kind)?.url },
    registration: { not: 'waiting' },
  } as const;
  return {
    AND: [await oursToRegister(db(), kind), { OR: [{ registration: null }, elsewhere] }],
    thesis: { state: 'approved' },
  };
}

/** Not an old edition, nor a thesis whose identifiers another repository still looks after. */
export const withoutDoi = {
  state: 'approved',
  replacedBy: null,
  identifiers: { none: { OR: [{ kind: 'doi' }, { pointsHere: false }] } },
} satisfies Prisma.ThesisWhereInput;

/** For admins, because neither a URN nor a DOI can be taken back. */
export async function registerEarlier(actor: Actor, kind: unknown): Promise<void> {
  authorise(actor, 'administer');
  const work = parseInput(z.enum([...registeredKinds, 'newDoi']), kind);
  if (!accountFor(work === 'urn' ? 'urn' : 'doi')) throw new AppError('serviceOff');
  await queueTask(db(), 'earlierTheses', { work, afterId: 0 });
}

/** The task. It does some, and queues itself for the rest. */
export async function workOnEarlier({ work, afterId }: TaskData['earlierTheses']): Promise<void> {
  const where =
    work === 'newDoi' ? withoutDoi : { identifiers: { some: await unregistered(work) } };
  const theses = await db().thesis.findMany({
    where: { ...where, id: { gt: afterId } },
    select: { id: true },
    orderBy: { id: 'asc' },
    take: BATCH,
  });
  for (const { id } of theses) {
    if (work === 'newDoi') await giveDoiIfPossible(id);
    else
      await db().$transaction((transaction) =>
        queueRegistration(transaction, { thesisId: id, kind: work }, { isBacklog: true }),
      );
  }
  const last = theses[BATCH - 1];
  if (last) await queueTask(db(), 'earlierTheses', { work, afterId: last.id });
}

/** One that cannot get a DOI holds up no other, and is still counted as having none. */
async function giveDoiIfPossible(thesisId: number): Promise<void> {
  try {
    await giveDoi(system, thesisId);
  } catch (error) {
    if (
      !hasCode(error, 'wrongState', 'versionUnreadable', 'identifierTaken', 'doiAwaitsCorrection')
    )
      throw error;
    log.warn({ err: error, thesisId }, 'A thesis was not given a DOI');
  }
}

/** As a new version of the published record, so that a correction in the making does not slip out with it. */
export function giveDoi(actor: Actor, id: ThesisId): Promise<Thesis> {
  return changeThesis(actor, id, 'correct', async (thesis, transaction) => {
    const version = await currentVersion(thesis.id, transaction);
    if (!version || version.record.doi) return undefined;
    requireReadable(version);
    if (thesis.record.doi) throw new AppError('doiAwaitsCorrection');
    const { doi } = await withOwnIdentifiers(version.record, thesis.id, transaction);
    if (!doi) throw new AppError('serviceOff');
    const record = { ...version.record, doi };
    await claimIdentifiers(transaction, thesis.id, record);
    await addVersion(transaction, thesis.id, { ...version, record });
    return { record: { ...thesis.record, doi }, happening: { kind: 'doiGiven', name: doi } };
  });
}
