-- AlterTable
ALTER TABLE "Thesis" ADD COLUMN     "gaps" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- CreateIndex
CREATE INDEX "Thesis_gaps_idx" ON "Thesis" USING GIN ("gaps");

-- What counts as a gap is the application's to say, so a task fills the column once it is serving.
INSERT INTO "CarriedTask" (id, kind, data, "createdAt")
SELECT gen_random_uuid(), 'indexing', jsonb_build_object('fromId', max(id)), now()
FROM "Thesis" HAVING count(*) > 0;
