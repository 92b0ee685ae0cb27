import { formats } from '../formats/formats';
import { diniSets } from '../formats/oai-dc/dini';
import { toFragment } from '../formats/xml';
import { getDeliverySettings, type DeliverySettings } from '../institution/get-institution';
import { causeOf } from '../platform/errors';
import { log } from '../platform/log';
import { db, runtime, type Transaction } from '../platform/runtime';
import { publicSearchTextOf } from '../record/search-text';
import { readStoredRecord } from '../record/stored';
import { today } from '../record/values/calendar';
import { writeEntry } from './catalogue-entry';
import { takeDatestamp } from './clock';
import {
  isToOffer,
  noteStanding,
  pastOf,
  standingOf,
  type Past,
  type Standing,
} from './eligibility';
import { tellStaffOfFault } from './faults';
import { prefixes, prefixNames, type Prefix } from './prefixes';
import { toPublication, withThesis, type PublicationRow } from './publication';
import { queueRegistrations } from './registrations';

// OAI-PMH serves XML that was written beforehand. That makes a harvest fast, and a datestamp honest:
// it moves when, and only when, what a harvester would get has changed.

/**
 * Brings a thesis's offers up to date. It must be locked, and the transaction should end soon after.
 * Where they cannot be written, staff are told, and the old ones go unless they are still true.
 */
export async function refreshOffers(
  transaction: Transaction,
  thesisId: number,
  { areStillTrue = false } = {},
): Promise<void> {
  const settings = await getDeliverySettings(transaction);
  const current = { thesisId, isCurrent: true };
  const row = await transaction.version.findFirstOrThrow({ where: current, include: withThesis });
  const version = row.number;
  const stored = await transaction.offer.findMany({ where: { thesisId } });
  const past = await pastOf(transaction, row, stored);
  const { xmlOf, sets, embargoUntil, fault, searchText, standing } = writeOffers(
    row,
    settings,
    past,
  );
  if (standing) await noteStanding(transaction, past.delivery, standing);
  if (fault && !row.fault) await tellStaffOfFault(transaction);
  await transaction.version.updateMany({
    where: current,
    data: { offerBasis: settings.offerBasis, embargoUntil, fault, searchText },
  });
  if (!fault) await writeEntry(transaction, thesisId, readStoredRecord(row).record);
  await queueRegistrations(transaction, thesisId, { mayBegin: !areStillTrue });
  if (fault && areStillTrue) return;

  // A harvest of xepicur would take the URN away from the repository that still serves it.
  if (await transaction.identifier.count({ where: { thesisId, kind: 'urn', pointsHere: false } }))
    delete xmlOf.epicur;
  const changed = prefixNames.flatMap((prefix) => {
    const xml = xmlOf[prefix];
    const old = stored.find((offer) => offer.prefix === prefix);
    // A deleted offer stays in the sets that it was in, so that harvesters of a set hear of it.
    if (!xml) return old?.xml ? [{ prefix, sets: old.sets, xml: null }] : [];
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

interface Written {
  xmlOf: Partial<Record<Prefix, string>>;
  sets: string[];
  embargoUntil: string | null;
  fault: string | null;
  /** Only where it changes with an embargo's end. */
  searchText?: string;
  standing?: Standing;
}

function writeOffers(row: PublicationRow, settings: DeliverySettings, past: Past): Written {
  const failed = (fault: string): Written => ({ xmlOf: {}, sets: [], embargoUntil: null, fault });
  try {
    const publication = toPublication(row, settings.institution);
    const { record, state, unreadable } = publication;
    // Only where they are: a value may be a private detail.
    if (unreadable) return failed(unreadable.map((line) => line.split(':')[0]).join(', '));
    const standing = standingOf(publication, settings.institution, past);
    const context = { institution: settings.institution, baseUrl: runtime().baseUrl };
    const xmlOf: Written['xmlOf'] = {};
    for (const prefix of state === 'approved' ? prefixNames : []) {
      if (isToOffer(prefix, publication, settings, past, standing))
        xmlOf[prefix] = toFragment(formats[prefixes[prefix]].write(record, context)).xml;
    }
    return {
      xmlOf,
      standing,
      sets: diniSets(record),
      embargoUntil: record.access.until || null,
      fault: null,
      searchText: record.hidesAbstract ? publicSearchTextOf(record) : undefined,
    };
  } catch (error) {
    log.error({ err: error, thesisId: row.thesisId }, 'A record could not be written');
    return failed(causeOf(error));
  }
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
      await refreshOffers(transaction, dueId, { areStillTrue: true });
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
