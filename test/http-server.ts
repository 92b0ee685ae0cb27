import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface Seen extends Pick<IncomingMessage, 'method' | 'headers'> {
  url: string;
  body: string;
}

export type Answer = (request: Seen, response: ServerResponse) => unknown;

export interface HttpServer {
  url: string;
  requests: Seen[];
  server: Server;
  close: () => void;
}

/** A server on loopback. `answer` gets each request with its `body`, and `requests` keeps them. */
export async function openHttpServer(answer: Answer): Promise<HttpServer> {
  const requests: Seen[] = [];
  const server = createServer(async (request, response) => {
    const { method, url = '', headers } = request;
    const seen = { method, url, headers, body: await text(request) };
    requests.push(seen);
    await answer(seen, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = (): void => server.close().closeAllConnections();
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}`, requests, server, close };
}
