import { checkForFormat, formats, type FormatName } from '../formats/formats';
import { getInstitution, type DeliverySettings } from '../institution/get-institution';
import type { Delivery, Offer } from '../platform/generated/client';
import { db, type Transaction } from '../platform/runtime';
import { error, isError, type Finding } from '../profiles/finding';
import { deliversLevel, type Institution } from '../record/institution';
import { calendarDate } from '../record/values/calendar';
import { hasCopy } from './edition';
import { isNational, nationalPrefix, prefixes, prefixNames, type Prefix } from './prefixes';
import { toPublication, withThesis, type Publication, type PublicationRow } from './publication';

// Which formats a published thesis is offered in.

function errorsUnder(prefix: Prefix, { record }: Publication): Finding[] {
  return checkForFormat(record, prefixes[prefix]).filter(isError);
}

/** What speaks against offering a published record under a prefix. */
export function obstaclesTo(
  prefix: Prefix,
  publication: Publication,
  isLibraryKnown: boolean,
): Finding[] {
  const { record, isClosedInDoubt } = publication;
  // One that was offered as open must not read as deleted now.
  const isHeldBack =
    isNational(prefix) && record.access.kind !== 'open' && !isLibraryKnown && !isClosedInDoubt;
  return [
    ...(isHeldBack ? [error('heldBack', 'access.kind')] : []),
    ...errorsUnder(prefix, publication),
  ];
}

/** What has gone out of a thesis so far. */
export interface Past {
  delivery: Delivery;
  wasHarvested: boolean;
  liveOffers: Offer[];
  /** The version that they were written from. */
  offeredRow: PublicationRow;
}

export async function pastOf(
  transaction: Transaction,
  row: PublicationRow,
  offers: Offer[],
): Promise<Past> {
  const { thesisId, number } = row;
  const liveOffers = offers.filter(({ xml }) => xml !== null);
  const earlier =
    number > 1 ? await transaction.version.findMany({ where: { thesisId, isCurrent: false } }) : [];
  return {
    delivery: await transaction.delivery.findUniqueOrThrow({ where: { thesisId } }),
    wasHarvested: [row, ...earlier].some(({ harvestedAt }) => harvestedAt !== null),
    liveOffers,
    offeredRow: { ...row, ...earlier.find((old) => old.number === liveOffers[0]?.version) },
  };
}

export type Standing = Pick<Delivery, 'isWanted' | 'hasErrors'>;

export function standingOf(
  publication: Publication,
  institution: Institution,
  { delivery, wasHarvested }: Past,
): Standing {
  return {
    // Narrowing the setting takes nothing back that the national library has begun to collect.
    isWanted: deliversLevel(institution, publication.record) || wasHarvested || hasCopy(delivery),
    hasErrors: errorsUnder(nationalPrefix(institution.country), publication).length > 0,
  };
}

export async function noteStanding(
  transaction: Transaction,
  { thesisId, isWanted, hasErrors }: Delivery,
  standing: Standing,
): Promise<void> {
  if (standing.isWanted === isWanted && standing.hasErrors === hasErrors) return;
  await transaction.delivery.update({
    where: { thesisId },
    data: { ...standing, ...(standing.isWanted && !isWanted && { readyAt: new Date() }) },
  });
}

export function isToOffer(
  prefix: Prefix,
  publication: Publication,
  { institution, isLibraryKnown }: DeliverySettings,
  past: Past,
  { isWanted }: Standing,
): boolean {
  if (isNational(prefix) && (past.delivery.wasInherited || !isWanted)) return false;
  const obstacles = obstaclesTo(prefix, publication, isLibraryKnown);
  return obstacles.length === 0 || areAlreadyOnOffer(obstacles, prefix, past, institution);
}

/** Where what is on offer has the same errors, it is the rule that is new. That deletes no record. */
function areAlreadyOnOffer(
  errors: Finding[],
  prefix: Prefix,
  { liveOffers, offeredRow }: Past,
  institution: Institution,
): boolean {
  const offer = liveOffers.find((live) => live.prefix === prefix);
  if (!offer) return false;
  const offered = toPublication(offeredRow, institution, calendarDate(offer.datestamp));
  // Both have today's settings, and without this one the XML would not be valid.
  const known = errorsUnder(prefix, offered).filter(({ code }) => code !== 'contactIdMissing');
  return errors.every(({ code, path }) =>
    known.some((old) => old.code === code && old.path === path),
  );
}

/** Whether OAI-PMH offers a thesis in spite of these errors, in this format or to the same library. */
export async function isOfferedDespite(
  errors: Finding[],
  thesisId: number,
  format: FormatName,
): Promise<boolean> {
  const { profile } = formats[format];
  const prefix = profile
    ? nationalPrefix(profile)
    : prefixNames.find((name) => prefixes[name] === format);
  const offers = prefix ? await db().offer.findMany({ where: { thesisId, prefix } }) : [];
  if (!prefix || offers.length === 0) return false;
  const row = await db().version.findFirstOrThrow({
    where: { thesisId, isCurrent: true },
    include: withThesis,
  });
  return areAlreadyOnOffer(errors, prefix, await pastOf(db(), row, offers), await getInstitution());
}
