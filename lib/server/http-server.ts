import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Config } from '../platform/config';
import { AppError, systemCode } from '../platform/errors';
import type { Handler } from './gate';

/** Container platforms wait ten seconds, or thirty, before they kill. */
const GRACE_MILLISECONDS = 8_000;

interface HttpServer {
  /** Until this is called, every answer is 503. */
  answerWith: (handler: Handler) => void;
  /** Takes no more connections, and gives the requests that are under way time to end. */
  close: () => Promise<void>;
}

export async function listen({ host, port }: Config): Promise<HttpServer> {
  let handle: Handler = (_, response) =>
    response.writeHead(503, { 'Retry-After': '2', Refresh: '2' }).end('Imprimatur is starting.\n');
  const underWay = new Set<ServerResponse>();
  const server = createServer((request, response) => {
    underWay.add(response.once('close', () => underWay.delete(response)));
    response.shouldKeepAlive &&= server.listening;
    handle(request, response);
  });
  // Longer than a proxy's usual minute, or it would send requests into connections as we close them.
  server.keepAliveTimeout = 65_000;

  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    const reason = systemCode(error) ?? String(error);
    throw reason === 'EADDRINUSE'
      ? new AppError('portTaken', { port: String(port) })
      : new AppError('cannotListen', { host, port: String(port), reason });
  });

  return {
    answerWith: (handler) => void (handle = handler),
    async close() {
      const deadline = performance.now() + GRACE_MILLISECONDS;
      server.close();
      while (underWay.size > 0 && performance.now() < deadline) await sleep(20);
      server.closeAllConnections();
    },
  };
}
