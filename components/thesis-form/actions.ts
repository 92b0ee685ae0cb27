'use server';

import { redirect } from 'next/navigation';
import { getLocale } from 'next-intl/server';
import { accountIdOf } from '@/lib/access/actor';
import { can } from '@/lib/access/permissions';
import type { Suggestions } from '@/lib/record/files/file-facts';
import { submitThesis } from '@/lib/theses/editing/submit-thesis';
import { setFileClosed } from '@/lib/theses/files/close-file';
import { finishUpload, suggestFromUpload, type Place } from '@/lib/theses/files/finish-upload';
import { moveFile } from '@/lib/theses/files/move-file';
import { removeFile, restoreFile } from '@/lib/theses/files/remove-file';
import { replyToComment } from '@/lib/theses/review/comments';
import type { Thesis } from '@/lib/theses/thesis';
import { runAction, runAndRefresh, type Result } from '@/lib/web/action';

export async function suggestAction(id: number, uploadId: string): Promise<Result<Suggestions>> {
  return runAction((actor) => suggestFromUpload(actor, id, uploadId));
}

export async function finishUploadAction(
  id: number,
  uploadId: string,
  place?: Place,
): Promise<Result<Thesis>> {
  return runAction((actor) => finishUpload(actor, id, uploadId, place));
}

export async function removeFileAction(id: number, fileId: string): Promise<Result<Thesis>> {
  return runAction((actor) => removeFile(actor, id, fileId));
}

export async function restoreFileAction(id: number, sha256: string): Promise<Result<Thesis>> {
  return runAction((actor) => restoreFile(actor, id, sha256));
}

export async function closeFileAction(
  id: number,
  fileId: string,
  isClosed: boolean,
): Promise<Result<Thesis>> {
  return runAction((actor) => setFileClosed(actor, id, fileId, isClosed));
}

export async function moveFileAction(
  id: number,
  fileId: string,
  direction: 'up' | 'down',
): Promise<Result<Thesis>> {
  return runAction((actor) => moveFile(actor, id, fileId, direction));
}

export async function submitThesisAction(
  id: number,
  seenRevision: number,
  seenAgreement: number,
): Promise<Result> {
  // A refusal may come of a new deposit agreement, whose text the form does not have yet.
  return runAndRefresh(async (actor) => {
    const thesis = await submitThesis(actor, id, seenRevision, await getLocale(), seenAgreement);
    const isOnBehalf = thesis.ownerId !== accountIdOf(actor) && can(actor, 'review');
    redirect(`${isOnBehalf ? '/review' : '/theses'}/${thesis.id}`);
  });
}

export async function replyAction(
  id: number,
  commentId: number,
  reply: string,
): Promise<Result<Thesis>> {
  return runAction((actor) => replyToComment(actor, id, commentId, reply));
}
