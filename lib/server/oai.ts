import Negotiator from 'negotiator';
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import { constants, gzip } from 'node:zlib';
import { answerOai } from '../delivery/oai/answer';
import { describeRefusal } from '../platform/describe-refusal';
import { toRefusal } from '../platform/to-refusal';
import { statusOf } from '../web/error-kinds';
import { libraryBehind } from '../web/national-library';
import { requireRate } from '../web/rate-limits';
import { readBody } from '../web/read-body';

const LONGEST_BODY = 16_384;
const METHODS = ['GET', 'HEAD', 'OPTIONS', 'POST'];

interface Reply {
  status: number;
  headers: OutgoingHttpHeaders;
  body?: Buffer;
}

/** Answers `/oai`, and says whether that was asked for. Next would slow a harvest down. */
export function serveOai(request: IncomingMessage, response: ServerResponse): boolean {
  const [path, ...query] = (request.url ?? '').split('?');
  if (path !== '/oai') return false;
  void reply(request, query.join('?'))
    .catch(refusal)
    .then(({ status, headers, body }) => {
      const length = body && { 'Content-Length': body.length };
      response.writeHead(status, { 'Cache-Control': 'no-store', ...headers, ...length }).end(body);
    });
  return true;
}

async function reply(request: IncomingMessage, query: string): Promise<Reply> {
  const { method = '', headers } = request;
  if (method === 'OPTIONS' || !METHODS.includes(method))
    return { status: method === 'OPTIONS' ? 204 : 405, headers: { Allow: METHODS.join(', ') } };
  // Harvesters never ask for HTML, so they get the protocol's `badVerb` here.
  if (method === 'GET' && !query && headers.accept?.startsWith('text/html'))
    return { status: 303, headers: { Location: '/oai/about' } };

  const parameters = new URLSearchParams(
    method === 'POST'
      ? await readBody(request.iterator({ destroyOnReturn: false }), LONGEST_BODY)
      : query,
  );
  const library = await libraryBehind(headers.authorization);
  if (library.kind === 'visitor') await requireRate('oai');
  const xml = await answerOai(library, parameters);
  const isZipped = new Negotiator(request).encoding(['gzip', 'identity']) === 'gzip';
  return {
    status: 200,
    headers: {
      'Content-Type': 'text/xml; charset=utf-8',
      Vary: 'Accept-Encoding',
      ...(isZipped && { 'Content-Encoding': 'gzip' }),
    },
    body: isZipped ? await promisify(gzip)(xml, { level: constants.Z_BEST_SPEED }) : xml,
  };
}

function refusal(error: unknown): Reply {
  const refused = toRefusal(error);
  return {
    status: statusOf(refused),
    headers: {
      'Content-Type': 'text/plain; charset=utf-8',
      // What is left of a body that was too long is not read.
      Connection: 'close',
      ...(refused.code === 'tooManyRequests' && { 'Retry-After': '60' }),
    },
    body: Buffer.from(`${describeRefusal(refused)}\n`),
  };
}
