import * as z from 'zod';
import type { Actor } from '../../access/actor';
import { authorise } from '../../access/permissions';
import {
  getLookupSettings,
  lookupServices,
  USUAL_ADDRESSES,
  type LookupService,
} from '../../institution/lookup-settings';
import { findCitation } from '../../lookups/doi';
import { findHeadings } from '../../lookups/gnd';
import { AppError } from '../../platform/errors';
import { parseInput } from '../../platform/input';
import { isWithinLimit } from '../../platform/rate-limit';
import { cleanLine } from '../../record/values/text';

const FINDERS = { doi: findCitation, gnd: findHeadings };
const PERSONAL_RATE = { uses: 30, minutes: 1 };
const LONGEST_QUESTION = 200;

export type Found<Service extends LookupService> = Awaited<ReturnType<(typeof FINDERS)[Service]>>;

/** Asks an outside service on behalf of someone who fills in the form. It changes nothing. */
export async function lookUp(
  actor: Actor,
  name: string,
  typed: unknown,
): Promise<Found<LookupService>> {
  authorise(actor, 'lookUp');
  const service = lookupServices.find((known) => known === name);
  if (!service) throw new AppError('notFound');
  const { isOn, address } = (await getLookupSettings())[service];
  if (!isOn) throw new AppError('lookupOff');
  const question = cleanLine(parseInput(z.string(), typed));
  if (question.length > LONGEST_QUESTION)
    throw new AppError('lookupTooLong', { limit: LONGEST_QUESTION });
  if (!(await isWithinLimit(`lookup-by:${actor.id}`, PERSONAL_RATE)))
    throw new AppError('tooManyLookups');
  return FINDERS[service](address || USUAL_ADDRESSES[service], question);
}
