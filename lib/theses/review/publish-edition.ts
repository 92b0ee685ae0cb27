import { randomUUID } from 'node:crypto';
import type { Actor } from '../../access/actor';
import { resolverUrls } from '../../formats/cataloguing';
import { AppError } from '../../platform/errors';
import { refuseErrors } from '../../platform/input';
import { db, runtime, type Transaction } from '../../platform/runtime';
import { checkRegistration } from '../../profiles/check-registration';
import { makesNewEdition } from '../../publication/edition';
import { freeze, workingRecord } from '../../publication/freeze';
import { withOwnIdentifiers } from '../../publication/identifiers';
import {
  addVersion,
  currentVersion,
  requireReadable,
  type Frozen,
  type Version,
} from '../../publication/versions';
import { forNextEdition, withLinkToEdition } from '../../record/editions';
import type { ThesisRecord } from '../../record/schema';
import { referenceOf, type ThesisId } from '../../record/values/reference';
import { beginThesis, changeThesis, requireSeen } from '../change-thesis';
import { copyFiles, restoreFiles } from '../files/edition-files';
import { withFilesRead } from '../files/inspection-backlog';
import { circumstancesOf, getThesis } from '../get-thesis';
import type { Thesis } from '../thesis';
import { storeVersion } from './approve-thesis';
import { withdrawThesis } from './withdraw-thesis';

/**
 * Publishes files that changed after delivery as a thesis of their own, with new identifiers, and returns it.
 * The earlier edition goes back to what was published, and the two point to each other.
 */
export async function publishEdition(
  actor: Actor,
  id: ThesisId,
  seenRevision: number,
  { takesDown = false } = {},
): Promise<Thesis> {
  const seen = await withFilesRead(await getThesis(actor, id, 'publishEdition'));
  requireSeen(seen, seenRevision);
  const version = await currentVersion(seen.id);
  if (!version || !(await makesNewEdition(seen))) throw new AppError('wrongState');
  requireReadable(version);
  if (await db().thesis.count({ where: { replacesId: seen.id } }))
    throw new AppError('editionReplaced');

  const draft = withLinkToEdition(
    forNextEdition(seen.record, version.record),
    'replaces',
    linkTo(seen.id, version.record),
  );
  const circumstances = await circumstancesOf(seen);
  refuseErrors(checkRegistration(await withOwnIdentifiers(draft, seen.id), circumstances));
  // The number is part of the URN and of the packed files' name.
  const thesisId = await takeThesisNumber();
  const idOfCopy = new Map(seen.files.map((file) => [file.id, randomUUID()]));
  const files = seen.files.map((file) => ({ ...file, id: idOfCopy.get(file.id) ?? '' }));
  const frozen = await freeze(await withOwnIdentifiers(draft, thesisId), files, {
    ...circumstances,
    thesisId,
  });

  return db().$transaction(async (transaction) => {
    await changeThesis(
      actor,
      id,
      'publishEdition',
      async (thesis) => void requireSeen(thesis, seenRevision),
      transaction,
    );
    await beginThesis(
      actor,
      { id: thesisId, ownerId: seen.ownerId, replacesId: seen.id },
      {
        columns: {
          state: 'submitted',
          submittedAt: seen.submittedAt,
          extensionAsked: seen.extensionAsked,
        },
        happening: { kind: 'replacing', name: referenceOf(seen.id) },
      },
      transaction,
    );
    await copyFiles(transaction, seen.id, thesisId, idOfCopy);
    const met = await transaction.fulfilment.findMany({ where: { thesisId: seen.id } });
    await transaction.fulfilment.createMany({ data: met.map((row) => ({ ...row, thesisId })) });
    await retire(actor, transaction, version, { ...frozen, thesisId }, takesDown);
    return changeThesis(
      actor,
      thesisId,
      'approve',
      async () => ({
        ...(await storeVersion(transaction, thesisId, frozen, 'approve')),
        record: workingRecord(frozen, draft),
      }),
      transaction,
    );
  });
}

function linkTo(thesisId: number, record: ThesisRecord): { address: string; doi: string } {
  const { urn, doi, handle } = resolverUrls(record);
  const address = urn || doi || handle || `${runtime().baseUrl}/records/${thesisId}`;
  return { address, doi: record.doi };
}

async function takeThesisNumber(): Promise<number> {
  const [{ id }] = await db().$queryRaw<
    [{ id: number }]
  >`SELECT nextval('"Thesis_id_seq"')::int AS id`;
  return id;
}

async function retire(
  actor: Actor,
  transaction: Transaction,
  version: Version,
  successor: Frozen & { thesisId: number },
  takesDown: boolean,
): Promise<void> {
  const { thesisId } = version;
  const link = linkTo(successor.thesisId, successor.record);
  const retired = { ...version, record: withLinkToEdition(version.record, 'isReplacedBy', link) };
  const name = referenceOf(successor.thesisId);
  const earlier = await changeThesis(
    actor,
    thesisId,
    'publishEdition',
    async (thesis) => {
      await restoreFiles(transaction, version);
      await addVersion(transaction, thesisId, retired);
      return {
        record: workingRecord(retired, thesis.record),
        columns: { extensionAsked: null },
        happening: { kind: 'replaced', name },
      };
    },
    transaction,
  );
  if (takesDown && earlier.state === 'approved')
    await withdrawThesis(actor, thesisId, `→ ${name}`, transaction);
}
