import type { Actor } from '../accounts/actor';
import { db } from '../platform/runtime';
import { lockThesis } from './change-thesis';
import type { ThesisId } from './thesis-id';

export function discardDraft(actor: Actor | undefined, id: ThesisId): Promise<void> {
  return db().$transaction(async (transaction) => {
    const thesis = await lockThesis(actor, id, 'discard', transaction);
    await transaction.thesis.delete({ where: { id: thesis.id } });
  });
}
