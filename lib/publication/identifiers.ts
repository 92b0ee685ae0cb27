// A URN, DOI or handle belongs to one thesis, however it is capitalised, and stays once that is
// published. The database enforces both; the refusals here say it in words.
//
// To approve a thesis, or a new edition with a record whose identifiers are empty:
//   1. `withOwnIdentifiers(record, thesisId)` gives the record with those that it gets at approval.
//      `freeze` does the same for a thesis that is still undecided.
//   2. `claimIdentifiers`, under the thesis's lock and before `addVersion`.
// Registering them, and naming a successor, follows from `refreshOffers`.

import { getInstitution } from '../institution/get-institution';
import { AppError } from '../platform/errors';
import type { Identifier, IdentifierKind } from '../platform/generated/client';
import { db, runtime, type Transaction } from '../platform/runtime';
import { withIdentifiers } from '../record/complete';
import type { ThesisRecord } from '../record/schema';
import { referenceOf } from '../record/values/reference';
import { isPlaceholderUrn } from '../record/values/urn';
import { refreshOffers } from './offers';

export const identifierKinds = ['urn', 'doi', 'handle'] as const;

type Identifiers = Partial<Record<IdentifierKind, string>>;

/** What was typed or reserved stays. The others are made from the thesis's number, where the library gives any. */
export async function withOwnIdentifiers(
  record: ThesisRecord,
  thesisId: number,
  client: Transaction = db(),
): Promise<ThesisRecord> {
  const institution = await getInstitution(client);
  const doiStem = runtime().config.datacite?.stem;
  return withIdentifiers(record, { thesisId, institution, doiStem });
}

/** As the table's constraint has it. Only ASCII letters have no case in a DOI, and an index takes only short values. */
export function identifierKey(value: string): string {
  return [...value.replace(/[A-Z]/g, (letter) => letter.toLowerCase())].slice(0, 500).join('');
}

function valueIn(record: Identifiers, kind: IdentifierKind): string {
  const value = record[kind] ?? '';
  return isPlaceholderUrn(value) ? '' : value;
}

/** The number of a thesis that has one of these identifiers. */
export async function findHolder(
  client: Transaction,
  record: Identifiers,
): Promise<number | undefined> {
  const named = identifierKinds.filter((kind) => valueIn(record, kind));
  const holder = await client.identifier.findFirst({
    where: { OR: named.map((kind) => ({ kind, key: identifierKey(valueIn(record, kind)) })) },
    orderBy: [{ kind: 'asc' }, { repeat: 'asc' }],
  });
  return holder?.thesisId;
}

/** Makes the record's identifiers those of the thesis, which must be locked. `pointsHere` is for new ones. */
export async function claimIdentifiers(
  transaction: Transaction,
  thesisId: number,
  record: Identifiers,
  { pointsHere = true, hasNone = false } = {},
): Promise<void> {
  const held = hasNone ? [] : await transaction.identifier.findMany({ where: { thesisId } });
  for (const kind of identifierKinds) {
    const value = valueIn(record, kind);
    const old = held.find((identifier) => identifier.kind === kind);
    if (old?.value === value) continue;
    if (old) await giveUp(transaction, old);
    if (!value) continue;
    // This waits for whoever claims the same one at the same moment.
    const { count } = await transaction.identifier.createMany({
      data: { thesisId, kind, value, key: identifierKey(value), pointsHere },
      skipDuplicates: true,
    });
    if (count > 0) continue;
    const holderId = (await findHolder(transaction, { [kind]: value })) ?? thesisId;
    throw new AppError('identifierTaken', { value, reference: referenceOf(holderId) });
  }
}

/** Of the published theses that share one, all but the last may give it up. */
async function giveUp(transaction: Transaction, identifier: Identifier): Promise<void> {
  const { thesisId, kind, key, value, repeat } = identifier;
  await transaction.$queryRaw`
    SELECT 1 FROM "Identifier" WHERE kind = ${kind}::"IdentifierKind" AND key = ${key} ORDER BY "thesisId" FOR UPDATE`;
  const heir = await transaction.identifier.findFirst({
    where: { kind, key, thesisId: { not: thesisId } },
    orderBy: { repeat: 'asc' },
  });
  const isKept = await transaction.identifier.count({
    where: { kind, key, thesisId: { not: thesisId }, thesis: { versions: { some: {} } } },
  });
  if (!isKept && (await transaction.version.count({ where: { thesisId } })))
    throw new AppError('identifierFixed', { value });
  await transaction.identifier.deleteMany({ where: { thesisId, kind } });
  if (heir && repeat === 0) {
    const where = { thesisId: heir.thesisId, kind };
    await transaction.identifier.updateMany({ where, data: { repeat } });
  }
}

/** From now on the identifiers lead here, wherever they led before. The thesis must be locked. */
export async function pointHere(transaction: Transaction, thesisId: number): Promise<void> {
  await transaction.identifier.updateMany({
    where: { thesisId },
    data: { pointsHere: true, mayRedirect: true, wanted: null },
  });
  if (await transaction.version.count({ where: { thesisId } }))
    await refreshOffers(transaction, thesisId);
}
