-- DropForeignKey
ALTER TABLE "Offer" DROP CONSTRAINT "Offer_thesisId_fkey";

-- CreateTable
CREATE TABLE "ImportBatch" (
    "id" SERIAL NOT NULL,
    "sources" TEXT[],
    "flags" TEXT[],
    "startedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "endedAt" TIMESTAMPTZ(3),
    "undoneAt" TIMESTAMPTZ(3),

    CONSTRAINT "ImportBatch_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ImportRow" (
    "id" SERIAL NOT NULL,
    "batchId" INTEGER NOT NULL,
    "place" TEXT NOT NULL,
    "outcome" TEXT NOT NULL,
    "thesisId" INTEGER,
    "title" TEXT NOT NULL,
    "causes" JSONB NOT NULL,

    CONSTRAINT "ImportRow_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Origin" (
    "thesisId" INTEGER NOT NULL,
    "batchId" INTEGER,
    "removedKey" TEXT,
    "oaiIdentifier" TEXT,
    "host" TEXT,
    "fingerprint" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "withheld" TEXT[],

    CONSTRAINT "Origin_pkey" PRIMARY KEY ("thesisId")
);

-- CreateTable
CREATE TABLE "OldAddress" (
    "path" TEXT NOT NULL,
    "host" TEXT NOT NULL,
    "thesisId" INTEGER NOT NULL,
    "target" TEXT NOT NULL,

    CONSTRAINT "OldAddress_pkey" PRIMARY KEY ("path","host")
);

-- CreateIndex
CREATE INDEX "ImportRow_batchId_id_idx" ON "ImportRow"("batchId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Origin_removedKey_key" ON "Origin"("removedKey");

-- CreateIndex
CREATE UNIQUE INDEX "Origin_oaiIdentifier_key" ON "Origin"("oaiIdentifier");

-- CreateIndex
CREATE INDEX "Origin_batchId_idx" ON "Origin"("batchId");

-- CreateIndex
CREATE INDEX "OldAddress_thesisId_idx" ON "OldAddress"("thesisId");

-- AddForeignKey
ALTER TABLE "ImportRow" ADD CONSTRAINT "ImportRow_batchId_fkey" FOREIGN KEY ("batchId") REFERENCES "ImportBatch"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Origin" ADD CONSTRAINT "Origin_batchId_fkey" FOREIGN KEY ("batchId") REFERENCES "ImportBatch"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OldAddress" ADD CONSTRAINT "OldAddress_thesisId_fkey" FOREIGN KEY ("thesisId") REFERENCES "Thesis"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Earlier imports get an origin. One that anybody has worked on since gets a revision that it cannot have.
INSERT INTO "Origin" ("thesisId", fingerprint, revision, withheld)
SELECT id, '', CASE WHEN state = 'submitted' AND NOT EXISTS (
    SELECT FROM "Event" WHERE "thesisId" = "Thesis".id
      AND kind <> 'imported' AND NOT (kind = 'fileAdded' AND "actorId" IS NULL)
  ) THEN revision ELSE -1 END, '{}'
FROM "Thesis" WHERE "importKey" IS NOT NULL;
