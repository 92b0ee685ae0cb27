import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import pg from 'pg';
import { AppError } from '../platform/errors';
import { $Enums, Prisma } from '../platform/generated/client';
import { withConnection } from '../platform/postgres/connection';
import { applyMigrations } from '../platform/postgres/migrate';
import { runtime } from '../platform/runtime';
import { withTemporaryFile } from '../platform/scratch';
import { filePath, tablePath, type OnProgress } from './archive';
import type { Archive } from './read-archive';

/** URNs are made from thesis numbers, and some may have been given out after the backup. */
const SKIPPED_NUMBERS = 10_000;
const BATCH_CHARACTERS = 2e6;

const list = (names: string[]): string => names.map(pg.escapeIdentifier).join();

/**
 * The files go first and the database in one transaction, so a restore that fails can be run again.
 * Returns how many files were damaged or missing already when the backup was made.
 */
export function restore(
  { description, files, open }: Archive,
  onProgress: OnProgress,
): Promise<number> {
  const { databaseUrl, store } = runtime();
  const total = files.size + description.tables.length;
  let done = 0;

  return withConnection(databaseUrl, async (client) => {
    await requireEmpty(client);
    for (const sha256 of files.keys()) {
      await withTemporaryFile(await open(filePath(sha256)), (path) => store.put(sha256, path));
      onProgress(++done, total);
    }

    await client.query('BEGIN');
    await client.query('LOCK "Installation", "Thesis"');
    await requireEmpty(client);
    // The rows go into the tables of their own release, and are then migrated like any database.
    await client.query(`
      DROP TABLE ${list(Object.keys(Prisma.ModelName))} CASCADE;
      DROP TYPE ${list(Object.keys($Enums))};
      DELETE FROM _prisma_migrations`);
    await applyMigrations(client, description.migrations);
    for (const table of description.tables) {
      await load(client, table, await open(tablePath(table)));
      onProgress(++done, total);
    }
    await resumeCounters(client, description.tables);
    await applyMigrations(client);

    const damaged = [...files].flatMap(([name, actual]) => (name === actual ? [] : [name]));
    await client.query(`UPDATE "StoredFile" SET damage = 'changed' WHERE sha256 = ANY($1)`, [
      damaged,
    ]);
    await client.query('COMMIT');
    await client.query(`ANALYZE ${list(Object.keys(Prisma.ModelName))}`);
    return (await client.query('SELECT FROM "StoredFile" WHERE damage IS NOT NULL')).rowCount ?? 0;
  });
}

async function requireEmpty(client: pg.Client): Promise<void> {
  const { rowCount } = await client.query(
    '(SELECT FROM "Installation" WHERE institution IS NOT NULL) UNION ALL (SELECT FROM "Thesis" LIMIT 1)',
  );
  if (rowCount) throw new AppError('installationNotEmpty');
}

async function load(client: pg.Client, table: string, input: Readable): Promise<void> {
  const name = pg.escapeIdentifier(table);
  let batch = '';
  const insert = async (): Promise<void> => {
    await client.query(
      `INSERT INTO ${name} SELECT * FROM json_populate_recordset(NULL::${name}, $1)`,
      [`[${batch.slice(1)}]`],
    );
    batch = '';
  };
  for await (const line of createInterface({ input })) {
    batch += `,${line}`;
    if (batch.length > BATCH_CHARACTERS) await insert();
  }
  await insert();
}

async function resumeCounters(client: pg.Client, tables: string[]): Promise<void> {
  const { rows } = await client.query<{ table: string; column: string }>(
    `SELECT table_name AS table, column_name AS column FROM information_schema.columns
     WHERE table_schema = current_schema() AND table_name = ANY($1) AND column_default LIKE 'nextval%'`,
    [tables],
  );
  for (const { table, column } of rows) {
    await client.query(
      `SELECT setval(pg_get_serial_sequence($1, $2), coalesce(max(${list([column])}), 0) + $3, false) FROM ${list([table])}`,
      [list([table]), column, 1 + (table === 'Thesis' ? SKIPPED_NUMBERS : 0)],
    );
  }
}
