import { AppError, isDiskFull, type Refusal } from './errors';
import { log } from './log';

/** What to tell the user about an error. One that we did not mean to throw is logged. */
export function toRefusal(error: unknown): Refusal {
  if (error instanceof AppError) return error.refusal;
  log.error({ err: error }, 'A request failed');
  return { code: isDiskFull(error) ? 'diskFull' : 'unexpected' };
}
