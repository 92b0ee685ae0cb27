import type * as z from 'zod';
import type { ServiceAccount } from '../platform/config';
import { AppError } from '../platform/errors';
import { callOut } from '../platform/outbound';
import { cleanLine } from '../record/values/text';
import { isContainer } from '../record/walk';

const PATIENCE_SECONDS = 20;
const LONGEST_REASON = 600;

export interface ServiceRequest {
  method?: string;
  body?: unknown;
  mediaType?: string;
  isAnonymous?: boolean;
}

export interface ServiceReply {
  host: string;
  status: number;
  /** Undefined where it is no JSON. */
  body: unknown;
}

/** Leaves `:` and `/`, which both services expect as they are. */
export function asPath(identifier: string): string {
  return encodeURIComponent(identifier).replaceAll('%3A', ':').replaceAll('%2F', '/');
}

export async function callService(
  { url, user, password }: ServiceAccount,
  path: string,
  { method, body, mediaType = 'application/json', isAnonymous }: ServiceRequest = {},
): Promise<ServiceReply> {
  const { host, href } = new URL(`${url}/${path}`);
  // An identifier with `/../` in it would otherwise name another one.
  if (!href.endsWith(`/${path}`)) throw new AppError('identifierNotOurs');
  const credentials = Buffer.from(`${user}:${password}`).toString('base64');
  const response = await callOut(href, {
    method,
    headers: {
      Accept: mediaType,
      ...(body !== undefined && { 'Content-Type': mediaType }),
      ...(!isAnonymous && { Authorization: `Basic ${credentials}` }),
    },
    body: JSON.stringify(body),
    patienceSeconds: PATIENCE_SECONDS,
    // A redirect can turn a write into a read, whose 200 would pass for success.
    mayGoTo: () => false,
  });
  return { host, status: response.status, body: parseJson(await response.text()) };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Throws what any other status means. */
export function requireStatus(reply: ServiceReply, ...expected: number[]): ServiceReply {
  const { host, status, body } = reply;
  if (expected.includes(status)) return reply;
  if (status === 401) throw new AppError('passwordRefused', { host });
  // Both services give their own refusals as JSON. Anything else is a proxy's, or a maintenance page.
  if (status < 400 || status >= 500 || [408, 409, 429].includes(status) || !isContainer(body))
    throw new AppError('serviceUnavailable', { host, status });
  if (status === 403) throw new AppError('accountNotAllowed', { host });
  throw new AppError('serviceRefused', { host, reason: reasonIn(body) || String(status) });
}

export function readReply<Body>(
  { host, status, body }: ServiceReply,
  schema: z.ZodType<Body>,
): Body {
  const { data, success } = schema.safeParse(body);
  if (!success) throw new AppError('serviceUnavailable', { host, status });
  return data;
}

/** DataCite lists `errors`. The URN service has one message. */
function reasonIn({ errors, developerMessage, message }: Record<string, unknown>): string {
  const listed = [errors].flat().filter(isContainer);
  const reasons = listed.map(({ source, title }) => [source, title].filter(isText).join(': '));
  const reason = [developerMessage ?? message, ...reasons].filter(isText).join('; ');
  return cleanLine(reason).slice(0, LONGEST_REASON).toWellFormed();
}

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
