import type { IncomingMessage, ServerResponse } from 'node:http';
import { version } from '../../package.json';
import { adoptReleasedIdentities } from '../accounts/identities';
import { requireNamedPrograms } from '../inspect/pdfa/find-programs';
import { localUrl } from '../platform/base-url';
import type { Config } from '../platform/config';
import { chooseDataDir } from '../platform/data-dir';
import { describeRefusal } from '../platform/describe-refusal';
import { AppError } from '../platform/errors';
import { db, runtime } from '../platform/runtime';
import { clearScratch } from '../platform/scratch';
import { troubleWithStore } from '../preservation/report-on-store';
import { restampOffers } from '../publication/clock';
import { prefixNames } from '../publication/prefixes';
import { pauseRegistrationIfMoved } from '../registration/pause';
import { startWorkers } from '../tasks/run-tasks';
import { gate } from './gate';
import { listen } from './http-server';
import { startNext } from './next';
import { serveOai } from './oai';
import { openInstallation } from './open-installation';
import { serveAlone } from './serve-alone';
import { workers } from './workers';

interface ServeOptions {
  config: Config;
  demo: boolean;
  /** Compiles the pages as they are asked for, and again when their source changes. */
  dev?: boolean;
  /** Runs once the installation is open. Its lines are printed when the app is ready. */
  prepare: () => Promise<string[]>;
  /** Gets each request first, and says whether it answered it. */
  intercept?: (request: IncomingMessage, response: ServerResponse) => boolean;
}

/** Serves the app until a signal asks it to stop. */
export async function serve({
  config,
  demo,
  dev = false,
  prepare,
  intercept,
}: ServeOptions): Promise<void> {
  const stopRequested = new Promise<void>((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });
  requireNamedPrograms(config);
  const { dataDir, avoided } = chooseDataDir(config, demo);
  const baseUrl = config.baseUrl ?? localUrl(config);

  // The port is taken first: that failure is the likeliest, and it should leave nothing behind.
  const server = await listen(config);
  let close: (() => Promise<void>) | undefined;
  let stopWorkers: typeof close;
  try {
    close = await openInstallation({ ...config, baseUrl }, { dataDir, demo, serves: true });
    if (runtime().demo !== demo)
      throw new AppError(demo ? 'demoOnRealData' : 'startOnDemoData', { dataDir });
    await serveAlone(async () => {
      await runtime().store.probe();
      await pauseRegistrationIfMoved(baseUrl);
      await storeAddressAndRelease(baseUrl);
      await adoptReleasedIdentities();
      await clearScratch();
      const greeting = [...(await whereabouts(avoided)), ...(await prepare())];
      // From this, and never from a request, next-auth builds the address for the identity provider.
      process.env.AUTH_URL = baseUrl;
      const handleWithNext = await startNext(config, dev);
      stopWorkers = startWorkers(workers);
      server.answerWith(
        gate(
          (request, response) =>
            intercept?.(request, response) ||
            serveOai(request, response) ||
            handleWithNext(request, response),
          dev,
        ),
      );

      console.log(greeting.join('\n'));
      await stopRequested;
    });
  } finally {
    await server.close();
    await stopWorkers?.();
    await close?.();
  }
  // Next keeps timers of its own.
  process.exit();
}

async function whereabouts(avoidedFolder: string | undefined): Promise<string[]> {
  const { baseUrl, dataDir } = runtime();
  const reason = avoidedFolder
    ? ` (not in this folder, because only root can enter ${avoidedFolder})`
    : '';
  const trouble = await troubleWithStore();
  return [
    `Imprimatur is running at ${baseUrl}`,
    `Its data is in ${dataDir}${reason}`,
    ...(trouble ? [describeRefusal(trouble)] : []),
  ];
}

/** A new address or release can change what every record says. */
async function storeAddressAndRelease(baseUrl: string): Promise<void> {
  // With its formats, so that a new one is offered even where the version's number stays.
  const release = [version, ...prefixNames].join(' ');
  // The first start after a restore. The original may have been harvested until a moment ago.
  if ((await db().installation.count({ where: { release: '' } })) > 0) await restampOffers();
  await db().installation.updateMany({
    where: { NOT: { baseUrl, release } },
    data: { baseUrl, release, offerBasis: { increment: 1 } },
  });
}
