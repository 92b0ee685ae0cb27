import { STAFF } from '../access/staff';
import { queueMail } from '../mail/queue-mail';
import { AppError, hasCode, type ErrorCode } from '../platform/errors';
import { Prisma, type Identifier } from '../platform/generated/client';
import { db, runtime, type Transaction } from '../platform/runtime';
import { toRefusal } from '../platform/to-refusal';
import {
  accountFor,
  fingerprintOf,
  oursToRegister,
  queueRegistrations,
  wantedOf,
  type RegisteredKind,
  type Wanted,
} from '../publication/registrations';
import { reconcileDoi } from './datacite';
import { isRegistrationPaused } from './pause';
import { reconcileUrn } from './urn-service';

/** Asking again would not help with these: they wait for staff. Every other failure is tried again. */
const FINAL: ErrorCode[] = [
  'passwordRefused',
  'accountNotAllowed',
  'serviceRefused',
  'leadsElsewhere',
  'addressTaken',
  'doiStateUnexpected',
  'identifierShared',
  'identifierNotOurs',
  'versionUnreadable',
];

/** The task: makes the service agree with the thesis, and notes what came of it. */
export async function register(kind: RegisteredKind, thesisId: number): Promise<void> {
  // The identifier still waits, and resuming queues it again.
  if (await isRegistrationPaused()) return;
  const where = { thesisId, kind, registration: { not: null } };
  for (;;) {
    const identifier = await db().identifier.findFirst({ where });
    if (!identifier) return;
    const wanted = await wantedOf(db(), identifier);
    const outcome = await attempt(kind, identifier, wanted);
    const isCurrent = await db().$transaction(async (transaction) => {
      await transaction.$queryRaw`SELECT 1 FROM "Thesis" WHERE id = ${thesisId} FOR UPDATE`;
      const now = await transaction.identifier.findFirst({ where });
      // A slow call may have undone what another instance sent for a later change. So go round again.
      if (now?.value !== identifier.value || now.mayRedirect !== identifier.mayRedirect)
        return false;
      if (fingerprintOf(await wantedOf(transaction, now)) !== fingerprintOf(wanted)) return false;
      await note(transaction, now, wanted, outcome);
      return true;
    });
    if (!isCurrent) continue;
    if ('failure' in outcome && !hasCode(outcome.failure, ...FINAL)) throw outcome.failure;
    return;
  }
}

type Outcome = { service: string } | { failure: unknown };

async function attempt(
  kind: RegisteredKind,
  identifier: Identifier,
  wanted: Wanted,
): Promise<Outcome> {
  const { thesisId, key } = identifier;
  const account = accountFor(kind);
  if (!account) return { failure: new AppError('serviceOff') };
  const ours = await oursToRegister(db(), kind);
  if (!(await db().identifier.count({ where: { ...ours, thesisId } })))
    return { failure: new AppError('identifierNotOurs') };
  if ((await db().identifier.count({ where: { kind, key } })) > 1)
    return { failure: new AppError('identifierShared') };
  return (kind === 'doi' ? reconcileDoi : reconcileUrn)(account, identifier, wanted).then(
    () => ({ service: account.url }),
    (failure: unknown) => ({ failure }),
  );
}

async function note(
  transaction: Transaction,
  { thesisId, kind }: Identifier,
  wanted: Wanted,
  outcome: Outcome,
): Promise<void> {
  const store = (data: Prisma.IdentifierUpdateManyMutationInput): Promise<unknown> =>
    transaction.identifier.updateMany({
      where: { thesisId, kind },
      data: { wanted: fingerprintOf(wanted), ...data },
    });
  if ('service' in outcome) {
    await store({
      registration: wanted.stage,
      service: outcome.service,
      confirmedAt: new Date(),
      problem: Prisma.DbNull,
      // A draft has no address, and another installation with the same prefix may yet give it one.
      ...(wanted.stage !== 'reserved' && { mayRedirect: true }),
    });
    return queueRegistrations(transaction, thesisId);
  }
  const { failure } = outcome;
  const isRefused = hasCode(failure, ...FINAL);
  if (isRefused) await tellStaffOfRefusal(transaction);
  const { code, params = {} } = toRefusal(failure);
  await store({ registration: isRefused ? 'refused' : 'waiting', problem: { code, params } });
}

/** Of the first only, because a wrong password strikes them all. The page lists them. */
async function tellStaffOfRefusal(transaction: Transaction): Promise<void> {
  if (await transaction.identifier.count({ where: { registration: 'refused' }, take: 1 })) return;
  await queueMail(transaction, await transaction.user.findMany({ where: STAFF }), (t) => ({
    subject: t('identifiers.mail.subject'),
    text: `${t('identifiers.mail.text')}\n\n${runtime().baseUrl}/review/identifiers`,
  }));
}
