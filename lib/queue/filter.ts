import * as z from 'zod';
import { states } from '../access/transitions';
import { bulkFields } from '../record/gaps';
import { cleanLine } from '../record/values/text';
import { vocabularies } from '../record/values/vocabularies';

export const sortings = ['waiting', 'recent', 'title', 'reference'] as const;

const line = z
  .string()
  .transform((typed) => [...cleanLine(typed)].slice(0, 200).join(''))
  .catch('');

const filterSchema = z.object({
  state: z.enum([...states, 'all']).catch('submitted'),
  q: line,
  faculty: line,
  level: z.enum(vocabularies.level).optional().catch(undefined),
  year: line,
  /** A person's id, or `nobody`. */
  assignee: line,
  embargo: z.enum(['yes', 'no']).optional().catch(undefined),
  lacks: z.enum(bulkFields).optional().catch(undefined),
  correction: z.literal('pending').optional().catch(undefined),
  /** Whether any condition is open, or the id of one that is. */
  condition: z
    .union([z.enum(['open', 'met']), z.coerce.number().pipe(z.int32().positive())])
    .optional()
    .catch(undefined),
  sort: z.enum(sortings).optional().catch(undefined),
});

export type QueueFilter = z.output<typeof filterSchema>;

/** All of it comes from the address. What makes no sense there is ignored. */
export function readFilter(query: Partial<Record<string, string>>): QueueFilter {
  return filterSchema.parse(query);
}

/** The reverse. */
export function writeFilter(filter: Partial<QueueFilter>): string {
  const chosen = Object.entries(filter).filter(([, value]) => value);
  return String(new URLSearchParams(chosen.map(([name, value]) => [name, String(value)])));
}
