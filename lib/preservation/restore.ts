import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import pg from 'pg';
import { AppError } from '../platform/errors';
import { $Enums, Prisma } from '../platform/generated/client';
import { withConnection, withLongTransaction } from '../platform/postgres/connection';
import { applyMigrations } from '../platform/postgres/migrate';
import { db, runtime } from '../platform/runtime';
import { installationId } from '../platform/stores/mark';
import { restampOffers } from '../publication/clock';
import { queueCarriedTasks } from '../tasks/carry-tasks';
import { tablePath, type Description, type OnProgress } from './archive';
import { conditionOf } from './examine-file';
import { fileUses } from './file-uses';
import { nextThesisNumber } from './next-thesis-number';
import type { Archive } from './read-archive';
import { markStoreFor, restoreFile } from './restore-files';

const BATCH_CHARACTERS = 2e6;
/** Prisma has no model of the last, which the database fills by itself. */
const TABLES = [...Object.keys(Prisma.ModelName), 'Word'];

const list = (names: string[]): string => names.map(pg.escapeIdentifier).join();

/**
 * The files go first and the database in one transaction, so a restore that fails can be run again.
 * Returns how many files are whole neither in the backup nor in the store.
 */
export async function restore(archive: Archive, onProgress: OnProgress): Promise<number> {
  const { description, authSecret, files, open } = archive;
  const { databaseUrl, identity } = runtime();
  const total = files.length + description.tables.length;
  let done = 0;
  // The empty installation's id is unique, and still the same if the restore is run again.
  const restored = { installation: installationId(authSecret), copy: identity.installation };

  await withConnection(databaseUrl, requireEmpty);
  await markStoreFor(restored, archive);
  for (const sha256 of files) {
    await restoreFile(sha256, archive);
    onProgress(++done, total);
  }

  await withLongTransaction(databaseUrl, async (client) => {
    await client.query('LOCK "Installation", "Thesis"');
    await requireEmpty(client);
    // The rows go into the tables of their own release, and are then migrated like any database.
    await client.query(`
      DROP TABLE ${list(TABLES)} CASCADE;
      DROP TYPE ${list(Object.keys($Enums))};
      DELETE FROM _prisma_migrations`);
    await applyMigrations(client, description.migrations);
    for (const table of description.tables) {
      await load(client, table, await open(tablePath(table)));
      onProgress(++done, total);
    }
    await resumeCounters(client, description);
    await applyMigrations(client);
    await client.query(
      `UPDATE "Installation" SET copy = $1, release = '', "isRegistrationPaused" = true`,
      [restored.copy],
    );
    await noteConditions(client, files);
    await queueCarriedTasks(client);
    await client.query(`ANALYZE ${list(TABLES)}`);
  });
  runtime().identity = restored;
  await restampOffers();
  return db().storedFile.count({
    where: { OR: [{ damage: { not: null } }, { readError: { not: null } }] },
  });
}

/** What the backup knew of its own store says nothing about this one. */
async function noteConditions(client: pg.Client, restoredFiles: string[]): Promise<void> {
  await client.query(
    'UPDATE "StoredFile" SET damage = NULL, "readError" = NULL WHERE damage IS NOT NULL OR "readError" IS NOT NULL',
  );
  const { rows: holes } = await client.query<{ sha256: string }>(
    `SELECT sha256 FROM ${fileUses.text} uses EXCEPT SELECT unnest($1::text[])`,
    [restoredFiles],
  );
  for (const { sha256 } of holes) {
    const { damage, readError } = await conditionOf(sha256);
    await client.query('UPDATE "StoredFile" SET damage = $2, "readError" = $3 WHERE sha256 = $1', [
      sha256,
      damage,
      readError,
    ]);
  }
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

async function resumeCounters(client: pg.Client, description: Description): Promise<void> {
  const { rows } = await client.query<{ table: string; column: string }>(
    `SELECT table_name AS table, column_name AS column FROM information_schema.columns
     WHERE table_schema = current_schema() AND table_name = ANY($1) AND column_default LIKE 'nextval%'`,
    [description.tables],
  );
  for (const { table, column } of rows) {
    const highest = await client.query<{ max: number | null }>(
      `SELECT max(${list([column])}) FROM ${list([table])}`,
    );
    const id = highest.rows[0]?.max ?? 0;
    await client.query('SELECT setval(pg_get_serial_sequence($1, $2), $3, false)', [
      list([table]),
      column,
      table === 'Thesis' ? nextThesisNumber(description, id) : id + 1,
    ]);
  }
}
