'use server';

import { markTold } from '@/lib/delivery/tidings';
import { markSent, unmarkSent } from '@/lib/delivery/tracking';
import { AppError } from '@/lib/platform/errors';
import { runAndRefresh, type Result } from '@/lib/web/action';

export async function markSentAction(data: FormData): Promise<Result> {
  return runAndRefresh(async (actor) => {
    const ids = data.getAll('id').map(String);
    if (ids.length === 0) throw new AppError('nothingChosen');
    for (const id of ids) await markSent(actor, id, data.get('sentOn'), data.get('note'));
  });
}

export async function unmarkSentAction(id: number): Promise<Result> {
  return runAndRefresh((actor) => unmarkSent(actor, id));
}

export async function markToldAction(id: number, seenRevision: number): Promise<Result> {
  return runAndRefresh((actor) => markTold(actor, id, seenRevision));
}
