-- CreateEnum
CREATE TYPE "Tiding" AS ENUM ('withdrawn', 'reinstated', 'closed', 'fileClosed', 'otherFiles');

-- AlterTable
ALTER TABLE "Thesis" ADD COLUMN     "replacesId" INTEGER;

-- CreateTable
CREATE TABLE "Delivery" (
    "thesisId" INTEGER NOT NULL,
    "readyAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "files" TEXT[],
    "fetchedRanges" JSONB NOT NULL DEFAULT '{}',
    "fetchedAt" TIMESTAMPTZ(3),
    "sentOn" TEXT,
    "sentNote" TEXT,
    "wasInherited" BOOLEAN NOT NULL DEFAULT false,
    "hasOtherFiles" BOOLEAN NOT NULL DEFAULT false,
    "tidings" "Tiding"[],
    "isWanted" BOOLEAN NOT NULL DEFAULT true,
    "hasErrors" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Delivery_pkey" PRIMARY KEY ("thesisId")
);

-- CreateIndex
CREATE INDEX "Delivery_readyAt_thesisId_idx" ON "Delivery"("readyAt", "thesisId");

-- CreateIndex
CREATE UNIQUE INDEX "Thesis_replacesId_key" ON "Thesis"("replacesId");

-- AddForeignKey
ALTER TABLE "Thesis" ADD CONSTRAINT "Thesis_replacesId_fkey" FOREIGN KEY ("replacesId") REFERENCES "Thesis"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Delivery" ADD CONSTRAINT "Delivery_thesisId_fkey" FOREIGN KEY ("thesisId") REFERENCES "Thesis"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- What was noted by version now goes by edition.
WITH versions AS MATERIALIZED (
  SELECT "thesisId", number, "isCurrent", "createdAt", "fetchedAt", "sentOn", "sentNote",
    "fetchedAt" IS NOT NULL OR "sentOn" IS NOT NULL AS "isDelivered",
    record #>> '{access,kind}' AS access, record #>> '{access,until}' AS until,
    ARRAY(SELECT jsonb_path_query(files, '$[*].sha256') #>> '{}') AS "allFiles",
    ARRAY(SELECT jsonb_path_query(files, '$[*] ? (!(@.isClosed == true)).sha256') #>> '{}') AS files,
    (SELECT jsonb_object_agg(file ->> 'sha256', jsonb_build_array(jsonb_build_array(0, file -> 'size')))
      FROM jsonb_path_query(files, '$[*]') file WHERE file ->> 'sha256' = ANY ("fetchedFiles")) AS ranges
  FROM "Version"
)
INSERT INTO "Delivery" ("thesisId", "readyAt", files, "fetchedRanges", "fetchedAt", "sentOn", "sentNote", tidings)
SELECT latest."thesisId", min(past."createdAt"), latest.files, coalesce(latest.ranges, '{}'),
  min(past."fetchedAt") FILTER (WHERE past.files @> latest.files),
  (array_agg(past."sentOn" ORDER BY past.number) FILTER (WHERE past.files @> latest.files AND past."sentOn" IS NOT NULL))[1],
  (array_agg(past."sentNote" ORDER BY past.number) FILTER (WHERE past.files @> latest.files AND past."sentOn" IS NOT NULL))[1],
  array_remove(ARRAY[
    CASE WHEN bool_or(past."isDelivered" AND "Thesis".state = 'withdrawn') THEN 'withdrawn' END,
    CASE WHEN bool_or(past."isDelivered" AND latest.access <> 'open'
      AND (past.access = 'open' OR coalesce(past.until, '') < latest.until)) THEN 'closed' END,
    CASE WHEN bool_or(past."isDelivered" AND NOT (latest."allFiles" @> past.files AND past.files @> latest.files)) THEN 'otherFiles' END
  ]::"Tiding"[], NULL)
FROM versions latest
JOIN versions past USING ("thesisId")
JOIN "Thesis" ON "Thesis".id = latest."thesisId"
WHERE latest."isCurrent"
GROUP BY latest."thesisId", latest.files, latest.ranges;

UPDATE "Delivery" SET "hasOtherFiles" = true WHERE 'otherFiles' = ANY (tidings);

-- AlterTable
ALTER TABLE "Version" DROP COLUMN "fetchedAt",
DROP COLUMN "fetchedFiles",
DROP COLUMN "sentNote",
DROP COLUMN "sentOn";
