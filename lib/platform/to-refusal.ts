import { translator } from '../i18n/translator';
import { AppError, isDiskFull, type Refusal } from './errors';
import { log } from './log';

/** What to tell the user about an error. One that we did not mean to throw is logged. */
export function toRefusal(error: unknown): Refusal {
  if (error instanceof AppError) return error.refusal;
  log.error({ err: error }, 'A request failed');
  return { code: isDiskFull(error) ? 'diskFull' : 'unexpected' };
}

/** In English, for the command line. */
export function describeRefusal({ code, params }: Refusal): string {
  return translator('en')(`errors.${code}`, params);
}
