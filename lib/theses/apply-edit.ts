import * as z from 'zod';
import type { Actor } from '../accounts/actor';
import { AppError } from '../platform/errors';
import { parseInput } from '../platform/input';
import { changedFields, pickFields } from '../record/changes';
import { limits } from '../record/limits';
import { recordSchema, type RecordField, type ThesisRecord } from '../record/schema';
import { sectionOf } from '../record/sections';
import { hasTooManyRows, isOversize } from '../record/size';
import { authorise } from './permissions';

/** The fields that a form changed, as it last saw them and as it wants them. */
export interface RecordEdit {
  before: Partial<ThesisRecord>;
  after: Partial<ThesisRecord>;
}

const editSchema = z.object({ before: recordSchema, after: recordSchema });

/**
 * The record with an edit, however incomplete or wrong. Edits of different fields merge. One that
 * would overwrite what its author has not seen is refused whole, unless it says to `overwrite`.
 */
export function applyEdit(
  actor: Actor | undefined,
  stored: ThesisRecord,
  edit: RecordEdit,
  overwrite: boolean,
): { record: ThesisRecord; fields: RecordField[] } {
  if ([edit?.before, edit?.after].some(hasTooManyRows))
    throw new AppError('tooManyRows', { limit: limits.recordRows });
  if (isOversize(edit?.after ?? {})) throw tooLarge();
  const { before, after } = parseInput(editSchema, edit);
  // A field that already has the wanted value is no conflict: the answer to a save may get lost.
  const differing = changedFields(stored, after);
  const fields = changedFields(before, after).filter((field) => differing.includes(field));

  for (const section of fields.map(sectionOf)) {
    if (section === 'computed') throw new AppError('forbidden');
    if (section === 'administration') authorise(actor, 'editAdministration');
  }
  const changedElsewhere = changedFields(before, stored);
  if (!overwrite && fields.some((field) => changedElsewhere.includes(field)))
    throw new AppError('editConflict');

  const record = { ...stored, ...pickFields(after, fields) };
  if (isOversize(record)) throw tooLarge();
  return { record, fields };
}

function tooLarge(): AppError {
  return new AppError('recordTooLarge', { megabytes: limits.recordBytes / 1e6 });
}
