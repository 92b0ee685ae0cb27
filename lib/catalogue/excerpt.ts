import type { Passage, ThesisRecord } from '../record/schema';
import { partToFind, searchable, type Spellings } from '../record/search-text';
import { splitFormulas } from '../record/values/formulas';

const LENGTH = 320;
/** So much of what precedes the word that was found. */
const LEAD_IN = 80;

export function hasWord(text: string, words: Spellings[]): boolean {
  if (words.length === 0) return false;
  const folded = ` ${searchable(text)}`;
  return words.flat().some((word) => folded.includes(partToFind(word)));
}

/** A few lines of an abstract: around the first of the words that it has, or else its beginning. */
export function excerptOf({ abstracts }: ThesisRecord, words: Spellings[]): Passage | undefined {
  const matching = abstracts.find(({ text }) => hasWord(text, words));
  const abstract = matching ?? abstracts[0];
  if (!abstract) return undefined;
  // No cut goes through a formula, nor through a word of ordinary length.
  const pieces = splitFormulas(abstract.text).flatMap(({ text, formula }) =>
    formula ? text : (text.match(/\S{1,40}\s*|\s+/gu) ?? []),
  );
  const hit = matching
    ? Math.max(
        0,
        pieces.findIndex((piece) => hasWord(piece, words)),
      )
    : 0;
  const start = hit - countWithin(pieces.slice(0, hit).reverse(), LEAD_IN);
  const end = Math.max(hit + 1, start + countWithin(pieces.slice(start), LENGTH));
  const text = pieces.slice(start, end).join('').trim();
  return { ...abstract, text: `${start > 0 ? '… ' : ''}${text}${end < pieces.length ? ' …' : ''}` };
}

function countWithin(pieces: string[], length: number): number {
  let left = length;
  const first = pieces.findIndex((piece) => (left -= piece.length) < 0);
  return first < 0 ? pieces.length : first;
}
