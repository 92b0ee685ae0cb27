import { isParticle } from '../../record/values/names';
import { plainOf, type Line } from '../text/lines';
import { inNameCase } from '../text/spelling';
import { sumOf, type Evidence } from './evidence';
import { mayBeGivenName } from './given-names';
import { divideName, hasFamilyInCapitals, type DividedName } from './name-order';
import { mailboxes } from './mentions';

/** Marks a French or Italian title page, which often has the family name first. */
const FAMILY_FIRST =
  /\b(tesi|laurea|dottorato|relat(ore|rice|ori)|memoire|doctorat|soutenue?|presentee?)\b/;
/** The commonest family names of Vietnam and China that are hardly anyone's given name. */
const EAST_ASIAN =
  /^(nguyen|tran|pham|ngo|bui|huynh|phan|truong|vo|wang|zhang|liu|zhao|huang|zhou|wu)$/;
/** These begin an Iberian or Arabic family name, though the list of given names has them too. */
const BEGINS_FAMILY =
  /^(\w{3,}ez|garcia|diaz|ruiz|cruz|santos|silva|costa|castro|ramos|reyes|torres|moreno|abo?u|ait|ould)$/;
const ROMANCE_ENDING = /([ao]s?|e[sz])$/;

/**
 * The author's given and family names, as the rest of the thesis divides them, or else as is usual.
 * Nothing, where a word may be either. `others` are the names printed with it on the `page`.
 */
export function divideAuthor(
  printed: string,
  others: string[],
  page: Line[],
  evidence: Evidence,
): DividedName | undefined {
  const mayBeReversed = page.some(({ plain }) => FAMILY_FIRST.test(plain));
  const usual = divideName(printed, mayBeReversed ? others : []);
  if (hasFamilyInCapitals(printed)) return usual;
  const forms = writtenForms(printed, evidence);
  const [best, second] = divisions(usual, printed)
    .map((name) => ({ name, points: weigh(name, forms, name.family === usual.family) }))
    .sort((one, other) => other.points - one.points);
  const isAttested = best && best.points >= 2 && best.points > (second?.points ?? 0);
  return isAttested ? best.name : byGivenNames(usual, mayBeReversed, evidence.language);
}

/** Every cut through the name, with the family name last or first. */
function divisions(usual: DividedName, printed: string): DividedName[] {
  const words = inNameCase(printed).split(' ');
  const cuts = words.slice(1).flatMap((_, index) => {
    const [start, end] = [words.slice(0, index + 1).join(' '), words.slice(index + 1).join(' ')];
    return [
      { given: start, family: end },
      { given: end, family: start },
    ];
  });
  return cuts.filter(
    ({ given, family }) =>
      family === usual.family ||
      (!family.includes('.') &&
        ![given, family].some((part) => isParticle(part.split(' ').at(-1) ?? ''))),
  );
}

interface WrittenForms {
  /** Every line with a word of the name. */
  lines: string[];
  /** "anna.muster" and "Anna Muster" for Anna Lena Muster, each as its two parts. */
  pairs: string[][];
}

function writtenForms(printed: string, evidence: Evidence): WrittenForms {
  const words = wordsOf(printed);
  const { properties, mentions, pages } = evidence;
  const lines = pages
    .flatMap((page) => page.lines)
    .filter(({ plain }) => words.some((word) => word.length > 2 && plain.includes(word)));
  const pairs = [
    ...[properties.author, ...mentions].filter((name) => !name.includes(',')).map(wordsOf),
    ...mailboxes(lines).map((mailbox) => mailbox.split('.').map(lettersIn)),
  ];
  return {
    lines: [properties.author, ...lines.map(({ text }) => text)],
    // A pair that has the whole of a name of two words only repeats it, in either order.
    pairs: printed.split(' ').length > 2 ? pairs.filter((pair) => pair.length === 2) : [],
  };
}

function weigh(name: DividedName, { lines, pairs }: WrittenForms, isUsual: boolean): number {
  const [given, family] = [wordsOf(name.given), wordsOf(name.family)];
  const anyGiven = `(?:${given.join('|')})`;
  const initial = `[${given.map((word) => word.charAt(0)).join('')}]`;
  const familyName = String.raw`(?<![\p{L}-]|${anyGiven} )${family.join('[ -]')}(?!\p{L})`;
  const isWritten = (pattern: string): boolean => {
    const wording = new RegExp(pattern, 'u');
    return lines.some((line) => wording.test(plainOf(line)));
  };
  const inCapitals = name.family.toUpperCase();
  const isMarked = (line: string): boolean =>
    name.given
      .split(' ')
      .some(
        (word) => line.includes(`${word} ${inCapitals}`) || line.includes(`${inCapitals} ${word}`),
      );
  const isShortForm = ([first = '', last = '']: string[]): boolean =>
    [given.join(''), given[0]?.charAt(0), ...given].includes(first) &&
    [family.join(''), family[0]].includes(last);
  return sumOf(0, [
    [isUsual, 0.5],
    [isWritten(String.raw`${familyName}, ${anyGiven}\b`), 4],
    [lines.some(isMarked), 4],
    [pairs.some(isShortForm), 2],
    [name.family.includes(' ') && isWritten(family.join('- ?')), 2],
    // A citation of the author's own paper. Of a name of two words, it may be a namesake's.
    [
      `${name.given}${name.family}`.includes(' ') &&
        !name.given.endsWith('.') &&
        isWritten(String.raw`${familyName}(?:, ${initial}\.| et al)|\b${initial}\. ?${familyName}`),
      1.5 + family.length / 2,
    ],
  ]);
}

function byGivenNames(
  usual: DividedName,
  mayBeReversed: boolean,
  language = '',
): DividedName | undefined {
  const given = usual.given.split(' ');
  const [first = '', last = ''] = [given[0], given.at(-1)];
  if (!first || first.endsWith('.') || last.endsWith('.')) return usual;
  const rest = [...given.slice(1), ...usual.family.split(' ')];
  const isReversed = EAST_ASIAN.test(plainOf(first))
    ? !EAST_ASIAN.test(plainOf(usual.family))
    : mayBeReversed && !mayBeGivenName(first) && rest.every(isPlainlyGiven);
  if (isReversed) return { given: rest.join(' '), family: first };
  if (given.length === 1) return usual;

  const double = { given: given.slice(0, -1).join(' '), family: `${last} ${usual.family}` };
  if (BEGINS_FAMILY.test(plainOf(last))) return double;
  if (mayBeGivenName(last)) return usual;
  if (given.length > 3) return undefined;
  const followsGivenNames = given.slice(0, -1).every(mayBeGivenName);
  // In English, a middle name may be any word.
  const mayBeMiddleName =
    language === 'eng' &&
    given.length === 2 &&
    ![last, usual.family].every((word) => ROMANCE_ENDING.test(plainOf(word)));
  if (mayBeMiddleName) return usual;
  return followsGivenNames ? double : language === 'eng' ? usual : undefined;
}

/** A single syllable is as often a Chinese family name. */
function isPlainlyGiven(word: string): boolean {
  return word.length > 4 && mayBeGivenName(word);
}

function wordsOf(name: string): string[] {
  return plainOf(name).match(/\p{L}+/gu) ?? [];
}

function lettersIn(text: string): string {
  return wordsOf(text).join('');
}
