import { AppError } from '../platform/errors';
import { limits } from '../record/limits';
import type { RecordEdit } from '../theses/editing/apply-edit';
import { autosave } from '../theses/editing/autosave';
import { readBody } from './read-body';
import { asJson, route } from './route';
import { currentActor } from './session';

/** An edit carries the old and the new values, with their empty fields. */
const LONGEST_BODY = 4 * limits.recordBytes;

/**
 * Takes a `RecordEdit` as JSON, and answers with a `Result`. It is no server action, because those
 * get new ids with each build, which would cut off every open form.
 */
export const handleSave = route<'id'>(async (request, { id }) => {
  const edit = parseJson(await readBody(request.body, LONGEST_BODY)) as RecordEdit;
  const query = new URL(request.url).searchParams;
  const value = await autosave(await currentActor(), id, edit, {
    seenRevision: Number(query.get('revision') ?? -1),
    keep: (['mine', 'theirs'] as const).find((whose) => whose === query.get('keep')),
  });
  // Compressing so short an answer takes longer than sending it.
  return Response.json({ value }, { headers: { 'Cache-Control': 'no-store, no-transform' } });
}, asJson);

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new AppError('inputInvalid', { field: 'JSON' });
  }
}
