import { hash } from 'node:crypto';
import { getInstitution } from '../institution/get-institution';
import type { ServiceAccount } from '../platform/config';
import { Prisma, type Identifier } from '../platform/generated/client';
import { runtime, type Transaction } from '../platform/runtime';
import { withoutPrivateDetails } from '../record/private-details';
import type { ThesisRecord } from '../record/schema';
import { referenceOf } from '../record/values/reference';
import { queueTask } from '../tasks/queue-task';
import { toPublication, withThesis, type PublicationRow } from './publication';

// What DataCite and the URN service are to hold. Nothing queues a step such as "hide": a task says
// only which identifier is due, and `lib/registration` then makes the service agree with this.

export const registeredKinds = ['doi', 'urn'] as const;
export type RegisteredKind = (typeof registeredKinds)[number];

export interface Wanted {
  /** Before approval, while published, and once withdrawn. A URN is never hidden. */
  stage: 'reserved' | 'registered' | 'hidden';
  url: string;
  /** For a DOI, once there is a version that can be read. */
  record?: ThesisRecord;
  /** For the URN of a replaced edition: that of the next, or null for none. */
  successor?: string | null;
}

export function accountFor(kind: RegisteredKind): ServiceAccount | undefined {
  const { datacite, urnService } = runtime().config;
  return kind === 'doi' ? datacite : urnService;
}

/** The identifiers that are this library's to register. None while the service is off. */
export async function oursToRegister(
  client: Transaction,
  kind: RegisteredKind,
): Promise<Prisma.IdentifierWhereInput> {
  const account = accountFor(kind);
  if (!account) return { kind: { in: [] } };
  const namespace = (await getInstitution(client)).urnNamespace.toLowerCase();
  const starts =
    kind === 'doi' ? [`${runtime().config.datacite?.prefix}/`] : [`${namespace}-`, `${namespace}:`];
  return {
    kind,
    pointsHere: true,
    OR: [
      ...starts.map((start) => ({ key: { startsWith: start } })),
      // Those that we made before the prefix or the namespace was changed.
      { service: account.url },
      ...(kind === 'urn' ? [{ key: { contains: '-imp-' } }] : []),
    ],
  };
}

export async function wantedOf(client: Transaction, identifier: Identifier): Promise<Wanted> {
  const { thesisId, kind } = identifier;
  const url = `${runtime().baseUrl}/records/${thesisId}`;
  const row = await client.version.findFirst({
    where: { thesisId, isCurrent: true },
    include: withThesis,
  });
  if (!row) return { stage: 'reserved', url };
  if (kind === 'urn')
    return { stage: 'registered', url, successor: await successorOf(client, row) };
  const stage = row.thesis.state === 'approved' ? 'registered' : 'hidden';
  return { stage, url, record: await recordForDatacite(client, row) };
}

/** Consent to publish private details covers the catalogue, and not a copy that DataCite gives away for good. */
async function recordForDatacite(
  client: Transaction,
  row: PublicationRow,
): Promise<ThesisRecord | undefined> {
  const institution = await getInstitution(client);
  try {
    const { record, unreadable } = toPublication(row, institution);
    if (!unreadable) return withoutPrivateDetails({ ...record, publishPersonalDetails: false });
  } catch {
    // `refreshOffers` logs why, and tells staff.
  }
  return undefined;
}

async function successorOf(
  client: Transaction,
  { thesisId, thesis }: PublicationRow,
): Promise<string | null | undefined> {
  const next = await client.thesis.findFirst({
    where: { replacesId: thesisId },
    select: {
      state: true,
      replacedBy: { select: { id: true } },
      // The service takes only a successor that it knows.
      identifiers: { where: { kind: 'urn', service: { not: null } } },
    },
  });
  if (!next) return undefined;
  // A URN whose own page is there must not be sent on to a tombstone.
  const isDeadEnd = next.state !== 'approved' && !next.replacedBy && thesis.state === 'approved';
  return isDeadEnd ? null : (next.identifiers[0]?.value ?? null);
}

export function fingerprintOf(wanted: Wanted): string {
  return hash('sha256', JSON.stringify(wanted));
}

/** An import can be undone and a URN cannot, so somebody must ask for it. */
const awaitsWord = {
  kind: 'urn',
  mayRedirect: false,
  thesis: { importKey: { not: null } },
} satisfies Prisma.IdentifierWhereInput;

/**
 * Queues a task for each identifier whose service is to hold something else now. Only with `mayBegin`
 * is a service told of one for the first time, so that switching it on registers nothing by itself.
 */
export async function queueRegistrations(
  transaction: Transaction,
  thesisId: number,
  { mayBegin = false } = {},
): Promise<void> {
  const beginning: Prisma.IdentifierWhereInput[] = [];
  for (const kind of mayBegin ? registeredKinds : [])
    beginning.push({ thesisId, NOT: awaitsWord, ...(await oursToRegister(transaction, kind)) });
  // The edition before it may have gained or lost its successor.
  const thesis = await transaction.thesis.findUnique({
    where: { id: thesisId },
    select: { replacesId: true },
  });
  const thesisIds = [thesisId, ...(thesis?.replacesId ? [thesis.replacesId] : [])];
  const identifiers = await transaction.identifier.findMany({
    where: {
      OR: [{ thesisId: { in: thesisIds }, registration: { not: null } }, ...beginning],
    },
    orderBy: [{ thesisId: 'asc' }, { kind: 'asc' }],
  });
  for (const identifier of identifiers) {
    const wanted = await wantedOf(transaction, identifier);
    // The URN service knows no reservation.
    if (identifier.kind === 'urn' && wanted.stage === 'reserved') continue;
    if (fingerprintOf(wanted) !== identifier.wanted)
      await queueRegistration(transaction, identifier, { wanted: fingerprintOf(wanted) });
  }
}

/** Has the service asked, whether or not anything has changed. */
export async function queueRegistration(
  transaction: Transaction,
  { thesisId, kind }: Pick<Identifier, 'thesisId' | 'kind'>,
  { wanted, isBacklog }: { wanted?: string; isBacklog?: boolean } = {},
): Promise<void> {
  await transaction.identifier.updateMany({
    where: { thesisId, kind },
    data: { registration: 'waiting', problem: Prisma.DbNull, wanted },
  });
  const data = { thesisId, subject: referenceOf(thesisId) };
  await queueTask(transaction, kind === 'doi' ? 'doi' : 'urn', data, isBacklog ? -1 : 0);
}
