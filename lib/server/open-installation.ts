import { AsyncLocalStorage } from 'node:async_hooks';
import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { PrismaPg } from '@prisma/adapter-pg';
import type pg from 'pg';
import type PgBoss from 'pg-boss';
import { inspectFile, renderTitlePage } from '../inspect/inspect-file';
import { expectPdf } from '../inspect/reader-process';
import { writeLetter } from '../pdf/write-letter';
import { localUrl } from '../platform/base-url';
import type { Config } from '../platform/config';
import { prepareDataDir } from '../platform/data-dir';
import { AppError } from '../platform/errors';
import { PrismaClient, type Installation } from '../platform/generated/client';
import { log } from '../platform/log';
import { requireOwnStore, storeSample } from '../platform/own-store';
import { poolSettings, withLongTransaction } from '../platform/postgres/connection';
import { joinEmbeddedServer } from '../platform/postgres/embedded';
import { migrate } from '../platform/postgres/migrate';
import { setRuntime } from '../platform/runtime';
import { folderStore } from '../platform/stores/folder';
import { installationId, recogniseStore, type Mark } from '../platform/stores/mark';
import { s3Store } from '../platform/stores/s3';
import type { Store } from '../platform/stores/store';
import { queueCarriedTasks } from '../tasks/carry-tasks';
import { closeQueues, openQueues } from '../tasks/open-queues';

const POOL_SIZE = 10;

export interface OpenOptions {
  dataDir: string;
  /** Whether the installation is for sample data, should it be a new one. */
  demo?: boolean;
  mayCreate?: boolean;
  serves?: boolean;
  /** For the commands that decide themselves whose the store is. */
  leavesStoreUnchecked?: boolean;
}

/** Makes `runtime()` available, creating and migrating what is needed. Returns how to close it. */
export async function openInstallation(
  config: Config,
  options: OpenOptions,
): Promise<() => Promise<void>> {
  const { dataDir } = options;
  const store = config.s3 ? await s3Store(config.s3) : folderStore(dataDir);
  const server = await joinServer(config, dataDir);
  const db = clientFor(server.url);
  let boss: PgBoss | undefined;
  const close = async (): Promise<void> => {
    if (boss) await closeQueues(boss);
    await db.$disconnect();
    await server.leave();
  };

  try {
    await migrate(server.url, (client) => confirmInstallation(client, config, store, options));
    await prepareDataDir(dataDir, ['files', 'uploads', 'scratch']);
    const stored = await db.installation.findFirstOrThrow();
    boss = await openQueues(server.url, options.serves === true);
    setRuntime({
      boss,
      inspectFile,
      expectPdf,
      renderTitlePage,
      writeLetter,
      exchanges: new AsyncLocalStorage(),
      config,
      dataDir,
      databaseUrl: server.url,
      db,
      store,
      identity: identityOf(stored),
      baseUrl: config.baseUrl ?? stored.baseUrl,
      demo: stored.demo,
      authSecret: stored.authSecret,
    });
    // Only now is it marked, or a crash could leave it the mark of an installation that never was.
    if (!options.leavesStoreUnchecked) await requireOwnStore();
    if (await db.carriedTask.count()) await withLongTransaction(server.url, queueCarriedTasks);
    return close;
  } catch (error) {
    await close();
    throw error;
  }
}

async function joinServer(
  { databaseUrl, postgresBin }: Config,
  dataDir: string,
): ReturnType<typeof joinEmbeddedServer> {
  if (databaseUrl) return { url: databaseUrl, leave: async () => {} };
  await prepareDataDir(dataDir, []);
  return joinEmbeddedServer(dataDir, postgresBin);
}

function clientFor(url: string): PrismaClient {
  return new PrismaClient({
    adapter: new PrismaPg(poolSettings(url, POOL_SIZE), {
      onPoolError: (error) => log.warn({ err: error }, 'A database connection was lost'),
    }),
    // The fuller formats quote the values of a failed query.
    errorFormat: 'minimal',
    transactionOptions: { maxWait: 10_000, timeout: 30_000 },
  });
}

function identityOf({ authSecret, copy }: Installation): Mark {
  return { installation: installationId(authSecret), copy };
}

/** Runs before the migrations are committed, so that a refusal leaves the database as it was. */
async function confirmInstallation(
  client: pg.Client,
  config: Config,
  store: Store,
  { demo = false, mayCreate = true, leavesStoreUnchecked }: OpenOptions,
): Promise<void> {
  if (mayCreate) {
    await client.query(
      'INSERT INTO "Installation" (demo, "authSecret", "baseUrl") VALUES ($1, $2, $3) ON CONFLICT DO NOTHING',
      [demo, randomBytes(32).toString('base64url'), localUrl(config)],
    );
  }
  const [stored] = (await client.query<Installation>('SELECT * FROM "Installation"')).rows;
  if (!stored) throw new AppError('databaseEmpty');
  if (leavesStoreUnchecked) return;

  if (!mayCreate && !config.s3 && !existsSync(store.name))
    throw new AppError('storeAbsent', { store: store.name });
  await recogniseStore(store, identityOf(stored), async () =>
    (await client.query<{ sha256: string }>(storeSample.text)).rows.map(({ sha256 }) => sha256),
  );
}
