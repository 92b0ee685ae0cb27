import { identifierKey } from '../publication/identifiers';
import { partToFind, searchable, wordsToFind, type Spellings } from '../record/search-text';
import { isEmail } from '../record/values/identifiers';
import { isUrn, readUrn } from '../record/values/urn';

/** Adds a parameter to the statement, and returns its placeholder. */
export type Bind = (value: unknown) => string;

/** A condition in SQL. */
export type Search = (bind: Bind) => string;

const MOST_WORDS = 12;
/** Where a long search finds nothing as typed, so many of its longest words stand for it. */
const MOST_DOUBTED = 4;
/** From here on a misspelt word may be the start of a compound. A shorter one would match too much. */
const LONG_WORD = 7;
const VERY_LONG_WORD = 9;
/** So many tell a word from others, and each one more costs more look-ups. */
const TELLING_LETTERS = 12;

/** The ways to understand what was typed, strictest first. The first that finds something holds. */
export function searchesFor(typed: string): Search[] {
  // `T4` and `2024` are words of a title.
  const reference = /^(?:t-|t(?=\d{5})|(?=0\d{4}$))(\d{1,9})$/i.exec(typed)?.[1];
  if (reference) return [withId(reference)];
  if (isEmail(typed))
    return [
      (bind) => `"ownerId" = (SELECT id FROM "User" WHERE email = ${bind(typed.toLowerCase())})`,
    ];
  const urn = readUrn(typed);
  if (isUrn(urn)) return [withUrn(urn), (bind) => like(` ${searchable(urn)} `, bind)];

  const words = wordsToFind(typed).slice(0, MOST_WORDS);
  const forgivable = words.map(([word]) => word).filter(isForgivable);
  const doubtful = longestFirst(forgivable).slice(0, MOST_DOUBTED);
  const kept = words.filter(([word]) => doubtful.includes(word) || !isForgivable(word));
  // Most searches have one slip, and the words that are right then lead straight to the thesis.
  const singly = doubtful.length > 1 ? doubtful.map((word) => withWords(kept, [word])) : [];
  return [
    withWords(words, []),
    ...singly,
    ...(doubtful.length > 0 ? [withWords(kept, doubtful)] : []),
    ...(/^\d{1,9}$/.test(typed) ? [withId(typed)] : []),
  ];
}

function longestFirst(words: string[]): string[] {
  return words.toSorted((one, other) => other.length - one.length);
}

function withId(digits: string): Search {
  return (bind) => `id = ${bind(Number(digits))}`;
}

function withUrn(urn: string): Search {
  return (bind) =>
    `id IN (SELECT "thesisId" FROM "Identifier" WHERE kind = 'urn' AND key = ${bind(identifierKey(urn))})`;
}

function withWords(words: Spellings[], misspelt: string[]): Search {
  return (bind) =>
    words
      .map((word) =>
        misspelt.includes(word[0]) ? hasNearWord(word[0], bind) : hasWord(word, bind),
      )
      .join(' AND ') || 'TRUE';
}

/** Another number is no slip, but another year or another thesis. */
const isForgivable = (word: string): boolean => /^\p{L}{4,}$/u.test(word);

// Searchable text is letters, digits and spaces, so nothing in it needs escaping in a pattern.
const like = (part: string, bind: Bind): string => `"searchText" LIKE ${bind(`%${part}%`)}`;

function hasWord(spellings: Spellings, bind: Bind): string {
  return `(${spellings.map((word) => like(partToFind(word), bind)).join(' OR ')})`;
}

function hasNearWord(word: string, bind: Bind): string {
  // Not LIKE ANY: with two of those, PostgreSQL would look up every pair of patterns, or scan the table.
  const anyOf = (patterns: string[]): string =>
    `(${patterns.map((pattern) => `"searchText" LIKE ${bind(pattern)}`).join(' OR ')})`;
  const { length } = lettersOf(word);
  if (length < VERY_LONG_WORD) return anyOf(nearPatterns(word));
  // Enough is left around a gap of two letters, so a quarter of the look-ups will do.
  const gapped = Array.from({ length: length - 1 }, (_, index) => replacing(word, index, 2, '%'));
  // IS TRUE keeps the full list away from the index.
  return `(${anyOf([`%${word}%`, ...gapped])} AND ("searchText" LIKE ANY (${bind(nearPatterns(word))}::text[])) IS TRUE)`;
}

/** For the word as it is, or with one letter wrong, missing, extra or swapped with the next. */
export function nearPatterns(word: string): string[] {
  const letters = lettersOf(word);
  const slips = letters.flatMap((letter, index) => [
    replacing(word, index, 1, '_'),
    replacing(word, index, 0, '_'),
    replacing(word, index, 1, ''),
    replacing(word, index, 2, `${letters[index + 1] ?? ''}${letter}`),
  ]);
  return [...new Set([`%${word}%`, replacing(word, letters.length, 0, '_'), ...slips])];
}

const lettersOf = (word: string): string[] => [...word].slice(0, TELLING_LETTERS);

/** A pattern for the word with some letters replaced. Its spaces give the index more trigrams to go by. */
function replacing(word: string, start: number, count: number, others: string): string {
  const letters = lettersOf(word);
  return `% ${letters.toSpliced(start, count, others).join('')}${letters.length < LONG_WORD ? ' %' : '%'}`;
}
