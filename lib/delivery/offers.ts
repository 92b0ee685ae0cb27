import { checkForFormat, formats } from '../formats/formats';
import { diniSets } from '../formats/oai-dc/dini';
import { toFragment } from '../formats/xml';
import { getDeliverySettings } from '../institution/get-institution';
import { db, type Transaction } from '../platform/runtime';
import { error, isError, type Finding } from '../profiles/finding';
import { today } from '../record/calendar';
import type { ThesisRecord } from '../record/schema';
import { takeDatestamp } from './oai/clock';
import { isNational, prefixes, prefixNames, type Prefix } from './prefixes';
import { toPublication, withThesis } from './publication';

// OAI-PMH serves XML that was written beforehand. That makes a harvest fast, and a datestamp honest:
// it moves when, and only when, what a harvester would get has changed.

/** Why a published record is not offered under a prefix. Nothing, if it is. */
export function obstaclesTo(
  prefix: Prefix,
  record: ThesisRecord,
  isLibraryKnown: boolean,
): Finding[] {
  const isHeldBack = isNational(prefix) && record.access.kind !== 'open' && !isLibraryKnown;
  return [
    ...(isHeldBack ? [error('heldBack', 'access.kind')] : []),
    ...checkForFormat(record, prefixes[prefix]).filter(isError),
  ];
}

/** Brings a thesis's offers up to date. It must be locked, and the transaction should end soon after. */
export async function refreshOffers(transaction: Transaction, thesisId: number): Promise<void> {
  const { institution, isLibraryKnown, offerBasis } = await getDeliverySettings(transaction);
  const current = { thesisId, isCurrent: true };
  const row = await transaction.version.findFirstOrThrow({ where: current, include: withThesis });
  const { record, state, number: version } = toPublication(row, institution);
  await transaction.version.updateMany({
    where: current,
    data: { offerBasis, embargoUntil: record.access.until || null },
  });

  const stored = await transaction.offer.findMany({ where: { thesisId } });
  const sets = diniSets(record);
  const changed = prefixNames.flatMap((prefix) => {
    const isOffered =
      state === 'approved' && obstaclesTo(prefix, record, isLibraryKnown).length === 0;
    const old = stored.find((offer) => offer.prefix === prefix);
    // A deleted offer stays in the sets that it was in, so that harvesters of a set hear of it.
    if (!isOffered) return old?.xml ? [{ prefix, sets: old.sets, xml: null }] : [];
    const { xml } = toFragment(formats[prefixes[prefix]].write(record));
    const isSame = old?.xml === xml && old.version === version && old.sets.join() === sets.join();
    return isSame ? [] : [{ prefix, sets, xml: xml as string | null }];
  });
  if (changed.length === 0) return;

  await transaction.offer.deleteMany({
    where: { thesisId, prefix: { in: changed.map(({ prefix }) => prefix) } },
  });
  const datestamp = await takeDatestamp(transaction);
  await transaction.offer.createMany({
    data: changed.map((offer) => ({ ...offer, thesisId, version, datestamp })),
  });
}

/**
 * Rewrites the offers that an embargo's end or new settings have outdated, for about this long.
 * What is left gets its new datestamp later, and so is harvested later: late, but never missed.
 */
export async function refreshDueOffers(milliseconds: number, thesisId?: number): Promise<void> {
  const deadline = performance.now() + milliseconds;
  while (performance.now() < deadline) {
    const dueId = await nextDue(thesisId);
    if (!dueId) return;
    await db().$transaction(async (transaction) => {
      await transaction.$queryRaw`SELECT 1 FROM "Thesis" WHERE id = ${dueId} FOR UPDATE`;
      await refreshOffers(transaction, dueId);
    });
  }
}

/** Every OAI-PMH request asks this, so each half is one look at the start of an index. */
async function nextDue(thesisId: number | undefined): Promise<number | undefined> {
  const [first, last] = [thesisId ?? 0, thesisId ?? 2 ** 31 - 1];
  const [due] = await db().$queryRaw<{ thesisId: number }[]>`
    (SELECT "thesisId" FROM "Version"
      WHERE "isCurrent" AND "embargoUntil" < ${today()} AND "thesisId" BETWEEN ${first} AND ${last}
      ORDER BY "embargoUntil" LIMIT 1)
    UNION ALL
    (SELECT "thesisId" FROM "Version"
      WHERE "isCurrent" AND "offerBasis" < (SELECT "offerBasis" FROM "Installation") AND "thesisId" BETWEEN ${first} AND ${last}
      ORDER BY "offerBasis" LIMIT 1)`;
  return due?.thesisId;
}
