import type { AsyncLocalStorage } from 'node:async_hooks';
import type { ServerResponse } from 'node:http';
import type PgBoss from 'pg-boss';
import type { Inspection } from '../record/files/file-facts';
import type { TitlePage } from '../record/files/title-page';
import type { Config } from './config';
import type { Prisma, PrismaClient } from './generated/client';
import type { Letter } from './letter';
import type { Mark } from './stores/mark';
import type { Store } from './stores/store';

/** What Next hides of a request, and our own server passes round it. */
interface Exchange {
  clientAddress: string;
  /** It came through a proxy that TRUSTED_PROXIES does not name, whose address we have instead. */
  isRelayed: boolean;
  /** For the headers that Next would strip from a route's response. */
  response: ServerResponse;
}

/** What a process has opened. */
interface Runtime {
  config: Config;
  dataDir: string;
  databaseUrl: string;
  db: PrismaClient;
  store: Store;
  boss: PgBoss;
  /** Which installation this database is, and which copy of it. */
  identity: Mark;
  baseUrl: string;
  demo: boolean;
  authSecret: string;
  exchanges: AsyncLocalStorage<Exchange>;
  /** Handed over, because it starts a program that lies beside the command line's bundle. */
  inspectFile: (path: string, name: string) => Promise<Inspection>;
  expectPdf: () => void;
  renderTitlePage: (path: string, title: string) => Promise<TitlePage | undefined>;
  /** Likewise, because it reads its fonts from the packages that they come in. */
  writeLetter: (letter: Letter) => Promise<Uint8Array>;
}

export type Transaction = Prisma.TransactionClient;

// The command line and the app are bundled apart but run in one process, so they meet on a global.
const shared = globalThis as { imprimatur?: Runtime };

export function setRuntime(opened: Runtime): void {
  shared.imprimatur = opened;
}

export function runtime(): Runtime {
  if (!shared.imprimatur)
    throw new Error('No installation is open. Run the app with `imprimatur start`.');
  return shared.imprimatur;
}

export function db(): PrismaClient {
  return runtime().db;
}

export function exchange(): Exchange {
  const current = runtime().exchanges.getStore();
  if (!current) throw new Error('No request is being answered.');
  return current;
}
