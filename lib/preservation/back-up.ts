import type { Readable } from 'node:stream';
import pg from 'pg';
import { version as release } from '../../package.json';
import { AppError } from '../platform/errors';
import { withLongTransaction } from '../platform/postgres/connection';
import { locks } from '../platform/postgres/locks';
import { appliedMigrations } from '../platform/postgres/migrate';
import { runtime } from '../platform/runtime';
import { readStoredFile } from '../platform/storage';
import { unfinishedTasks } from '../tasks/carry-tasks';
import {
  ARCHIVE_FORMAT,
  damagedPath,
  DESCRIPTION,
  filePath,
  isBackedUp,
  tablePath,
  type Description,
  type OnProgress,
} from './archive';
import { writeArchive, type AddEntry } from './archive-writer';
import { examineFile, isWhole } from './examine-file';
import { fileUses } from './file-uses';

/** A file is checked before it is packed. Most are small enough to be kept meanwhile, and read once. */
const MOST_BYTES_KEPT = 100e6;

interface BackupSummary {
  files: number;
  /** The backup lacks a good copy of these. */
  damaged: string[];
}

/** Hands `save` an archive of the installation as it was at one instant, while the app goes on. */
export function backUp(
  save: (archive: Readable) => Promise<unknown>,
  onProgress: OnProgress,
): Promise<BackupSummary> {
  const work = async (client: pg.Client): Promise<BackupSummary> => {
    // So that no file which the snapshot names is erased.
    await client.query('SELECT pg_advisory_xact_lock_shared($1)', [locks.backingUp]);
    const description = await describe(client);
    const { rows: files } = await client.query<{ sha256: string }>(
      `SELECT DISTINCT sha256 FROM ${fileUses.text} uses`,
    );
    const damaged: string[] = [];
    await save(
      writeArchive(async (add) => {
        await add(DESCRIPTION, [`${JSON.stringify(description, null, 2)}\n`]);
        for (const table of description.tables)
          await add(tablePath(table), linesOf(client, table), true);
        for (const [index, { sha256 }] of files.entries()) {
          if (!(await packFile(sha256, add))) damaged.push(sha256);
          onProgress(index + 1, files.length);
        }
      }),
    );
    return { files: files.length, damaged };
  };
  return withLongTransaction(runtime().databaseUrl, work, 'REPEATABLE READ');
}

async function describe(client: pg.Client): Promise<Description> {
  const { rows } = await client.query<{ last: number }>(
    'SELECT last_value::int AS last FROM "Thesis_id_seq"',
  );
  return {
    format: ARCHIVE_FORMAT,
    release,
    createdAt: new Date().toISOString(),
    migrations: [...(await appliedMigrations(client)).keys()].sort(),
    tables: Object.entries(isBackedUp).flatMap(([table, isIn]) => (isIn ? [table] : [])),
    lastThesisNumber: rows[0]?.last,
  };
}

async function* linesOf(client: pg.Client, table: string): AsyncIterable<string> {
  const source = table === 'CarriedTask' ? unfinishedTasks : pg.escapeIdentifier(table);
  // An edition refers to the one before it, which a restore must therefore meet first.
  const order = table === 'Thesis' ? 'ORDER BY id' : '';
  await client.query(
    `DECLARE lines CURSOR FOR SELECT row_to_json(whole)::text AS line FROM ${source} whole ${order}`,
  );
  for (;;) {
    const { rows } = await client.query<{ line: string }>('FETCH 100 FROM lines');
    if (rows.length === 0) break;
    const text = rows.map(({ line }) => `${line}\n`).join('');
    // Some readers take these two for line ends.
    yield text.replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
  }
  await client.query('CLOSE lines');
}

/** Says whether the file was whole. What is left of a changed one may be all there is, and is kept. */
async function packFile(sha256: string, add: AddEntry): Promise<boolean> {
  const kept: Buffer[] = [];
  let size = 0;
  const condition = await examineFile(sha256, (piece) => {
    size += piece.length;
    if (size <= MOST_BYTES_KEPT) kept.push(piece);
  });
  if (condition.damage === 'missing' || condition.readError) return false;

  const content = size <= MOST_BYTES_KEPT ? kept : await readStoredFile(sha256);
  if (!isWhole(condition)) return add(damagedPath(sha256), content).then(() => false);
  if ((await add(filePath(sha256), content)) !== sha256)
    throw new AppError('fileDamaged', { name: filePath(sha256) });
  return true;
}
