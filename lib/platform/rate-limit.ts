import { db } from './runtime';

interface RateLimit {
  uses: number;
  minutes: number;
}

/** Counts one use, and says whether it was within the limit. The count is shared by all instances. */
export async function isWithinLimit(key: string, { uses, minutes }: RateLimit): Promise<boolean> {
  const now = new Date();
  const resetsAt = new Date(now.getTime() + minutes * 60_000);
  const [{ count }] = await db().$queryRaw<[{ count: number }]>`
    INSERT INTO "RateLimit" AS counted (key, count, "resetsAt") VALUES (${key}, 1, ${resetsAt})
    ON CONFLICT (key) DO UPDATE SET
      count = CASE WHEN counted."resetsAt" < ${now} THEN 1 ELSE counted.count + 1 END,
      "resetsAt" = CASE WHEN counted."resetsAt" < ${now} THEN excluded."resetsAt" ELSE counted."resetsAt" END
    RETURNING count`;
  return count <= uses;
}

/** The keys hold people's addresses, so they are not kept for longer than they count. */
export async function forgetOldCounts(): Promise<void> {
  await db().rateLimit.deleteMany({ where: { resetsAt: { lt: new Date() } } });
}
