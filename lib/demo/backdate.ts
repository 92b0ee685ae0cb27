import { db } from '../platform/runtime';
import { daysAgo } from '../record/values/calendar';

// The verbs go by the clock, so a sample's past is written afterwards. Datestamps for harvesters stay.

/** In days before now. */
export interface Ages {
  submitted: number;
  /** Of all that happened after the submission. */
  reviewed: number;
}

export async function backdate(thesisId: number, { submitted, reviewed }: Ages): Promise<void> {
  const [submittedAt, reviewedAt] = [daysAgo(submitted), daysAgo(reviewed)];
  await db().$executeRaw`
    WITH events AS (
      UPDATE "Event" SET "createdAt" = CASE
        WHEN id <= (SELECT min(id) FROM "Event" WHERE "thesisId" = ${thesisId} AND kind = 'submitted')
        THEN ${submittedAt}::timestamptz ELSE ${reviewedAt} END
      WHERE "thesisId" = ${thesisId}),
    versions AS (UPDATE "Version" SET "createdAt" = ${reviewedAt} WHERE "thesisId" = ${thesisId}),
    entry AS (UPDATE "CatalogueEntry" SET "publishedAt" = ${reviewedAt} WHERE "thesisId" = ${thesisId})
    UPDATE "Thesis" SET "createdAt" = ${submittedAt}, "submittedAt" = ${submittedAt}, "updatedAt" = ${reviewedAt},
      "approvedAt" = CASE WHEN "approvedAt" IS NOT NULL THEN ${reviewedAt}::timestamptz END
    WHERE id = ${thesisId}`;
}

/** Each has waited since its approval, and those approved before `until` were collected a week later. */
export async function backdateDeliveries(until: Date): Promise<void> {
  await db().$executeRaw`
    WITH dated AS (
      SELECT id, "approvedAt", CASE WHEN "approvedAt" < ${until} THEN "approvedAt" + interval '7 days' END AS "collectedAt"
      FROM "Thesis" WHERE state = 'approved'),
    versions AS (UPDATE "Version" SET "harvestedAt" = "collectedAt" FROM dated WHERE "thesisId" = id)
    UPDATE "Delivery" SET "readyAt" = "approvedAt", "fetchedAt" = "collectedAt" FROM dated WHERE "thesisId" = id`;
}
