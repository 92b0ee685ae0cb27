import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import pg from 'pg';
import { ZipFile } from 'yazl';
import { version as release } from '../../package.json';
import { withConnection } from '../platform/postgres/connection';
import { locks } from '../platform/postgres/locks';
import { appliedMigrations } from '../platform/postgres/migrate';
import { runtime } from '../platform/runtime';
import {
  ARCHIVE_FORMAT,
  CHECKSUMS,
  DESCRIPTION,
  filePath,
  isBackedUp,
  tablePath,
  type Description,
  type OnProgress,
} from './archive';
import { fileUses } from './file-uses';

interface BackupSummary {
  files: number;
  /** These are in the archive as they were found. */
  damaged: string[];
}

interface Entry {
  path: string;
  content: () => AsyncIterable<Buffer | string> | string[];
  compress?: boolean;
}

/** Hands `save` an archive of the installation as it was at one instant, while the app goes on. */
export function backUp(
  save: (archive: Readable) => Promise<unknown>,
  onProgress: OnProgress,
): Promise<BackupSummary> {
  return withConnection(runtime().databaseUrl, async (client) => {
    // Taken before the snapshot, so that no file which the snapshot names is erased.
    await client.query('SELECT pg_advisory_lock_shared($1)', [locks.backingUp]);
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ');
    const tables = Object.entries(isBackedUp).flatMap(([table, isIn]) => (isIn ? [table] : []));
    const description: Description = {
      format: ARCHIVE_FORMAT,
      release,
      createdAt: new Date().toISOString(),
      migrations: [...(await appliedMigrations(client)).keys()].sort(),
      tables,
    };
    const { rows } = await client.query<{ sha256: string }>(
      `SELECT DISTINCT sha256 FROM ${fileUses.text} uses`,
    );
    const files = rows.map(({ sha256 }) => sha256);

    const { archive, checksums } = pack(
      [
        { path: DESCRIPTION, content: () => [`${JSON.stringify(description, null, 2)}\n`] },
        ...tables.map((table) => ({
          path: tablePath(table),
          content: () => linesOf(client, table),
          compress: true,
        })),
        ...files.map((sha256) => ({ path: filePath(sha256), content: () => bytesOf(sha256) })),
      ],
      onProgress,
    );
    await save(archive);
    return {
      files: files.length,
      damaged: files.filter((sha256) => checksums.get(filePath(sha256)) !== sha256),
    };
  });
}

async function* linesOf(client: pg.Client, table: string): AsyncIterable<string> {
  await client.query(
    `DECLARE lines CURSOR FOR SELECT row_to_json(whole)::text AS line FROM ${pg.escapeIdentifier(table)} whole`,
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

async function* bytesOf(sha256: string): AsyncIterable<Buffer> {
  yield* (await runtime().store.read(sha256)) ?? [];
}

/** Streams the entries one after another, and then their checksums. */
function pack(
  entries: Entry[],
  onProgress: OnProgress,
): { archive: Readable; checksums: Map<string, string> } {
  const zip = new ZipFile();
  const archive = zip.outputStream as Readable;
  const fail = (error: Error): unknown => archive.destroy(error);
  const checksums = new Map<string, string>();
  const list = (): string[] => [...checksums].map(([path, sum]) => `${sum}  ${path}\n`);

  async function* hashed({ path, content }: Entry): AsyncIterable<Buffer | string> {
    const hash = createHash('sha256');
    for await (const piece of content()) {
      hash.update(piece);
      yield piece;
    }
    checksums.set(path, hash.digest('hex'));
    onProgress(checksums.size, entries.length + 1);
  }
  for (const entry of entries.concat({ path: CHECKSUMS, content: list })) {
    const options = { compress: entry.compress ?? false, mode: 0o100600 };
    zip.addReadStreamLazy(entry.path, options, (deliver) =>
      deliver(null, Readable.from(hashed(entry), { objectMode: false }).on('error', fail)),
    );
  }
  zip.on('error', fail).end();
  return { archive, checksums };
}
