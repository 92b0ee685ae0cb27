import { hash } from 'node:crypto';
import type { ReadRecord } from '../formats/reading/read-record';
import type { Origin } from '../platform/generated/client';
import { db, type Transaction } from '../platform/runtime';
import { identifierKey } from '../publication/identifiers';
import { withFormRows } from '../record/form-rows';
import type { ThesisRecord } from '../record/schema';
import { isUriText } from '../record/values/identifiers';
import { displayName } from '../record/values/names';
import { isPlaceholderUrn } from '../record/values/urn';
import { toSketch } from '../record/walk';
import { withPlainFolder } from './source/habits';

/** A record, and what it is known by should it come again. */
export interface Arrival {
  read: ReadRecord;
  record: ThesisRecord;
  importKey: string;
  fingerprint: string;
  /** Only one that a response of our own could hold. */
  oaiIdentifier?: string;
}

export interface Recognition {
  /** The thesis that is here already. */
  thesisId?: number;
  /** Its origin, or that of a thesis that was taken back. */
  origin?: Origin;
  /** The thesis that has the record's OAI identifier, if that is another. */
  oaiHolderId?: number;
}

export function toArrival(read: ReadRecord): Arrival {
  const { oaiIdentifier: stated = '' } = read;
  const record = withFormRows({
    ...read.record,
    files: read.record.files.map(withPlainFolder),
    urn: isPlaceholderUrn(read.record.urn) ? '' : read.record.urn,
  });
  const isUsable = /^[a-z][a-z\d+.-]*:[!-~]{1,500}$/i.test(stated) && isUriText(stated);
  return {
    read,
    record,
    importKey: keyOf(record),
    fingerprint: hash('sha256', JSON.stringify(toSketch(read.record))),
    oaiIdentifier: isUsable ? stated : undefined,
  };
}

/** A record without any identifier is recognised by title, authors and date. */
function keyOf({ urn, doi, handle, url, title, authors, dateAccepted }: ThesisRecord): string {
  const key =
    urn ||
    doi ||
    handle ||
    url ||
    [title.text, ...authors.map(displayName), dateAccepted].join('\n');
  return hash('sha256', key.toLowerCase());
}

/** An OAI identifier decides only within one host: many repositories leave their software's default. */
export async function recognise(
  { record, importKey, oaiIdentifier }: Arrival,
  host: string | undefined,
  client: Transaction = db(),
): Promise<Recognition> {
  // Two theses with URNs of their own are two, even if they name one DOI.
  const { urn, doi, handle } = record.urn ? { ...record, doi: '', handle: '' } : record;
  const found = await client.$queryRaw<(Origin & { by: 'name' | 'key' | 'identifier' })[]>`
    SELECT *, 'name' AS by FROM "Origin" WHERE "oaiIdentifier" = ${oaiIdentifier ?? ''}
    UNION ALL
    SELECT *, 'key' FROM "Origin"
    WHERE "removedKey" = ${importKey} OR "thesisId" = (SELECT id FROM "Thesis" WHERE "importKey" = ${importKey})
    UNION ALL
    SELECT *, 'identifier' FROM (
      SELECT "thesisId" FROM "Identifier"
      WHERE (kind, key) IN (('urn', ${identifierKey(urn)}), ('doi', ${identifierKey(doi)}), ('handle', ${identifierKey(handle)}))
      ORDER BY kind, repeat LIMIT 1
    ) holder LEFT JOIN "Origin" USING ("thesisId")`;
  const named = found.find(({ by }) => by === 'name');
  const harvested = host && named?.host === host ? named : undefined;
  const known = [harvested, ...found.filter(({ by }) => by !== 'name')].filter((one) => !!one);

  const here = known.find(({ removedKey }) => !removedKey);
  // A thesis that was registered here has no origin, and so only its number.
  const origin = here?.fingerprint === null ? undefined : (here ?? known[0]);
  const isOthers = named && named.thesisId !== origin?.thesisId;
  return { thesisId: here?.thesisId, origin, oaiHolderId: isOthers ? named.thesisId : undefined };
}
