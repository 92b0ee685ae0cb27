import * as z from 'zod';
import { AppError } from '../platform/errors';
import type { Version as VersionRow } from '../platform/generated/client';
import { db, type Transaction } from '../platform/runtime';
import { changedFields } from '../record/changes';
import { fileIdOf, type DeliveredFile, type ThesisFile } from '../record/files/delivered-file';
import { recordSchema, type ThesisRecord } from '../record/schema';
import { publicSearchTextOf } from '../record/search-text';
import { readStoredRecord, storedRecord, type StoredRecord } from '../record/stored';
import { tidy } from '../record/tidy';
import { referenceOf } from '../record/values/reference';
import { writeEntry } from './catalogue-entry';
import { trackVersion } from './edition';

/** What an approval froze. */
export interface Frozen {
  record: ThesisRecord;
  files: ThesisFile[];
  transfer: DeliveredFile;
}

export type Version = Omit<VersionRow, keyof Frozen> & Frozen & StoredRecord;

const storedFile = z.object({
  name: z.string(),
  deliveryName: z.string(),
  mediaType: z.string(),
  size: z.number(),
  sha256: z.string(),
});
const storedImage = z.object({
  width: z.string(),
  height: z.string(),
  bitsPerSample: z.string(),
  colourSpace: z.string(),
  compression: z.string(),
});
const filesSchema = z.object({
  files: z.array(
    storedFile.extend({
      id: z.string(),
      isSupplement: z.boolean().optional(),
      isClosed: z.boolean().optional(),
      image: storedImage.optional(),
    }),
  ),
  transfer: storedFile,
});
const NO_FILE = { name: '', deliveryName: '', mediaType: '', size: 0, sha256: '' };

export function toVersion(row: VersionRow): Version {
  const { record, unreadable } = readStoredRecord(row);
  const files = filesSchema.safeParse(row).data;
  if (files) return { ...row, ...files, record, unreadable };
  const list = `files: ${JSON.stringify(row.files)}`;
  return {
    ...row,
    files: [],
    transfer: NO_FILE,
    record,
    unreadable: [...(unreadable ?? []), list],
  };
}

/** What could be read of a version will do for a page. Nothing is delivered or derived from it. */
export function requireReadable({ unreadable, thesisId }: Version): void {
  if (unreadable) throw new AppError('versionUnreadable', { reference: referenceOf(thesisId) });
}

export async function currentVersion(
  thesisId: number,
  client: Transaction = db(),
): Promise<Version | undefined> {
  const row = await client.version.findFirst({ where: { thesisId, isCurrent: true } });
  return row ? toVersion(row) : undefined;
}

/** Newest first. */
export async function versionsOf({ id }: { id: number }): Promise<Version[]> {
  return (
    await db().version.findMany({ where: { thesisId: id }, orderBy: { number: 'desc' } })
  ).map(toVersion);
}

/** Returns the new version's number. The thesis must be locked. */
export async function addVersion(
  transaction: Transaction,
  thesisId: number,
  frozen: Frozen,
): Promise<number> {
  const { files, transfer } = filesSchema.parse(frozen);
  const record = recordSchema.parse(frozen.record);
  const previous = await currentVersion(thesisId, transaction);
  await transaction.version.updateMany({ where: { thesisId }, data: { isCurrent: false } });
  const { number } = await transaction.version.create({
    data: {
      thesisId,
      number: (previous?.number ?? 0) + 1,
      ...storedRecord(record),
      files,
      transfer,
      searchText: publicSearchTextOf(record),
      reminded: previous?.reminded === true && previous.record.access.until === record.access.until,
    },
  });
  await trackVersion(transaction, thesisId, previous, { record, files });
  await writeEntry(transaction, thesisId, record);
  return number;
}

export function differsFrom(
  version: Version,
  { record, files }: Omit<Frozen, 'transfer'>,
): boolean {
  const closedIds = files.filter(({ isClosed }) => isClosed).map(fileIdOf);
  const rows = record.files.filter(({ id }) => !closedIds.includes(id));
  const ids = (list: ThesisFile[]): string =>
    list.map(({ id, isClosed }) => `${id} ${isClosed === true}`).join();
  return (
    version.unreadable !== undefined ||
    ids(files) !== ids(version.files) ||
    changedFields(version.record, tidy({ ...record, files: rows })).length > 0
  );
}
