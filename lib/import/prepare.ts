import { system } from '../access/actor';
import type { Origin } from '../platform/generated/client';
import { db } from '../platform/runtime';
import { changedFields } from '../record/changes';
import { getThesis } from '../theses/get-thesis';
import type { Thesis } from '../theses/thesis';
import { gatherFiles, nothingGathered, type Gathered } from './files/gather';
import { hasSameName, lackingAmong, namedFilesOf } from './files/named-files';
import { recognise, type Arrival, type Recognition } from './recognise';
import type { ImportOptions } from './result';

/** A thesis that an earlier import brought. */
export interface Earlier {
  thesis: Thesis;
  origin: Origin;
  /** Its record at the source, since then. */
  hasChanged: boolean;
  isEdited: boolean;
  /** The files that staff have added, removed or closed. */
  staffFiles: { name: string }[];
}

/** All that is known of a record before anything is written. */
export interface Prepared extends Arrival, Recognition {
  earlier?: Earlier;
  gathered: Gathered;
}

/** Looks the record up and gets its files. Several may be under way at once. */
export async function prepare(arrival: Arrival, options: ImportOptions): Promise<Prepared> {
  const recognition = await recognise(arrival, options.host);
  const { thesisId, origin } = recognition;
  const earlier = thesisId && origin ? await earlierImport(arrival, origin) : undefined;
  const prepared = { ...arrival, ...recognition, earlier, gathered: nothingGathered() };
  if (isAnotherRecord(prepared) || (earlier && !takesFiles(earlier))) return prepared;

  const { record, oaiIdentifier } = arrival;
  const rows = namedFilesOf(record);
  const staffFiles = earlier?.staffFiles ?? [];
  const present = earlier && (earlier.isEdited || !earlier.hasChanged) ? earlier.thesis.files : [];
  const wanted = lackingAmong(rows, present).filter(
    (row) => !staffFiles.some((file) => hasSameName(row, file)),
  );
  const isLacking = rows.length > 0 ? wanted.length > 0 : present.length + staffFiles.length === 0;
  if (!isLacking) return prepared;
  const ownFolder = oaiIdentifier?.split(/[:/]/).at(-1);
  return { ...prepared, gathered: await gatherFiles({ record, wanted, ownFolder }, options) };
}

/** The thesis that is here was registered here, or came from another record of the source. */
export function isAnotherRecord({ thesisId, origin, oaiIdentifier }: Prepared): boolean {
  if (!thesisId) return false;
  if (!origin) return true;
  return Boolean(origin.oaiIdentifier && oaiIdentifier) && origin.oaiIdentifier !== oaiIdentifier;
}

/** What staff have decided on is theirs. */
function takesFiles({ thesis: { state }, isEdited }: Earlier): boolean {
  return state === 'submitted' || (state === 'approved' && !isEdited);
}

async function earlierImport({ record, fingerprint }: Arrival, origin: Origin): Promise<Earlier> {
  const thesis = await getThesis(system, origin.thesisId);
  const isEdited = thesis.revision !== origin.revision;
  const hasChanged = origin.fingerprint
    ? origin.fingerprint !== fingerprint
    : !isEdited && changedFields(thesis.record, record).length > 0;
  const staffFiles = isEdited
    ? await db().$queryRaw<{ name: string }[]>`
        SELECT details ->> 'name' AS name FROM "Event"
        WHERE "thesisId" = ${thesis.id} AND "actorKind" = 'person' AND details ? 'sha256' AND details ? 'name'`
    : [];
  return { thesis, origin, hasChanged, isEdited, staffFiles };
}
