import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { diffSchemas } from '../../../scripts/schema-diff.js';
import { emptyDatabase, refusalOf } from '../../../test/installation';
import { query } from '../../../test/query';
import { migrate } from './migrate';

const catalogue = (url) =>
  query(
    url,
    `SELECT concat_ws(' ', table_name, column_name, udt_name, is_nullable, column_default) AS entry
       FROM information_schema.columns WHERE table_schema = 'public' AND table_name <> '_prisma_migrations'
     UNION SELECT indexdef FROM pg_indexes WHERE schemaname = 'public' AND tablename <> '_prisma_migrations'
       AND indexname <> 'Version_words_idx' -- Prisma has no index on an expression.
     UNION SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE contype = 'f'
     UNION SELECT concat(enumtypid::regtype, ' ', enumlabel) FROM pg_enum
     ORDER BY 1`,
  );

test('the migrations build exactly the Prisma schema', async () => {
  const [migrated, fromSchema] = [await emptyDatabase(), await emptyDatabase()];
  await migrate(migrated);
  await query(fromSchema, 'CREATE EXTENSION pg_trgm');
  await query(
    fromSchema,
    await diffSchemas(undefined, readFileSync('prisma/schema.prisma', 'utf8')),
  );
  expect((await catalogue(migrated)).length).toBeGreaterThan(50);
  expect(await catalogue(migrated)).toEqual(await catalogue(fromSchema));
});

test('instances that start together apply each migration once', async () => {
  const url = await emptyDatabase();
  await Promise.all([migrate(url), migrate(url), migrate(url)]);
  expect(
    await query(
      url,
      `SELECT count(*)::int FROM _prisma_migrations WHERE migration_name = '0001_initial'`,
    ),
  ).toEqual([{ count: 1 }]);
});

test('refuses a database of a newer release, and one built from another file', async () => {
  const url = await emptyDatabase();
  await migrate(url);
  await query(url, `UPDATE _prisma_migrations SET checksum = 'other'`);
  expect(await refusalOf(migrate(url))).toBe('migrationChanged');
  await query(
    url,
    `INSERT INTO _prisma_migrations (id, checksum, migration_name) VALUES ('x', 'x', '9999_future')`,
  );
  expect(await refusalOf(migrate(url))).toBe('databaseTooNew');
});
