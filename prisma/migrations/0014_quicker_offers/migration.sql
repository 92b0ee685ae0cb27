-- A harvest spends much of its time unpacking these, and LZ4 unpacks several times as fast.
-- Rows change over when they are next written. A server that was built without it stays as it is.
DO $$
BEGIN
  ALTER TABLE "Offer" ALTER COLUMN "xml" SET COMPRESSION lz4;
EXCEPTION WHEN feature_not_supported THEN NULL;
END $$;
