import type { Country } from '../record/institution';
import { ofSubjectGroup, subjectGroupCodes } from '../record/values/code-lists';
import { groupIn, subjectGroupsIn } from '../record/values/ddc';
import { fold } from '../record/values/text';
import deDisciplines from './de/disciplines.json';
import deGroups from './de/subject-groups.json';
import enDisciplines from './en/disciplines.json';
import enGroups from './en/subject-groups.json';
import frDisciplines from './fr/disciplines.json';
import frGroups from './fr/subject-groups.json';
import itDisciplines from './it/disciplines.json';
import itGroups from './it/subject-groups.json';

// Many study in one language and read the form in another, so every search knows all four.
const NAMES = [
  enGroups,
  deGroups,
  frGroups,
  itGroups,
  enDisciplines,
  deDisciplines,
  frDisciplines,
  itDisciplines,
];

const LINKING_WORD =
  /^(?:and|et|e|und|of|in|for|the|als|der|de[ils]?|dell[aeo]?|degli|di|du|d|la|le|les|l)$/;
/** "Sciences du sport", "Sportwissenschaft" and "sport" are one discipline. "History of science" is not history. */
const SCIENCE =
  /(?<!\b(?:of|des|della) )\b(?:sciences?|scienz[ae]|studies|studien|etudes|studi)\b|wissenschaft(?:en)?\b/g;
/** A shorter name would be found inside words that have nothing to do with it. */
const SHORTEST_PART = 4;

/** Without what varies between spellings: umlauts written out, `ph` for `f`, a plural's `s`. */
function wordsOf(text: string): string[] {
  const plain = fold(text).replaceAll('œ', 'oe');
  const telling = (part: string): string[] =>
    part.split(/[^\p{L}\d.]+/u).filter((word) => word && !LINKING_WORD.test(word));
  const words = telling(plain.replace(SCIENCE, ''));
  return (words.length > 0 ? words : telling(plain)).map((word) =>
    word.replace(/(?<=[aou])e|(?<=...)s$/g, '').replaceAll('ph', 'f'),
  );
}

const groups = subjectGroupCodes.map((code) => ({
  code,
  names: [code, ...NAMES.flatMap((names) => ofSubjectGroup(names, code).split(','))]
    .map(wordsOf)
    .filter((name) => name.length > 0),
}));

/** How well a name fits what was typed. Nought means not at all. */
type Fit = (name: string[], typed: string[]) => number;

/** The name itself, then names with words that begin so, then those that have them inside. */
const holdsAllTyped: Fit = (name, typed) => {
  if (name.join('') === typed.join('')) return 3;
  if (typed.every((part) => name.some((word) => word.startsWith(part)))) return 2;
  const isInside = (part: string): boolean =>
    part.length >= SHORTEST_PART && name.some((word) => word.includes(part));
  return Number(typed.every(isInside));
};

/** For a speciality that we do not list. A compound's end says most: Wolkenphysik is physics. */
const isPartOfTyped: Fit = (name, typed) => {
  const weights = name.map((part) => {
    if (part.length < SHORTEST_PART) return Number(typed.includes(part));
    if (typed.some((word) => word.endsWith(part))) return 100 + part.length;
    return typed.some((word) => word.startsWith(part)) ? part.length : 0;
  });
  return weights.includes(0) ? 0 : weights.reduce((sum, weight) => sum + weight);
};

/** The codes of the groups that a discipline, a group's name or a code leads to, the likeliest first. */
export function findSubjectGroups(search: string, country: Country = 'de'): readonly string[] {
  const typed = wordsOf(search);
  if (typed.length === 0) return subjectGroupsIn(country);
  const ranked = (fit: Fit): string[] =>
    groups
      .map(({ code, names }) => ({
        code,
        best: Math.max(...names.map((name) => fit(name, typed))),
      }))
      .filter(({ best }) => best > 0)
      .toSorted((one, other) => other.best - one.best)
      .map(({ code }) => code);
  const found = ranked(holdsAllTyped);
  // Another country's own group leads to the wider one that holds it here.
  const codes = found.length > 0 ? found : ranked(isPartOfTyped);
  return [...new Set(codes.map((code) => groupIn(country, code)))];
}
