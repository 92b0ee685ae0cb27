import type { Actor } from '../access/actor';
import { authorise, type Permission } from '../access/permissions';
import { getInstitution } from '../institution/get-institution';
import { AppError } from '../platform/errors';
import { db, runtime, type Transaction } from '../platform/runtime';
import type { Circumstances } from '../record/complete';
import { today } from '../record/values/calendar';
import { parseThesisId, type ThesisId } from '../record/values/reference';
import { thesisRelations, toThesis, type Thesis } from './thesis';

export async function getThesis(
  actor: Actor,
  id: ThesisId,
  permission: Permission = 'view',
  client: Transaction = db(),
): Promise<Thesis> {
  const row = await client.thesis.findUnique({
    where: { id: parseThesisId(id) },
    include: thesisRelations,
  });
  if (!row) throw new AppError(actor.kind === 'visitor' ? 'signedOut' : 'notFound');
  authorise(actor, permission, row);
  return toThesis(row);
}

export async function circumstancesOf(
  thesis: Pick<Thesis, 'id' | 'ownerId' | 'state' | 'files'>,
  client: Transaction = db(),
): Promise<Circumstances> {
  const isPublished = ['approved', 'withdrawn'].includes(thesis.state);
  return {
    thesisId: thesis.id,
    files: thesis.files,
    institution: await getInstitution(client),
    baseUrl: runtime().baseUrl,
    today: today(),
    wasPublished: thesis.ownerId === null || isPublished,
    // A DOI cannot be taken back, so no correction gives one in passing.
    doiStem: isPublished ? undefined : runtime().config.datacite?.stem,
  };
}
