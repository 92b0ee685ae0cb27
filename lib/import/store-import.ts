import { randomUUID } from 'node:crypto';
import type { Actor } from '../access/actor';
import { AppError } from '../platform/errors';
import type { Origin } from '../platform/generated/client';
import { db, type Transaction } from '../platform/runtime';
import type { Finding } from '../profiles/finding';
import { withDeliveryNames } from '../publication/file-names';
import { claimIdentifiers } from '../publication/identifiers';
import { refreshOffers } from '../publication/offers';
import { changedFields, pickFields } from '../record/changes';
import { toSketch } from '../record/walk';
import { beginThesis, changeThesis, requireSeen } from '../theses/change-thesis';
import { closeAtOnce } from '../theses/embargo/close-at-once';
import { addToHistory } from '../theses/history';
import type { Thesis } from '../theses/thesis';
import type { ImportedFile } from './files/gather';
import { oldAddressesOf } from './old-addresses';
import type { Plan } from './plan';
import type { Earlier, Prepared } from './prepare';
import { recognise } from './recognise';
import type { ImportOptions } from './result';

/** The first half of the key of a record's lock. Keys in two halves never meet those in `locks`. */
const IMPORT_LOCKS = 7_100;

/** Puts a new thesis into the review queue. It throws if the same has come in since it was prepared. */
export function createImport(
  actor: Actor,
  prepared: Prepared,
  plan: Plan,
  notes: Finding[],
  options: ImportOptions,
): Promise<Thesis> {
  const { importKey, fingerprint, origin, oaiHolderId } = prepared;
  return db().$transaction(async (transaction) => {
    // An insert that fails still uses up a thesis number, and URNs are made from those.
    // The commit does not wait for the disk. Publishing it or ending the batch does, for all before.
    await transaction.$executeRaw`
      SELECT pg_advisory_xact_lock(${IMPORT_LOCKS}::int, hashtext(${importKey})),
        set_config('synchronous_commit', 'off', true)`;
    const now = await recognise(prepared, options.host, transaction);
    if (now.thesisId || now.oaiHolderId !== oaiHolderId) throw new AppError('changedMeanwhile');

    const change = {
      record: plan.record,
      columns: { state: 'submitted' as const, submittedAt: new Date() },
      happening: { kind: 'imported' as const, name: options.name, notes },
    };
    const files = withDeliveryNames(plan.files.map((file) => ({ ...file, id: randomUUID() })));
    const identity = { importKey, id: origin?.thesisId };
    const thesis = await beginThesis(actor, identity, change, transaction, files);
    await writeFiles(actor, { ...thesis, files: [] }, files, transaction);
    await claim(transaction, thesis.id, plan, options, { hasNone: true });
    await noteOrigin(transaction, thesis, prepared, plan, options, {
      ...origin,
      batchId: options.batchId,
      fingerprint,
      revision: thesis.revision,
    });
    return thesis;
  });
}

/** Brings an earlier import up to date. Of a published one, only what closes it is public at once. */
export function updateImport(
  actor: Actor,
  prepared: Prepared,
  { thesis: seen, origin, isEdited, hasChanged }: Earlier,
  plan: Plan,
  options: ImportOptions,
): Promise<Thesis> {
  const { record, files, writes } = plan;
  return changeThesis(actor, seen.id, 'import', async (thesis, transaction) => {
    requireSeen(thesis, seen.revision);
    await noteOrigin(transaction, thesis, prepared, plan, options, {
      ...origin,
      fingerprint: isEdited && hasChanged ? origin.fingerprint : prepared.fingerprint,
      revision: origin.revision + Number(writes && !isEdited),
    });
    if (!writes) return undefined;

    await writeFiles(actor, thesis, files, transaction);
    if (thesis.state === 'submitted' && !isEdited)
      await claim(transaction, thesis.id, plan, options);
    await closeAtOnce(transaction, thesis, record);
    const fields = changedFields(thesis.record, record);
    const [before, after] = [pickFields(thesis.record, fields), pickFields(record, fields)];
    const edit = {
      kind: 'edited' as const,
      fields,
      before: toSketch(before),
      after: toSketch(after),
    };
    return {
      record,
      columns: { assigneeId: thesis.assigneeId },
      happening: fields.length > 0 ? edit : undefined,
    };
  });
}

