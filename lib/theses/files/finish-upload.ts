import type { Actor } from '../../access/actor';
import { AppError, type ErrorCode } from '../../platform/errors';
import type { Upload } from '../../platform/generated/client';
import { log } from '../../platform/log';
import { runtime } from '../../platform/runtime';
import type { Inspection, Suggestions } from '../../record/files/file-facts';
import type { ThesisId } from '../../record/values/reference';
import { getThesis } from '../get-thesis';
import { allFilesOf, type Thesis } from '../thesis';
import { addFile, storable } from './add-file';
import { forgetUpload, getUpload } from './uploads';

/** These say nothing against the file, so its bytes stay for another try. */
const PASSING: ErrorCode[] = ['scanFailed', 'storeUnavailable', 'diskFull'];

/** A scan can outlast a proxy's patience. The client then asks again, and waits for the same one. */
const underWay = new Map<string, Promise<Thesis>>();

/** Inspections that have served for suggestions, and need not be repeated when the file is added. */
const readAhead = new Map<string, Promise<Inspection>>();
const MOST_READ_AHEAD = 50;
/** A bucket hands the upload over once for each, which a larger one is not worth. */
const MOST_BYTES_READ_AHEAD = 200e6;

export interface Place {
  replacedId?: string;
  isSupplement?: boolean;
}

/**
 * What a PDF suggests, for the form to show while the file is still being scanned and stored.
 * It is no part of the thesis until `finishUpload` has passed it.
 */
export async function suggestFromUpload(
  actor: Actor,
  id: ThesisId,
  uploadId: string,
): Promise<Suggestions> {
  const { name, pieces, size } = await getCompleteUpload(actor, id, uploadId);
  if (size > MOST_BYTES_READ_AHEAD) return {};
  const reading =
    readAhead.get(uploadId) ??
    runtime().store.withPieces(uploadId, pieces, (path) => runtime().inspectFile(path, name));
  readAhead.set(uploadId, reading);
  for (const old of [...readAhead.keys()].slice(0, -MOST_READ_AHEAD)) readAhead.delete(old);
  return storable(await reading).suggestions as Suggestions;
}

export async function finishUpload(
  actor: Actor,
  id: ThesisId,
  uploadId: string,
  place: Place = {},
): Promise<Thesis> {
  try {
    const upload = await getCompleteUpload(actor, id, uploadId);
    const adding =
      underWay.get(uploadId) ??
      addUpload(actor, upload, place).finally(() => underWay.delete(uploadId));
    underWay.set(uploadId, adding);
    return await adding;
  } catch (error) {
    // An earlier request may have added it, here or on another instance.
    const thesis = await getThesis(actor, id, 'edit');
    if (allFilesOf(thesis).some((file) => file.id === uploadId)) return thesis;
    throw error;
  }
}

async function getCompleteUpload(actor: Actor, id: ThesisId, uploadId: string): Promise<Upload> {
  const { id: thesisId } = await getThesis(actor, id, 'edit');
  const upload = await getUpload(actor, uploadId);
  if (upload.thesisId !== thesisId) throw new AppError('notFound');
  if (upload.offset !== upload.size) throw new AppError('uploadInterrupted');
  return upload;
}

async function addUpload(
  actor: Actor,
  { id, thesisId, name, isPaper, size, pieces, sha256 }: Upload,
  { replacedId, isSupplement }: Place,
): Promise<Thesis> {
  const forget = (): Promise<void> => {
    readAhead.delete(id);
    return forgetUpload(id).catch((err: unknown) =>
      log.warn({ err }, 'An upload could not be erased'),
    );
  };
  try {
    const arrivedAs = { size: Number(size), sha256: sha256 ?? undefined };
    const inspection = await readAhead.get(id)?.catch(() => undefined);
    const file = { id, name, isPaper, replacedId, isSupplement, arrivedAs, inspection };
    const changed = await runtime().store.withPieces(id, pieces, (path) =>
      addFile(actor, thesisId, { ...file, path }),
    );
    await forget();
    return changed;
  } catch (error) {
    if (error instanceof AppError && !PASSING.includes(error.refusal.code)) await forget();
    throw error;
  }
}
