import type { Outcome } from '@/lib/web/action';
import { forgetText, keptText } from '../form/kept-text';
import { replyAction } from './actions';
import type { Autosave } from './autosave';

export const replyKey = (commentId: number): string => `reply:${commentId}`;

/** Sends a reply to a comment: by default the one that is kept, if any is. */
export async function sendReply(
  autosave: Autosave,
  commentId: number,
  typed = keptText(replyKey(commentId)),
): Promise<Outcome> {
  if (!typed?.trim()) return {};
  const outcome = await autosave.change((thesisId) => replyAction(thesisId, commentId, typed));
  if (!outcome.refusal && keptText(replyKey(commentId)) === typed) forgetText(replyKey(commentId));
  return outcome;
}