/** For review, a DOI may yet be corrected, and is claimed by the approval. */
function claim(
  transaction: Transaction,
  thesisId: number,
  { record, sharesIdentifier }: Plan,
  { published }: ImportOptions,
  { hasNone = false } = {},
): Promise<void> {
  const identifiers = published && !sharesIdentifier ? record : { urn: record.urn };
  return claimIdentifiers(transaction, thesisId, identifiers, { pointsHere: !published, hasNone });
}

async function writeFiles(
  actor: Actor,
  { id: thesisId, files: present }: Thesis,
  files: (ImportedFile & { id?: string })[],
  transaction: Transaction,
): Promise<void> {
  for (const { id, name, sha256 } of present) {
    if (files.some((file) => file.sha256 === sha256)) continue;
    await transaction.file.delete({ where: { id } });
    await addToHistory(transaction, thesisId, actor, { kind: 'fileRemoved', name, sha256 });
  }
  for (const [position, file] of files.entries()) {
    const {
      id = randomUUID(),
      name,
      sha256,
      size,
      mediaType,
      isScanned,
      isSupplement,
      isClosed,
    } = file;
    const place = { position, name, isSupplement, isClosed };
    const old = present.find((one) => one.sha256 === sha256);
    if (old) {
      await transaction.file.updateMany({ where: { id: old.id }, data: place });
      continue;
    }
    await transaction.file.createMany({
      data: { id, thesisId, sha256, size, mediaType, isScanned, ...place },
    });
    await addToHistory(transaction, thesisId, actor, { kind: 'fileAdded', name, sha256 });
  }
}

/**
 * Where the thesis came from, its old addresses, and that the national library has it: in one statement,
 * because statements are what an import's time goes on. The last also holds if staff approve it later.
 */
async function noteOrigin(
  transaction: Transaction,
  { id: thesisId, state }: Thesis,
  { read: { record } }: Prepared,
  plan: Plan,
  options: ImportOptions,
  known: Partial<Origin>,
): Promise<void> {
  const origin = {
    ...known,
    thesisId,
    removedKey: null,
    oaiIdentifier: plan.oaiIdentifier ?? known.oaiIdentifier,
    host: options.host ?? known.host,
    withheld: plan.withheld,
  };
  const addresses = oldAddressesOf(record, plan.files).map((address) => ({ ...address, thesisId }));
  const newlyDelivered = await transaction.$executeRaw`
    WITH origin AS (
      INSERT INTO "Origin" SELECT * FROM jsonb_populate_record(NULL::"Origin", ${JSON.stringify(origin)}::jsonb)
      ON CONFLICT ("thesisId") DO UPDATE SET
        "batchId" = excluded."batchId", "removedKey" = NULL, "oaiIdentifier" = excluded."oaiIdentifier",
        host = excluded.host, fingerprint = excluded.fingerprint, revision = excluded.revision,
        withheld = excluded.withheld
    ), addresses AS (
      INSERT INTO "OldAddress" SELECT * FROM jsonb_populate_recordset(NULL::"OldAddress", ${JSON.stringify(addresses)}::jsonb)
      ON CONFLICT DO NOTHING
    )
    INSERT INTO "Delivery" ("thesisId", "wasInherited", files, tidings)
    SELECT ${thesisId}::int, true, '{}', '{}' WHERE ${options.delivered === true}::boolean
    ON CONFLICT ("thesisId") DO UPDATE SET "wasInherited" = true WHERE NOT "Delivery"."wasInherited"`;
  if (newlyDelivered > 0 && state === 'approved') await refreshOffers(transaction, thesisId);
}
