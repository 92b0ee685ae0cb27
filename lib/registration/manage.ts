import * as z from 'zod';
import type { Actor } from '../access/actor';
import { authorise } from '../access/permissions';
import { getInstitution } from '../institution/get-institution';
import { AppError } from '../platform/errors';
import { parseInput } from '../platform/input';
import { db, runtime } from '../platform/runtime';
import { pointHere } from '../publication/identifiers';
import {
  oursToRegister,
  queueRegistration,
  registeredKinds,
  type RegisteredKind,
} from '../publication/registrations';
import type { ThesisId } from '../record/values/reference';
import { changeThesis } from '../theses/change-thesis';
import type { Thesis } from '../theses/thesis';
import { testDatacite } from './datacite';
import { testUrnService } from './urn-service';

const parseKind = (kind: unknown): RegisteredKind => parseInput(z.enum(registeredKinds), kind);

/** Throws, in words for staff, unless the service takes the password for the library's prefix or namespace. */
export async function testConnection(actor: Actor, kind: unknown): Promise<void> {
  authorise(actor, 'review');
  const { datacite, urnService } = runtime().config;
  if (parseKind(kind) === 'doi' && datacite) return testDatacite(datacite);
  if (kind === 'urn' && urnService)
    return testUrnService(urnService, (await getInstitution()).urnNamespace);
  throw new AppError('serviceOff');
}

/** Asks the service about one identifier now, for the first time or once more. */
export function registerNow(actor: Actor, id: ThesisId, typedKind: unknown): Promise<Thesis> {
  return changeThesis(actor, id, 'review', async (thesis, transaction) => {
    const kind = parseKind(typedKind);
    const where = { ...(await oursToRegister(transaction, kind)), thesisId: thesis.id };
    if (!(await transaction.identifier.count({ where }))) throw new AppError('identifierNotOurs');
    // A URN is registered only once there is a page for it to lead to.
    if (kind === 'urn') authorise(actor, 'pointHere', thesis);
    await queueRegistration(transaction, { thesisId: thesis.id, kind });
    return undefined;
  });
}

/** With those that wait, since an admin may have dropped their task. */
export async function retryRegistrations(actor: Actor): Promise<void> {
  authorise(actor, 'review');
  const identifiers = await db().identifier.findMany({
    where: { registration: { in: ['refused', 'waiting'] } },
    select: { thesisId: true, kind: true },
  });
  for (const identifier of identifiers)
    await db().$transaction((transaction) =>
      queueRegistration(transaction, identifier, { isBacklog: true }),
    );
}

export async function resumeRegistration(actor: Actor): Promise<void> {
  authorise(actor, 'administer');
  await db().installation.updateMany({ data: { isRegistrationPaused: false } });
  await retryRegistrations(actor);
}

export function pointThesisHere(actor: Actor, id: ThesisId): Promise<Thesis> {
  return changeThesis(actor, id, 'pointHere', async (thesis, transaction) => {
    await pointHere(transaction, thesis.id);
    return { happening: { kind: 'pointedHere' }, isAside: true };
  });
}
