-- CreateEnum
CREATE TYPE "IdentifierKind" AS ENUM ('urn', 'doi', 'handle');

-- CreateEnum
CREATE TYPE "Registration" AS ENUM ('waiting', 'reserved', 'registered', 'hidden', 'refused');

-- AlterTable
ALTER TABLE "Installation" ADD COLUMN "isRegistrationPaused" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "Identifier" (
    "thesisId" INTEGER NOT NULL,
    "kind" "IdentifierKind" NOT NULL,
    "value" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "repeat" INTEGER NOT NULL DEFAULT 0,
    "pointsHere" BOOLEAN NOT NULL DEFAULT true,
    "mayRedirect" BOOLEAN NOT NULL DEFAULT false,
    "registration" "Registration",
    "wanted" TEXT,
    "problem" JSONB,
    "service" TEXT,
    "confirmedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Identifier_pkey" PRIMARY KEY ("thesisId","kind")
);

-- CreateIndex
CREATE INDEX "Identifier_kind_registration_idx" ON "Identifier"("kind", "registration");

-- CreateIndex
CREATE UNIQUE INDEX "Identifier_kind_key_repeat_key" ON "Identifier"("kind", "key", "repeat");

-- AddForeignKey
ALTER TABLE "Identifier" ADD CONSTRAINT "Identifier_thesisId_fkey" FOREIGN KEY ("thesisId") REFERENCES "Thesis"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Identifier" ADD CONSTRAINT "Identifier_key_check" CHECK (key = left(lower(value COLLATE "C"), 500));

-- A published thesis has what its current version names. Of an import in review, only the URN was held.
-- Where several have the same one, the first to be published comes first.
INSERT INTO "Identifier" ("thesisId", kind, value, key, repeat)
SELECT id, kind, value, key, row_number() OVER (PARTITION BY kind, key ORDER BY since NULLS LAST, id) - 1
FROM (
  SELECT thesis.id, kind, value, left(lower(value COLLATE "C"), 500) AS key,
    (SELECT min("createdAt") FROM "Version" WHERE "thesisId" = thesis.id) AS since
  FROM "Thesis" thesis
  LEFT JOIN LATERAL (
    SELECT record FROM "Version" WHERE "thesisId" = thesis.id ORDER BY number DESC LIMIT 1
  ) version ON true,
  LATERAL (VALUES
    ('urn'::"IdentifierKind", coalesce(nullif(version.record ->> 'urn', ''), thesis.urn)),
    ('doi', version.record ->> 'doi'),
    ('handle', version.record ->> 'handle')
  ) named (kind, value)
  WHERE value NOT IN ('', 'urn:nbn:ch:UNBEKANNT', 'urn:nbn:ch:@URNID@')
) released;

ALTER TABLE "Thesis" DROP COLUMN "urn";

-- A restore drops the tables and runs this again, hence OR REPLACE.
CREATE OR REPLACE FUNCTION keep_published_identifier() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM "Version" WHERE "thesisId" = OLD."thesisId") AND (
    CASE TG_OP
      WHEN 'UPDATE' THEN (NEW."thesisId", NEW.kind, NEW.value) <> (OLD."thesisId", OLD.kind, OLD.value) OR NEW.repeat > OLD.repeat
      -- One that is shared may be given up, as long as a thesis keeps it.
      ELSE NOT EXISTS (SELECT FROM "Identifier" WHERE kind = OLD.kind AND key = OLD.key AND "thesisId" <> OLD."thesisId")
    END
  ) THEN
    RAISE integrity_constraint_violation USING MESSAGE = 'A published identifier is fixed';
  END IF;
  RETURN coalesce(NEW, OLD);
END $$;

CREATE TRIGGER keep_published BEFORE DELETE OR UPDATE OF "thesisId", kind, value, repeat ON "Identifier"
FOR EACH ROW EXECUTE FUNCTION keep_published_identifier();
