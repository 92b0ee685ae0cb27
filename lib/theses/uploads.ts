import type { Actor } from '../accounts/actor';
import { AppError } from '../platform/errors';
import type { Upload } from '../platform/generated/client';
import { db, runtime } from '../platform/runtime';
import { requireDiskSpace } from '../platform/scratch';
import { daysAgo } from '../record/calendar';
import { cleanLine } from '../record/text';
import { addFile } from './add-file';
import { getThesis } from './get-thesis';
import { requireRoomFor } from './quota';
import { allFilesOf, type Thesis } from './thesis';
import type { ThesisId } from './thesis-id';

// An upload arrives by tus, in as many pieces as it takes, and then the client asks for it to be
// added. Were it added on its last byte instead, a crash at that moment would look like success.

const LONGEST_NAME = 255;
const MOST_UNFINISHED = 20;
const ABANDONED_AFTER_DAYS = 7;

interface Announcement {
  id: string;
  size?: number;
  metadata?: Record<string, string | null>;
}

export async function beginUpload(
  actor: Actor | undefined,
  { id, size, metadata }: Announcement,
): Promise<void> {
  const thesis = await getThesis(actor, metadata?.thesisId ?? '', 'edit');
  const name = cleanLine(metadata?.name ?? '');
  if (size === undefined) throw new AppError('inputInvalid', { field: 'Upload-Length' });
  if (!name || name.length > LONGEST_NAME) throw new AppError('inputInvalid', { field: 'name' });
  await requireRoomFor(thesis, size);
  const senderId = actor?.id ?? '';
  await makeRoom(senderId, size);
  await requireDiskSpace(size);
  await db().upload.create({
    data: { id, thesisId: thesis.id, senderId, name, size, isPaper: metadata?.isPaper === 'true' },
  });
}

/** Unfinished uploads must not fill the disk. Their sender cannot see them, so the oldest just go. */
async function makeRoom(senderId: string, size: number): Promise<void> {
  const earlier = await db().upload.findMany({
    where: { senderId },
    orderBy: { updatedAt: 'desc' },
  });
  let total = size;
  for (const [index, upload] of earlier.entries()) {
    total += Number(upload.size);
    if (total > runtime().config.maxCandidateBytes || index + 1 >= MOST_UNFINISHED)
      await forgetUpload(upload.id);
  }
}

/** An upload is open to whoever may edit the thesis that it is for. */
export async function getUpload(actor: Actor | undefined, id: string): Promise<Upload> {
  if (!actor) throw new AppError('signedOut');
  const upload = /^\w+$/.test(id) && (await db().upload.findUnique({ where: { id } }));
  if (!upload) throw new AppError('notFound');
  await getThesis(actor, upload.thesisId, 'edit');
  return upload;
}

export async function finishUpload(
  actor: Actor | undefined,
  id: ThesisId,
  uploadId: string,
  replacedId?: string,
): Promise<Thesis> {
  const current = await getThesis(actor, id, 'edit');
  if (allFilesOf(current).some((file) => file.id === uploadId)) return current;

  const { thesisId, name, isPaper, size, offset, pieces, sha256 } = await getUpload(
    actor,
    uploadId,
  );
  if (thesisId !== current.id) throw new AppError('notFound');
  if (offset !== size) throw new AppError('uploadInterrupted');
  try {
    const changed = await runtime().store.withPieces(uploadId, pieces, (path) =>
      addFile(actor, id, {
        id: uploadId,
        name,
        path,
        isPaper,
        replacedId,
        sha256: sha256 ?? undefined,
      }),
    );
    await forgetUpload(uploadId);
    return changed;
  } catch (error) {
    // Unless the file itself was refused, its bytes stay for another try.
    if (error instanceof AppError && error.refusal.code !== 'scanFailed')
      await forgetUpload(uploadId);
    throw error;
  }
}

export async function forgetUpload(id: string): Promise<void> {
  // In this order, a crash leaves neither bytes without a row nor a row that claims lost bytes.
  await db().upload.updateMany({ where: { id }, data: { offset: 0, pieces: [], sha256: null } });
  await runtime().store.erasePieces(id);
  await db().upload.deleteMany({ where: { id } });
}

export async function clearAbandonedUploads(): Promise<void> {
  const before = daysAgo(ABANDONED_AFTER_DAYS);
  for (const { id } of await db().upload.findMany({ where: { updatedAt: { lt: before } } }))
    await forgetUpload(id);
}
