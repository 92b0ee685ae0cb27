import { queueMail } from '../institution/outbox';
import { systemCode } from '../platform/errors';
import type { Damage } from '../platform/generated/client';
import { db, runtime } from '../platform/runtime';
import { hashOf } from '../platform/storage';
import { daysAgo } from '../record/calendar';
import { fileUses } from './file-uses';

export const VERIFY_EVERY_DAYS = 30;

/** The files in use that are damaged, or were last verified before the given time: by default, all. */
export async function filesToVerify(before = new Date('9999-01-01')): Promise<string[]> {
  const rows = await db().$queryRaw<{ sha256: string }[]>`
    SELECT sha256 FROM "StoredFile"
    WHERE ("verifiedAt" < ${before} OR damage IS NOT NULL) AND sha256 IN (SELECT sha256 FROM ${fileUses} uses)
    ORDER BY "verifiedAt"`;
  return rows.map(({ sha256 }) => sha256);
}

/** Reads the file whole and notes how it is. Says whether that is news of damage. */
export async function verifyFile(sha256: string): Promise<boolean> {
  const old = await db().storedFile.findUnique({ where: { sha256 } });
  const damage = await damageOf(sha256);
  // A file that was stored again meanwhile is not the one that we read.
  const { count } = await db().storedFile.updateMany({
    where: { sha256, storedAt: old?.storedAt },
    data: { damage, verifiedAt: new Date() },
  });
  return count > 0 && damage !== null && !old?.damage;
}

/** A store that cannot be reached is no damage, and throws. */
async function damageOf(sha256: string): Promise<Damage | null> {
  try {
    const content = await runtime().store.read(sha256);
    if (!content) return 'missing';
    return (await hashOf(content)) === sha256 ? null : 'changed';
  } catch (error) {
    if (systemCode(error) === 'EIO') return 'changed';
    throw error;
  }
}

/** Verifies what is due, for about this long, and tells the admins of new damage. */
export async function verifyDueFiles(milliseconds: number): Promise<void> {
  const deadline = performance.now() + milliseconds;
  let count = 0;
  try {
    for (const sha256 of await filesToVerify(daysAgo(VERIFY_EVERY_DAYS))) {
      if (await verifyFile(sha256)) count++;
      if (performance.now() > deadline) break;
    }
  } finally {
    if (count > 0) await tellAdmins(count);
  }
}

async function tellAdmins(count: number): Promise<void> {
  const link = `${runtime().baseUrl}/admin/files`;
  await queueMail(db(), await db().user.findMany({ where: { role: 'admin' } }), (t) => ({
    subject: t('preservation.mailSubject'),
    text: `${t('preservation.damaged', { count })}\n\n${link}`,
  }));
}
