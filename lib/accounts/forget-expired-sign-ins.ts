import { db } from '../platform/runtime';

/** A link that was never used would keep its address for good. */
export async function forgetExpiredSignIns(): Promise<void> {
  const where = { expires: { lt: new Date() } };
  await db().session.deleteMany({ where });
  await db().verificationToken.deleteMany({ where });
}
