import * as z from 'zod';
import { AppError } from '../platform/errors';
import { cleanLine } from '../record/values/text';
import { askService } from './ask-service';
import { makeCache } from './cache';

export interface Heading {
  term: string;
  gnd: string;
  /** Other words for it, which help to tell it from its neighbours. */
  variants: string[];
}

const MOST_HEADINGS = 10;
const MOST_VARIANTS = 3;

const line = z.string().max(500).transform(cleanLine);
const member = z.object({
  preferredName: line.refine(Boolean),
  gndIdentifier: z.string().regex(/^[\dX-]{3,12}$/),
  variantName: z.array(line).catch([]),
});
// One odd entry does not spoil the others.
const results = z.object({ member: z.array(member.optional().catch(undefined)) });

const cached = makeCache<Heading[]>();

/** Subject headings of the Integrated Authority File (GND), from lobid's search. */
export async function findHeadings(base: string, typed: string): Promise<Heading[]> {
  if (!/[\p{L}\p{N}]/u.test(typed)) throw new AppError('lookupWordMissing');
  const query = new URLSearchParams({
    q: asPlainWords(typed),
    filter: 'type:SubjectHeading',
    size: String(MOST_HEADINGS),
    format: 'json',
  });
  const url = new URL(`${base}/search?${query}`);
  return cached(url.href, async () => {
    const answer = await askService(url, results, { headers: { Accept: 'application/json' } });
    if (typeof answer === 'string') throw new AppError('lookupUnreadable', { host: url.host });
    return answer.data.member
      .filter((entry) => entry !== undefined)
      .slice(0, MOST_HEADINGS)
      .map(({ preferredName, gndIdentifier, variantName }) => ({
        term: preferredName,
        gnd: gndIdentifier,
        variants: variantName.slice(0, MOST_VARIANTS),
      }));
  });
}

/** lobid reads Elasticsearch's syntax. There `<` and `>` have no escape, and `AND` is a word only in lower case. */
function asPlainWords(typed: string): string {
  return cleanLine(typed.replace(/[<>]/g, ' '))
    .toLowerCase()
    .replace(/[+\-=&|!(){}[\]^"~*?:\\/]/g, '\\$&');
}
