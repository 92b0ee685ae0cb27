-- CreateTable
CREATE TABLE "CatalogueEntry" (
    "thesisId" INTEGER NOT NULL,
    "publishedAt" TIMESTAMPTZ(3) NOT NULL,
    "year" TEXT NOT NULL,
    "degree" TEXT NOT NULL,
    "access" TEXT NOT NULL,
    "language" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "faculty" TEXT NOT NULL,
    "embargoUntil" TEXT,
    "heading" TEXT NOT NULL,
    "words" TEXT NOT NULL,

    CONSTRAINT "CatalogueEntry_pkey" PRIMARY KEY ("thesisId")
);

-- CreateTable
CREATE TABLE "TitlePicture" (
    "thesisId" INTEGER NOT NULL,
    "sha256" TEXT NOT NULL,
    "image" BYTEA,
    "drawnAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "TitlePicture_pkey" PRIMARY KEY ("thesisId")
);

-- CreateIndex
CREATE INDEX "CatalogueEntry_publishedAt_thesisId_idx" ON "CatalogueEntry"("publishedAt", "thesisId");

-- CreateIndex
CREATE INDEX "CatalogueEntry_embargoUntil_idx" ON "CatalogueEntry"("embargoUntil");

-- AddForeignKey
ALTER TABLE "CatalogueEntry" ADD CONSTRAINT "CatalogueEntry_thesisId_fkey" FOREIGN KEY ("thesisId") REFERENCES "Thesis"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TitlePicture" ADD CONSTRAINT "TitlePicture_thesisId_fkey" FOREIGN KEY ("thesisId") REFERENCES "Thesis"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- What is published stays listed, in its order, while a task reads the records for filters and words.
INSERT INTO "CatalogueEntry" ("thesisId", "publishedAt", year, degree, access, language, subject, faculty, heading, words)
SELECT id, coalesce("approvedAt", version."createdAt"), '', '', '', '', '', '', '', ''
FROM "Thesis" JOIN "Version" version ON "thesisId" = id AND "isCurrent";

DELETE FROM "CarriedTask" WHERE kind = 'indexing';
INSERT INTO "CarriedTask" (id, kind, data, "createdAt")
SELECT gen_random_uuid(), 'indexing', jsonb_build_object('fromId', max(id)), now()
FROM "Thesis" HAVING count(*) > 0;
