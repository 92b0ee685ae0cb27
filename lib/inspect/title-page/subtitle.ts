import { detectLanguage } from '../text/language';
import { saysAny, textOf, type Line } from '../text/lines';
import { ordinaryShare } from '../text/spelling';
import { hasFormalWording, wordCount, type Block } from './blocks';
import type { Evidence } from './evidence';
import { mayBeGivenName } from './given-names';
import { readPeople, readPerson, soundsLikeSubject } from './person';
import { labelIn } from './role-label';
import { AUTHOR_CUE, KIND_OF_WORK, SUNDRY } from './wording';

export function isSubtitle(main: Block, next: Block, evidence: Evidence): boolean {
  const last = main.at(-1) ?? main[0];
  const [ofTitle, ofNext] = [main, next].map((block) => detectLanguage(textOf(block)));
  // The language of a few words is a guess, unless equal type bears it out.
  const isTranslation =
    ofTitle &&
    ofNext &&
    ofTitle !== ofNext &&
    !/^\p{Ll}+ /u.test(next[0].text) &&
    textOf(next).length < 1.8 * textOf(main).length &&
    (wordCount(main) > 3 || next[0].size > last.size * 0.97);
  return (
    next[0].y - last.y < 3.2 * last.size &&
    next[0].size <= last.size * 1.03 &&
    wordCount(next) > 1 &&
    next.length < 5 &&
    !(wordCount(next) > 20 && textOf(next).endsWith('.')) &&
    !next[0].text.startsWith('(') &&
    !textOf(next).endsWith(':') &&
    !saysAny(next[0], SUNDRY) &&
    !next.some(({ plain }) => AUTHOR_CUE.exec(plain)?.[0].endsWith(':')) &&
    !hasFormalWording(next) &&
    !(labelIn(next[0]) && /:|\b(par|by|von|durch) /.test(next[0].plain)) &&
    !(wordCount(next) < 8 && KIND_OF_WORK.test(next[0].plain)) &&
    readPeople(next[0].text).length < 2 &&
    !mayBeName(next.slice(0, 1), evidence) &&
    !mayBeName(next, evidence) &&
    !isTranslation &&
    !repeatsWords(next, main)
  );
}

/** A translation may follow the title in the same type, with no gap. Each has two lines or more. */
export function apartFromTranslation(block: Block): Block[] {
  const half = block.length / 2;
  const [first, second] = [block.slice(0, half), block.slice(half)] as [Block, Block];
  if (half < 2 || !Number.isInteger(half) || !/^\p{Lu}/u.test(second[0].text)) return [block];
  const [own, other] = [first, second].map((lines) => detectLanguage(textOf(lines)));
  const width = (line?: Line): number => (line ? line.right - line.left : 0);
  const endsShort = width(first.at(-1)) < 0.8 * width(first[0]);
  return endsShort && own && other && own !== other ? [first, second] : [block];
}

/** A translation keeps the technical terms, which hides its language. */
function repeatsWords(next: Block, main: Block): boolean {
  const wordsOf = (block: Block): string[] =>
    block.flatMap(({ plain }) => plain.match(/\p{L}{4,}/gu) ?? []);
  const words = wordsOf(next);
  const repeated = words.filter((word) => wordsOf(main).includes(word));
  return repeated.length > 2 && repeated.length >= words.length / 2;
}

export function mayBeName(lines: Line[], { spellings }: Evidence): boolean {
  const text = textOf(lines).replaceAll('\n', ' ');
  const [first = '', second] = text.split(' ');
  const isOneName = lines.length === 1 || wordCount(lines) < 4;
  return (
    isOneName &&
    readPerson(text) !== undefined &&
    // "Vorhersage von Ernten" has the shape of a noble name.
    (second !== 'von' || mayBeGivenName(first)) &&
    !soundsLikeSubject(text) &&
    ordinaryShare(text, spellings) < 1
  );
}
