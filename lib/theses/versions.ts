import * as z from 'zod';
import type { Version as VersionRow } from '../platform/generated/client';
import { db, type Transaction } from '../platform/runtime';
import { changedFields } from '../record/changes';
import type { DeliveredFile } from '../record/delivered-file';
import { recordSchema, type ThesisRecord } from '../record/schema';
import { searchTextOf } from '../record/search-text';
import { tidy } from '../record/tidy';
import { storedRecord, type Thesis, type ThesisFile } from './thesis';

/** What an approval froze. */
interface Frozen {
  record: ThesisRecord;
  files: ThesisFile[];
  transfer: DeliveredFile;
}

export type Version = Omit<VersionRow, keyof Frozen> & Frozen;

const storedFile = z.object({
  name: z.string(),
  deliveryName: z.string(),
  mediaType: z.string(),
  size: z.number(),
  sha256: z.string(),
});
const frozenSchema = z.object({
  record: recordSchema,
  files: z.array(storedFile.extend({ id: z.string() })),
  transfer: storedFile,
});

export function toVersion(row: VersionRow): Version {
  return { ...row, ...frozenSchema.parse(row) };
}

export async function currentVersion(
  thesisId: number,
  client: Transaction = db(),
): Promise<Version | undefined> {
  const row = await client.version.findFirst({ where: { thesisId, isCurrent: true } });
  return row ? toVersion(row) : undefined;
}

/** Newest first. */
export async function versionsOf({ id }: Thesis): Promise<Version[]> {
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
  const { record, files, transfer } = frozenSchema.parse(frozen);
  const previous = await currentVersion(thesisId, transaction);
  await transaction.version.updateMany({ where: { thesisId }, data: { isCurrent: false } });
  const { number } = await transaction.version.create({
    data: {
      thesisId,
      number: (previous?.number ?? 0) + 1,
      ...storedRecord(record),
      files,
      transfer,
      searchText: searchTextOf(record),
      reminded: previous?.reminded === true && previous.record.access.until === record.access.until,
    },
  });
  return number;
}

export function differsFrom(version: Version, { record, files }: Thesis): boolean {
  const ids = (list: ThesisFile[]): string => list.map(({ id }) => id).join();
  return (
    ids(files) !== ids(version.files) || changedFields(version.record, tidy(record)).length > 0
  );
}
