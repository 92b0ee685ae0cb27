import { randomUUID } from 'node:crypto';
import { Prisma } from '../../platform/generated/client';
import type { Transaction } from '../../platform/runtime';
import type { Version } from '../../publication/versions';

/** Only rows are copied. The bytes are shared. */
export async function copyFiles(
  transaction: Transaction,
  fromId: number,
  thesisId: number,
  idOfCopy: Map<string, string>,
): Promise<void> {
  await transaction.file.createMany({
    data: (await transaction.file.findMany({ where: { thesisId: fromId } })).map((file) => ({
      ...file,
      id: idOfCopy.get(file.id) ?? randomUUID(),
      thesisId,
      inspection: file.inspection ?? Prisma.DbNull,
    })),
  });
}

/** Gives a thesis the files of this version again. */
export async function restoreFiles(
  transaction: Transaction,
  { thesisId, files }: Version,
): Promise<void> {
  await transaction.file.deleteMany({
    where: { thesisId, isPaper: false, NOT: files.map(({ id, sha256 }) => ({ id, sha256 })) },
  });
  for (const [position, file] of files.entries()) {
    const { id, name, mediaType, size, sha256, isSupplement = false, isClosed = false } = file;
    const place = { position, isSupplement, isClosed };
    await transaction.file.upsert({
      where: { id },
      create: { id, thesisId, name, mediaType, size, sha256, ...place },
      update: place,
    });
  }
}
