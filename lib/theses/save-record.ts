import * as z from 'zod';
import type { Actor } from '../accounts/actor';
import { AppError } from '../platform/errors';
import { parseInput } from '../platform/input';
import { changedFields, pickFields } from '../record/changes';
import { limits } from '../record/limits';
import { recordSchema, type ThesisRecord } from '../record/schema';
import { sectionOf } from '../record/sections';
import { hasTooManyRows, isOversize } from '../record/size';
import { toSketch } from '../record/walk';
import { changeThesis } from './change-thesis';
import { authorise } from './permissions';
import type { Thesis } from './thesis';
import type { ThesisId } from './thesis-id';

/** The fields that a form changed, as it last saw them and as it wants them. */
export interface RecordEdit {
  before: Partial<ThesisRecord>;
  after: Partial<ThesisRecord>;
}

const editSchema = z.object({ before: recordSchema, after: recordSchema });

/**
 * Stores an edit, however incomplete or wrong. Edits of different fields merge. One that would
 * overwrite what its author has not seen is refused whole, unless it says to `overwrite`.
 */
export function saveRecord(
  actor: Actor | undefined,
  id: ThesisId,
  edit: RecordEdit,
  { overwrite = false } = {},
): Promise<Thesis> {
  return changeThesis(actor, id, 'edit', async (thesis) => {
    if ([edit?.before, edit?.after].some(hasTooManyRows))
      throw new AppError('tooManyRows', { limit: limits.recordRows });
    if (isOversize(edit?.after ?? {})) throw tooLarge();
    const { before, after } = parseInput(editSchema, edit);
    // A field that already has the wanted value is no conflict: the answer to a save may get lost.
    const differing = changedFields(thesis.record, after);
    const fields = changedFields(before, after).filter((field) => differing.includes(field));
    if (fields.length === 0) return undefined;

    for (const section of fields.map(sectionOf)) {
      if (section === 'computed') throw new AppError('forbidden');
      if (section === 'administration') authorise(actor, 'editAdministration');
    }
    const changedElsewhere = changedFields(before, thesis.record);
    if (!overwrite && fields.some((field) => changedElsewhere.includes(field)))
      throw new AppError('editConflict');

    const record = { ...thesis.record, ...pickFields(after, fields) };
    if (isOversize(record)) throw tooLarge();
    // A draft saves itself every few seconds, and what its owner does is nobody's business yet.
    if (!thesis.submittedAt && actor?.id === thesis.ownerId) return { record, isRecordOnly: true };
    const [oldValues, newValues] = [pickFields(thesis.record, fields), pickFields(record, fields)];
    return {
      record,
      isRecordOnly: true,
      happening: {
        kind: 'edited',
        fields,
        before: toSketch(oldValues),
        after: toSketch(newValues),
      },
    };
  });
}

function tooLarge(): AppError {
  return new AppError('recordTooLarge', { megabytes: limits.recordBytes / 1e6 });
}
