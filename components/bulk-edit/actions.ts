'use server';

import {
  applyBulkEdit,
  previewBulkEdit,
  type EditOutcome,
  type Seen,
} from '@/lib/queue/bulk-edit/bulk-edit';
import type { BulkEdit } from '@/lib/queue/bulk-edit/edit';
import { readFilter } from '@/lib/queue/filter';
import { findInQueue } from '@/lib/queue/queue';
import { runAction, type Result } from '@/lib/web/action';

/** The theses that match the filter in a query, at this moment. */
export async function findInQueueAction(query: string): Promise<Result<number[]>> {
  return runAction((actor) =>
    findInQueue(actor, readFilter(Object.fromEntries(new URLSearchParams(query)))),
  );
}

export async function previewBulkEditAction(
  edit: BulkEdit,
  ids: number[],
): Promise<Result<EditOutcome[]>> {
  return runAction((actor) => previewBulkEdit(actor, edit, ids));
}

export async function applyBulkEditAction(
  edit: BulkEdit,
  previewed: Seen[],
  mayOpen: boolean,
): Promise<Result<EditOutcome[]>> {
  return runAction((actor) => applyBulkEdit(actor, edit, previewed, { mayOpen }));
}
