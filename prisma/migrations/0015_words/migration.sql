-- An abstract has nearly every trigram, so that index had a search read most of them. Instead, trigrams
-- find the words that contain what was typed, and these lead to their versions.
DROP INDEX "Version_searchText_idx";

CREATE TABLE "Word" (
    "hash" BIGINT NOT NULL,
    "text" TEXT NOT NULL
);

INSERT INTO "Word"
SELECT hashtextextended(word, 0), ' ' || word
FROM (SELECT DISTINCT string_to_table("searchText", ' ') AS word FROM "Version") words;

CREATE INDEX "Word_hash_idx" ON "Word"("hash");
CREATE INDEX "Word_text_idx" ON "Word" USING GIN ("text" gin_trgm_ops);

-- A word may be too long for an index. The cost keeps the planner from calling this for every row.
CREATE OR REPLACE FUNCTION word_hashes(text) RETURNS bigint[] LANGUAGE sql IMMUTABLE PARALLEL SAFE COST 500
  RETURN ARRAY(SELECT hashtextextended(word, 0) FROM string_to_table($1, ' ') word);

-- Without a pending list, which each word of a search would have to read.
CREATE INDEX "Version_words_idx" ON "Version" USING GIN (word_hashes("searchText")) WITH (fastupdate = off);

CREATE OR REPLACE FUNCTION note_words() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "Word"
  SELECT DISTINCT hashtextextended(word, 0), ' ' || word FROM string_to_table(NEW."searchText", ' ') word
  WHERE (SELECT true FROM "Word" WHERE hash = hashtextextended(word, 0) LIMIT 1) IS NULL;
  RETURN NULL;
END $$;

CREATE TRIGGER note_words AFTER INSERT OR UPDATE OF "searchText" ON "Version"
  FOR EACH ROW EXECUTE FUNCTION note_words();

CREATE INDEX "CatalogueEntry_words_idx" ON "CatalogueEntry" USING GIN ("words" gin_trgm_ops);
