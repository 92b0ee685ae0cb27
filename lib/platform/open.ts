import { AsyncLocalStorage } from 'node:async_hooks';
import { randomBytes } from 'node:crypto';
import { PrismaPg } from '@prisma/adapter-pg';
import { inspectFile } from '../inspect/inspect-file';
import { localUrl } from './base-url';
import type { Config, S3Config } from './config';
import { prepareDataDir } from './data-dir';
import { AppError, systemCode } from './errors';
import { PrismaClient } from './generated/client';
import { log } from './log';
import { migrate } from './postgres/migrate';
import { joinEmbeddedServer } from './postgres/embedded';
import { setRuntime } from './runtime';
import { folderStore } from './stores/folder';
import { s3Store } from './stores/s3';
import type { Store } from './stores/store';

interface OpenOptions {
  dataDir: string;
  /** Whether the installation is for sample data, should it be a new one. */
  demo?: boolean;
}

/** Makes `runtime()` available, creating and migrating what is needed. Returns how to close it. */
export async function openInstallation(
  config: Config,
  { dataDir, demo = false }: OpenOptions,
): Promise<() => Promise<void>> {
  await prepareDataDir(dataDir);
  const store = config.s3 ? await openBucket(config.s3) : folderStore(dataDir);
  const server = config.databaseUrl
    ? { url: config.databaseUrl, leave: async () => {} }
    : await joinEmbeddedServer(dataDir);
  const db = new PrismaClient({
    adapter: new PrismaPg(
      { connectionString: server.url, options: '-c TimeZone=UTC', connectionTimeoutMillis: 30_000 },
      {
        onPoolError: (error) => log.warn({ err: error }, 'A database connection was lost'),
      },
    ),
    // The fuller formats quote the values of a failed query.
    errorFormat: 'minimal',
    transactionOptions: { maxWait: 10_000, timeout: 30_000 },
  });
  const close = async (): Promise<void> => {
    await db.$disconnect();
    await server.leave();
  };

  try {
    await migrate(server.url);
    await db.installation.createMany({
      data: { demo, authSecret: randomBytes(32).toString('base64url'), baseUrl: localUrl(config) },
      skipDuplicates: true,
    });
    const stored = await db.installation.findFirstOrThrow();
    const baseUrl = config.baseUrl ?? stored.baseUrl;
    setRuntime({
      inspectFile,
      exchanges: new AsyncLocalStorage(),
      config,
      dataDir,
      databaseUrl: server.url,
      db,
      store,
      baseUrl,
      demo: stored.demo,
      authSecret: stored.authSecret,
    });
    return close;
  } catch (error) {
    await close();
    throw error;
  }
}

async function openBucket(config: S3Config): Promise<Store> {
  const store = await s3Store(config);
  await store.probe().catch((error: Error) => {
    throw new AppError('bucketUnwritable', {
      bucket: config.bucket,
      reason: systemCode(error) ?? error.name,
    });
  });
  return store;
}
