import * as z from 'zod';

/** As it stands in an address, or as a number. */
export type ThesisId = number | string;

const idSchema = z
  .union([
    z.number(),
    z
      .string()
      .regex(/^[1-9]\d*$/)
      .transform(Number),
  ])
  .pipe(z.int32());

/** An id that no thesis has stands in for one that is not an id. */
export function parseThesisId(id: ThesisId): number {
  return idSchema.safeParse(id).data ?? 0;
}
