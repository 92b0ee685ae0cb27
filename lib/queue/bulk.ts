import type { Actor } from '../access/actor';
import { authorise } from '../access/permissions';
import { AppError, type Refusal } from '../platform/errors';
import { refuseErrors } from '../platform/input';
import { toRefusal } from '../platform/to-refusal';
import { error } from '../profiles/finding';
import { nationalPackage } from '../publication/package';
import { limits } from '../record/limits';
import { referenceOf } from '../record/values/reference';
import { fileDoubtsOf } from '../theses/files/file-doubts';
import { withFilesRead } from '../theses/files/inspection-backlog';
import { getThesis } from '../theses/get-thesis';
import { approveThesis } from '../theses/review/approve-thesis';
import { assignThesis } from '../theses/review/assign-thesis';
import type { Thesis } from '../theses/thesis';
import { likelyDuplicates } from './duplicates';

export type BulkVerb = 'assign' | 'approve' | 'export';

/** A thesis as a list showed it. */
interface Chosen {
  id: number;
  revision: number;
}

export interface BulkResult {
  id: number;
  refusal?: Refusal;
}

/** One thesis's refusal does not stop the others. `export` only finds out which have a package. */
export async function handleInBulk(
  actor: Actor,
  verb: BulkVerb,
  chosen: Chosen[],
  assigneeId = '',
): Promise<BulkResult[]> {
  authorise(actor, 'review');
  if (chosen.length === 0) throw new AppError('nothingChosen');
  if (chosen.length > limits.thesesPerBatch)
    throw new AppError('tooManyTheses', { limit: limits.thesesPerBatch });

  const handle = ({ id, revision }: Chosen): Promise<unknown> => {
    if (verb === 'assign') return assignThesis(actor, id, assigneeId);
    return verb === 'export' ? nationalPackage(actor, id) : approveUnseen(actor, { id, revision });
  };
  const results = [];
  for (const thesis of chosen)
    results.push({ id: thesis.id, refusal: await handle(thesis).then(() => undefined, toRefusal) });
  return results;
}

/** The list does not show what the thesis's page warns of, so here each warning is a refusal. */
async function approveUnseen(actor: Actor, { id, revision }: Chosen): Promise<Thesis> {
  const thesis = await withFilesRead(await getThesis(actor, id, 'approve'));
  const [twin] = await likelyDuplicates(thesis);
  if (twin) throw new AppError('mayBeDuplicate', { reference: referenceOf(twin.id) });
  const [missing] = fileDoubtsOf(thesis).missing;
  if (missing) throw new AppError('namedFileMissing', { name: missing });
  refuseErrors(
    thesis.files.flatMap(({ facts, name }, index) =>
      facts?.checked === false ? [error('fileNotChecked', `files.${index}`, { name })] : [],
    ),
  );
  return approveThesis(actor, id, revision);
}
