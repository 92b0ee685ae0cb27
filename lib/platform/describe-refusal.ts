import { translator } from '../i18n/translator';
import type { Refusal } from './errors';

/** In English, for the command line. */
export function describeRefusal({ code, params }: Refusal): string {
  return translator('en')(`errors.${code}`, params);
}
