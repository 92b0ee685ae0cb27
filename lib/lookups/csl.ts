import * as z from 'zod';
import { mendText } from '../record/values/mending/mend-text';
import { cleanLine } from '../record/values/text';

const MOST_AUTHORS = 6;
const LONGEST_PART = 500;

/** Agencies differ: a value may be a number or a list, and Crossref's titles have markup. */
const part = z
  .union([z.string(), z.number(), z.array(z.string())])
  .catch('')
  .transform((value) => {
    const first = String([value].flat()[0] ?? '');
    const characters = [...cleanLine(mendText(first).text)];
    return (
      characters.slice(0, LONGEST_PART).join('') + (characters.length > LONGEST_PART ? '…' : '')
    );
  });

const name = z.object({
  given: part,
  family: part,
  'non-dropping-particle': part,
  literal: part,
  name: part,
});

/** What a citation needs of a work in the Citation Style Language's JSON. */
export const cslWork = z.object({
  title: part.refine(Boolean),
  subtitle: part,
  author: z.array(name).catch([]),
  issued: z.object({ 'date-parts': z.array(z.array(part)) }).catch({ 'date-parts': [] }),
  'container-title': part,
  publisher: part,
  volume: part,
  issue: part,
  page: part,
  'article-number': part,
});

const join = (separator: string, ...parts: (string | undefined)[]): string =>
  parts.filter(Boolean).join(separator);

/** "Muster, Anna (2024). Title. Journal, 12(3), 45-67." It has no word that would need translating. */
export function citationOf(work: z.output<typeof cslWork>): string {
  const names = work.author.map(filedName).filter(Boolean);
  const authors =
    names.slice(0, MOST_AUTHORS).join('; ') + (names.length > MOST_AUTHORS ? ' et al.' : '');
  const year = work.issued['date-parts'][0]?.[0];
  const title = join(': ', work.title, work.subtitle);
  const source = join(
    ', ',
    work['container-title'] || work.publisher,
    work.volume + (work.issue && `(${work.issue})`),
    work.page || work['article-number'],
  );
  return [join(' ', authors || title, year && `(${year})`), authors && title, source]
    .filter(Boolean)
    .map((sentence) => (/[.?!]$/.test(sentence) ? sentence : `${sentence}.`))
    .join(' ');
}

function filedName(author: z.output<typeof name>): string {
  const family = join(' ', author['non-dropping-particle'], author.family);
  return join(', ', family, author.given) || author.literal || author.name;
}
