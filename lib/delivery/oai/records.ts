import type { Actor } from '../../access/actor';
import { element, elements, requiredElement, type Content } from '../../formats/xml';
import type { Offer } from '../../platform/generated/client';
import { db } from '../../platform/runtime';
import { toDatestamp } from '../../publication/clock';
import { refreshDueOffers } from '../../publication/offers';
import { prefixNames, type Prefix } from '../../publication/prefixes';
import { noteHarvest } from '../tracking';
import { SETS } from './repository';
import { oaiIdentifiersOf, thesisIdIn } from '../../publication/oai-identifiers';
import { OaiError, parsePeriod, type OaiRequest } from './request';
import { fromToken, toToken, type ListPosition } from './resumption';

export interface Harvest {
  actor: Actor;
  /** Lists end here, since later datestamps may not all be committed yet. */
  responseDate: Date;
  pageSize: number;
}

function parsePrefix({ metadataPrefix }: OaiRequest): Prefix {
  const prefix = prefixNames.find((name) => name === metadataPrefix);
  if (!prefix)
    throw new OaiError(
      'cannotDisseminateFormat',
      `The formats here are ${prefixNames.join(', ')}.`,
    );
  return prefix;
}

export async function offersOf({ identifier }: OaiRequest): Promise<Offer[]> {
  const thesisId = await thesisIdIn(identifier);
  await refreshDueOffers(1_000, thesisId);
  const offers = await db().offer.findMany({ where: { thesisId } });
  if (offers.length === 0)
    throw new OaiError('idDoesNotExist', 'There is no record with this identifier.');
  return offers;
}

export async function getRecord(request: OaiRequest, { actor }: Harvest): Promise<Content> {
  const offers = await offersOf(request);
  const prefix = parsePrefix(request);
  const offer = offers.find((candidate) => candidate.prefix === prefix);
  if (!offer)
    throw new OaiError('cannotDisseminateFormat', 'This record is not offered in this format.');
  await noteHarvest(actor, prefix, [offer]);
  return record(offer, request.identifier ?? '');
}

/** Pages follow the datestamp, so a record that changes during a harvest comes again at its end. */
export async function list(
  request: OaiRequest,
  { actor, responseDate, pageSize }: Harvest,
): Promise<Content> {
  const position = request.resumptionToken
    ? fromToken(request.resumptionToken)
    : firstPosition(request);
  const withXml = request.verb === 'ListRecords';
  const found = await offersAfter(position, responseDate, pageSize + 1, withXml);
  const page = found.slice(0, pageSize);
  const last = page.at(-1);
  if (!last) throw new OaiError('noRecordsMatch', 'No record matches.');
  if (withXml) await noteHarvest(actor, position.prefix, page);

  const identifierOf = await oaiIdentifiersOf(page.map(({ thesisId }) => thesisId));
  const entries = page.map((offer) =>
    (withXml ? record : header)(offer, identifierOf(offer.thesisId)),
  );
  const hasMore = found.length > pageSize;
  if (!hasMore && !request.resumptionToken) return entries;

  const cursor = position.cursor + page.length;
  const total = hasMore
    ? Math.max(position.total ?? (await countOffers(position, responseDate)), cursor + 1)
    : cursor;
  const next =
    hasMore &&
    toToken({ ...position, after: [last.datestamp.getTime(), last.thesisId], cursor, total });
  return [
    entries,
    requiredElement(
      'resumptionToken',
      { completeListSize: String(total), cursor: String(position.cursor) },
      next,
    ),
  ];
}

function firstPosition(request: OaiRequest): ListPosition {
  const { start = 0, end } = parsePeriod(request);
  const prefix = parsePrefix(request);
  if (request.set && !SETS.has(request.set))
    throw new OaiError('noRecordsMatch', 'There is no such set.');
  return { prefix, set: request.set, end, after: [start, 0], cursor: 0 };
}

/** A set holds those below it: `ddc` holds `ddc:610`. */
function setsWithin(set = ''): string[] {
  return [...SETS.keys()].filter((spec) => `${spec}:`.startsWith(`${set}:`));
}

const endOf = ({ end = Infinity }: ListPosition, responseDate: Date): Date =>
  new Date(Math.min(end, responseDate.getTime()));

function offersAfter(
  position: ListPosition,
  responseDate: Date,
  limit: number,
  withXml: boolean,
): Promise<Offer[]> {
  const {
    prefix,
    set,
    after: [datestamp, thesisId],
  } = position;
  // Prisma has no row comparison, and without one the last page would scan all those before it.
  return db().$queryRaw`
    SELECT "thesisId", version, datestamp, sets, CASE WHEN ${withXml} THEN xml WHEN xml IS NOT NULL THEN '' END AS xml
    FROM "Offer"
    WHERE prefix = ${prefix} AND (datestamp, "thesisId") > (${new Date(datestamp)}::timestamptz, ${thesisId}::int)
      AND datestamp < ${endOf(position, responseDate)} AND (${!set} OR sets && ${setsWithin(set)}::text[])
    ORDER BY datestamp, "thesisId" LIMIT ${limit}`;
}

function countOffers(position: ListPosition, responseDate: Date): Promise<number> {
  const {
    prefix,
    set,
    after: [start],
  } = position;
  const datestamp = { gte: new Date(start), lt: endOf(position, responseDate) };
  return db().offer.count({
    where: { prefix, datestamp, ...(set && { sets: { hasSome: setsWithin(set) } }) },
  });
}

function header({ datestamp, sets, xml }: Offer, identifier: string): Content {
  return element(
    'header',
    { status: xml === null && 'deleted' },
    element('identifier', {}, identifier),
    element('datestamp', {}, toDatestamp(datestamp)),
    elements('setSpec', {}, sets),
  );
}

function record(offer: Offer, identifier: string): Content {
  return element(
    'record',
    {},
    header(offer, identifier),
    offer.xml !== null && element('metadata', {}, { xml: offer.xml }),
  );
}
