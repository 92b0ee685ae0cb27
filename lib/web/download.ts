import contentDisposition from 'content-disposition';
import parseRange from 'range-parser';
import type { Actor } from '../access/actor';
import type { Download } from '../platform/download';
import { exchange } from '../platform/runtime';
import type { ByteRange } from '../platform/stores/store';
import { reportBytesSent } from './bytes-sent';
import { restrictUpload } from './content-policy';
import { libraryBehind } from './national-library';
import { responseBody } from './response-body';
import { route, type Params, type Route } from './route';
import { currentActor } from './session';

/** Answers GET and HEAD with a download for whoever is asking. */
export function downloadRoute<Name extends string = never>(
  find: (actor: Actor, params: Params<Name>, query: URLSearchParams) => Promise<Download>,
): Route<Name> {
  return route(async (request, params) => {
    const signedIn = await currentActor();
    const actor =
      signedIn.kind === 'person'
        ? signedIn
        : await libraryBehind(request.headers.get('Authorization'));
    return respond(request, await find(actor, params, new URL(request.url).searchParams));
  });
}

async function respond(request: Request, download: Download): Promise<Response> {
  const headers = new Headers(headersFor(download));
  const { stored } = download;
  restrictUpload(download.mediaType);
  const etag = `"${stored?.sha256}"`;
  // A client that fetches in parts says with this which file the parts must be of.
  const wanted = (request.headers.get('If-Match') ?? '*').split(',').map((tag) => tag.trim());
  if (!wanted.includes('*') && !(stored && wanted.includes(etag)))
    return new Response(null, { status: 412 });

  let range: ByteRange | undefined;
  if (stored) {
    headers.set('ETag', etag);
    headers.set('Accept-Ranges', 'bytes');
    const known = request.headers.get('If-None-Match') ?? '';
    if (known === '*' || known.includes(etag)) return new Response(null, { status: 304, headers });

    const isCurrent = (request.headers.get('If-Range') ?? etag) === etag;
    const asked = isCurrent ? rangeOf(request.headers.get('Range'), stored.size) : undefined;
    if (asked === 'beyond')
      return new Response(null, {
        status: 416,
        headers: { 'Content-Range': `bytes */${stored.size}` },
      });
    range = asked;
    if (range) headers.set('Content-Range', `bytes ${range.start}-${range.end}/${stored.size}`);
  }
  const content = request.method === 'HEAD' ? undefined : await download.open(range);
  if (stored)
    exchange().response.setHeader(
      'Content-Length',
      range ? range.end - range.start + 1 : stored.size,
    );
  if (content && download.onSent) {
    // nginx would take the whole file from us, however little of it the client stays for.
    headers.set('X-Accel-Buffering', 'no');
    reportBytesSent(exchange().response, range?.start ?? 0, download.onSent);
  }
  return new Response(content && responseBody(content), {
    status: range ? 206 : 200,
    headers,
  });
}

/** One range. Several, or one that makes no sense, are ignored, as HTTP allows. */
function rangeOf(header: string | null, size: number): ByteRange | 'beyond' | undefined {
  // The library refuses the last 500 bytes of a file of 100, which HTTP takes to be all of it.
  const capped = (header ?? '').replace(/(?<==-)\d+$/, (last) =>
    String(Math.min(Number(last), size)),
  );
  const ranges = parseRange(size, capped);
  if (ranges === -1) return 'beyond';
  return ranges !== -2 && ranges.type === 'bytes' && ranges.length === 1 ? ranges[0] : undefined;
}

function headersFor({ name, mediaType }: Download): Record<string, string> {
  // Only a PDF may open in the browser. Uploaded HTML or SVG would run in our origin.
  const type = mediaType === 'application/pdf' ? 'inline' : 'attachment';
  const fallback = name.replace(/[^\w.-]/g, '_');
  return {
    'Content-Type': mediaType,
    'Content-Disposition': contentDisposition(name, { type, fallback }),
    // Access can change at any time, so a cache must ask again. Compression would spoil ranges.
    'Cache-Control': 'private, no-cache, no-transform',
  };
}
