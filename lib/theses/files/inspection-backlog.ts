import { system } from '../../access/actor';
import { hasCode } from '../../platform/errors';
import { Prisma, type File } from '../../platform/generated/client';
import { db, runtime } from '../../platform/runtime';
import { withTemporaryFile } from '../../platform/scratch';
import { readCheckedFile } from '../../platform/storage';
import { changeThesis } from '../change-thesis';
import { getThesis } from '../get-thesis';
import type { Thesis } from '../thesis';
import { storable } from './add-file';

// An import leaves its files unread, because reading a PDF takes far longer than all the rest.

const BATCH = 200;

const unread = {
  inspection: { equals: Prisma.DbNull },
  isPaper: false,
  stored: { damage: null },
} satisfies Prisma.FileWhereInput;

/** For about this long. Those that wait for a librarian come first. */
export async function inspectBacklog(milliseconds: number): Promise<void> {
  const end = Date.now() + milliseconds;
  const files = await db().file.findMany({
    where: unread,
    orderBy: [{ thesis: { state: 'asc' } }, { thesisId: 'asc' }],
    take: BATCH,
  });
  for (const file of files) {
    // One file must not hold up the rest. The check of the store reports it.
    await inspect(file).catch((error: unknown) => {
      if (!hasCode(error, 'fileMissing', 'fileDamaged', 'notFound')) throw error;
    });
    if (Date.now() > end) break;
  }
}

/** Submission and approval do not wait for the backlog, and pass no file unread. */
export async function withFilesRead(thesis: Thesis): Promise<Thesis> {
  const files = await db().file.findMany({ where: { ...unread, thesisId: thesis.id } });
  for (const file of files) await inspect(file);
  return files.length > 0 ? getThesis(system, thesis.id) : thesis;
}

async function inspect({ id, thesisId, name, sha256 }: File): Promise<void> {
  const inspection = await withTemporaryFile(await readCheckedFile(sha256, name), (path) =>
    runtime().inspectFile(path, name),
  );
  await changeThesis(system, thesisId, 'import', async (_, transaction) => {
    await transaction.file.updateMany({
      where: { id },
      data: { inspection: storable(inspection) },
    });
    // The queue counts the findings anew.
    return { isAside: true };
  });
}
