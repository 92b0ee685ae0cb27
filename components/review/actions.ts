'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { publishEdition } from '@/lib/theses/review/publish-edition';
import { keepReply } from '@/lib/institution/saved-replies';
import { handleInBulk, type BulkResult, type BulkVerb } from '@/lib/queue/bulk';
import { changeEmbargo, declineExtension } from '@/lib/theses/embargo/change-embargo';
import { settleMainFile } from '@/lib/theses/files/settle-main-file';
import { approveThesis, correctThesis } from '@/lib/theses/review/approve-thesis';
import { assignThesis } from '@/lib/theses/review/assign-thesis';
import { addComment, addNote, removeComment } from '@/lib/theses/review/comments';
import { rejectThesis, reopenThesis } from '@/lib/theses/review/reject-thesis';
import { returnThesis } from '@/lib/theses/review/return-thesis';
import { reinstateThesis, withdrawThesis } from '@/lib/theses/review/withdraw-thesis';
import { runAction, runAndRefresh, type Result } from '@/lib/web/action';

export async function approveThesisAction(id: number, seenRevision: number): Promise<Result> {
  return runAndRefresh((actor) => approveThesis(actor, id, seenRevision));
}

export async function settleMainFileAction(
  id: number,
  seenRevision: number,
  fileId: string,
): Promise<Result> {
  return runAndRefresh((actor) => settleMainFile(actor, id, seenRevision, fileId));
}

export async function returnThesisAction(
  id: number,
  seenRevision: number,
  data: FormData,
): Promise<Result> {
  return runAndRefresh((actor) => returnThesis(actor, id, seenRevision, data.get('message')));
}

export async function correctThesisAction(id: number, seenRevision: number): Promise<Result> {
  return runAndRefresh((actor) => correctThesis(actor, id, seenRevision));
}

export async function publishEditionAction(
  id: number,
  seenRevision: number,
  data: FormData,
): Promise<Result> {
  return runAndRefresh(async (actor) => {
    const edition = await publishEdition(actor, id, seenRevision, {
      takesDown: data.has('takeDown'),
    });
    redirect(`/review/${edition.id}`);
  });
}

export async function withdrawThesisAction(id: number, data: FormData): Promise<Result> {
  return runAndRefresh((actor) => withdrawThesis(actor, id, data.get('message')));
}

export async function reinstateThesisAction(id: number, seenRevision: number): Promise<Result> {
  return runAndRefresh((actor) => reinstateThesis(actor, id, seenRevision));
}

export async function changeEmbargoAction(id: number, data: FormData): Promise<Result> {
  return runAndRefresh((actor) => changeEmbargo(actor, id, data.get('until')));
}

export async function declineExtensionAction(id: number, data: FormData): Promise<Result> {
  return runAndRefresh((actor) => declineExtension(actor, id, data.get('message')));
}

export async function rejectThesisAction(
  id: number,
  seenRevision: number,
  data: FormData,
): Promise<Result> {
  return runAndRefresh((actor) => rejectThesis(actor, id, seenRevision, data.get('message')));
}

export async function reopenThesisAction(id: number): Promise<Result> {
  return runAndRefresh((actor) => reopenThesis(actor, id));
}

export async function assignThesisAction(
  id: number,
  assigneeId: string,
  seenAssigneeId: string,
): Promise<Result> {
  return runAndRefresh((actor) => assignThesis(actor, id, assigneeId, seenAssigneeId));
}

export async function addCommentAction(id: number, data: FormData): Promise<Result> {
  return runAndRefresh(async (actor) => {
    await addComment(actor, id, data.get('target'), data.get('text'));
    if (data.has('keep')) await keepReply(actor, data.get('text'), true);
  });
}

export async function removeCommentAction(id: number, commentId: number): Promise<Result> {
  return runAndRefresh((actor) => removeComment(actor, id, commentId));
}

export async function forgetReplyAction(reply: string): Promise<Result> {
  return runAndRefresh((actor) => keepReply(actor, reply, false));
}

export async function addNoteAction(id: number, data: FormData): Promise<Result> {
  return runAndRefresh((actor) => addNote(actor, id, data.get('message')));
}

/** Each ticked value is `id:revision`. */
export async function bulkAction(verb: BulkVerb, data: FormData): Promise<Result<BulkResult[]>> {
  const chosen = data.getAll('id').map((value) => {
    const [id = 0, revision = -1] = String(value).split(':').map(Number);
    return { id, revision };
  });
  return runAction(async (actor) => {
    const results = await handleInBulk(actor, verb, chosen, String(data.get('assigneeId') ?? ''));
    refresh();
    return results;
  });
}
