import type * as z from 'zod';
import { AppError, hasCode, systemCode } from '../platform/errors';
import { log } from '../platform/log';
import { callOut, type OutboundOptions } from '../platform/outbound';
import { isWithinLimit } from '../platform/rate-limit';

const PATIENCE_SECONDS = 6;
/** For the whole installation and each service: less than Crossref and lobid allow. */
const SERVICE_RATE = { uses: 120, minutes: 1 };

/** `unusable`: the service answers, but not with the data that were asked for. */
type Answer<Data> = { data: Data } | 'unknown' | 'unusable';

/** Asks for JSON of a given shape. A service that is slow, busy or absent is a refusal. */
export async function askService<Data>(
  url: URL,
  schema: z.ZodType<Data>,
  options: Pick<OutboundOptions, 'headers' | 'mayGoTo'>,
): Promise<Answer<Data>> {
  const { host } = url;
  if (!(await isWithinLimit(`lookup-at:${host}`, SERVICE_RATE)))
    throw new AppError('lookupBusy', { host });
  try {
    const response = await callOut(url, { ...options, seconds: PATIENCE_SECONDS });
    const { status } = response;
    if (status === 200) return parsed(await readInTime(response), schema);
    await response.body?.cancel();
    if (status === 429) throw new AppError('lookupBusy', { host });
    if (status >= 500) throw new AppError('lookupUnavailable', { host });
    return status === 404 ? 'unknown' : 'unusable';
  } catch (error) {
    if (hasCode(error, 'redirectRefused', 'answerTooLarge')) return 'unusable';
    const isSlow = systemCode(error) === 'ETIMEDOUT' || (error as Error).name === 'TimeoutError';
    if (!isSlow && !hasCode(error, 'serverUnreachable')) throw error;
    log.warn({ err: error, host }, 'A look-up got no answer');
    throw new AppError(isSlow ? 'lookupSlow' : 'lookupUnavailable', { host });
  }
}

/** `callOut` limits only silence, and an answer that trickles is never silent. */
function readInTime({ body }: Response): Promise<string> {
  const signal = AbortSignal.timeout(PATIENCE_SECONDS * 1_000);
  return new Response(body?.pipeThrough(new TransformStream(), { signal })).text();
}

function parsed<Data>(text: string, schema: z.ZodType<Data>): Answer<Data> {
  try {
    return { data: schema.parse(JSON.parse(text)) };
  } catch {
    return 'unusable';
  }
}
