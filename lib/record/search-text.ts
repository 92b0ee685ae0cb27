import anyAscii from 'any-ascii';
import { withoutHiddenContent } from './access';
import type { Name, ThesisRecord } from './schema';
import { today } from './values/calendar';
import { displayName } from './values/names';
import { fold } from './values/text';

// What is stored for the search comes from here. After a change, a migration must queue `indexing`.

const BEYOND_ASCII = /[^\0-\x7F]/gu;
/** Such as ø, ł, ı and œ, which have no accent to take off. */
const OTHER_LATIN_LETTERS = /(?![a-z])\p{Script=Latin}/gu;
/** The apostrophes of transliterations count as letters in Unicode. */
const BETWEEN_WORDS = /(?:[^\p{L}\p{N}\p{M}]|[ʹ-ʿ])+/gu;

/** The one folding: lower-case words without accents, divided by single spaces. `CO₂` is `co2`. */
export function searchable(text: string): string {
  // A page of results asks this of every word that it shows.
  if (/^[a-z\d]*$/i.test(text)) return text.toLowerCase();
  return fold(text.replace(BEYOND_ASCII, (character) => character.normalize('NFKD')))
    .replace(OTHER_LATIN_LETTERS, (letter) => anyAscii(letter).toLowerCase())
    .replaceAll('ς', 'σ')
    .replace(BETWEEN_WORDS, ' ')
    .normalize('NFC')
    .trim();
}

// prettier-ignore
const SPELLED_OUT: Partial<Record<string, string>> = {
  ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa', đ: 'dj',
  α: 'alpha', β: 'beta', γ: 'gamma', δ: 'delta', ε: 'epsilon', κ: 'kappa', λ: 'lambda', μ: 'mu',
  π: 'pi', σ: 'sigma', τ: 'tau', ω: 'omega',
};
const SPELLABLE = /[äöüøåđ]|(?<!\p{Script=Greek})[α-ω](?!\p{Script=Greek})/gu;
/** As in `O’Brien` and `CO$_2$`. */
const LEFT_OUT_IN_TYPING = /['’ʹ-ʿ_^${}]/g;

/** As people write it who lack the keys: `mueller`, `beta catenin`, `obrien`. */
function spelledOut(text: string): string {
  const lower = text.toLowerCase().replace(LEFT_OUT_IN_TYPING, '');
  return searchable(lower.replace(SPELLABLE, (letter) => SPELLED_OUT[letter] ?? letter));
}

/** A word of a search, folded, and then spelled out if that differs. Either will do. */
export type Spellings = [plain: string, ...others: string[]];

/** An identifier is often pasted as a link. */
const RESOLVER = /https?:\/\/(?:(?:dx\.)?doi\.org|nbn-resolving\.(?:org|de))\//gi;

export function wordsToFind(typed: string): Spellings[] {
  const words = new Map<string, Spellings>();
  for (const word of typed.normalize('NFKC').replace(RESOLVER, ' ').split(BETWEEN_WORDS)) {
    const [plain, other] = [searchable(word), spelledOut(word)];
    if (plain) words.set(plain, plain === other ? [plain] : [plain, other]);
  }
  return [...words.values()];
}

/** What a search text must contain. One or two Latin letters stand inside most, so they must begin a word. */
export function partToFind(word: string): string {
  return /^\w{1,2}$/.test(word) ? ` ${word}` : word;
}

/** Stands after the authors' names, for whoever must not take a supervisor for one. */
export const END_OF_AUTHORS = '|';

/** With a space on each side of every word, so that a search can ask for a whole one. */
export function searchTextOf(record: ThesisRecord): string {
  const { title, translations, otherTitles, authors, contributors, classifications } = record;
  const others = [
    ...[title, ...translations].flatMap(({ text, subtitle }) => [text, subtitle]),
    ...otherTitles.map(({ text }) => text),
    ...contributors.flatMap(formsOf),
    ...record.keywords,
    ...classifications.flatMap(({ value, gnd }) => [value, gnd]),
  ];
  // Identifiers keep every word in its place, since they are also looked for as a whole.
  const identifiers = searchable(`${record.urn} ${record.doi}`);
  return ` ${wordsIn(authors.flatMap(formsOf))} ${END_OF_AUTHORS} ${wordsIn(others)} ${identifiers} `;
}

/** Takes a frozen record. Whatever is in this, anyone can find out by searching. */
export function publicSearchTextOf(frozen: ThesisRecord): string {
  const record = withoutHiddenContent(frozen, today());
  return `${searchTextOf(record)}${wordsIn(record.abstracts.map(({ text }) => text))} `;
}

function wordsIn(texts: string[]): string {
  const text = texts.join(' ');
  return [...new Set(`${searchable(text)} ${spelledOut(text)}`.split(' '))].join(' ');
}

const WRITTEN_WITHOUT_SPACES = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

/** 王小明 is one word, with the family name first. */
function formsOf(name: Name): string[] {
  const shown = displayName(name);
  if (!WRITTEN_WITHOUT_SPACES.test(shown)) return [shown];
  return [shown, ...[shown, name.family + name.given].map((form) => form.replaceAll(' ', ''))];
}
