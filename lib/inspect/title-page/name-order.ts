import { isParticle, splitName } from '../../record/values/names';
import { inNameCase } from '../text/spelling';
import { isGivenName } from './given-names';

export interface DividedName {
  given: string;
  family: string;
}

/** `others` are the names printed with it: where they begin with the family name, so does this one. */
export function divideName(printed: string, others: string[] = []): DividedName {
  const words = printed.split(' ');
  const followsOthers =
    !hasFamilyInCapitals(printed) &&
    !isGivenName(words[0]) &&
    others.length > 0 &&
    others.every((other) => givenNamesFrom(other) > 0);
  const givenFrom = givenNamesFrom(printed) || (followsOthers ? familyLength(words) : 0);
  // Divided first, because capitals may mark the family name.
  const { given, family } =
    givenFrom > 0
      ? { given: words.slice(givenFrom).join(' '), family: words.slice(0, givenFrom).join(' ') }
      : splitName(printed);
  const inOrder = inNameCase(`${given} ${family}`.trim()).split(' ');
  const familyFrom = -family.split(' ').length;
  return {
    given: inOrder.slice(0, familyFrom).join(' '),
    family: inOrder.slice(familyFrom).join(' '),
  };
}

/** "Marie Dupont", however it was printed. */
export function inSpokenOrder(printed: string): string {
  const { given, family } = divideName(printed);
  return `${given} ${family}`.trim();
}

export function hasFamilyInCapitals(name: string): boolean {
  return /\p{Lu}{2}/u.test(name) && /\p{Ll}/u.test(name);
}

/** In "Rossi Maria Elena", 1. Where nothing but the order tells the names apart, 0. */
function givenNamesFrom(name: string): number {
  const words = name.split(' ');
  const from = familyLength(words);
  const isReversed =
    !hasFamilyInCapitals(name) &&
    !name.includes('.') &&
    !isGivenName(words[0]) &&
    words.slice(from).every((word) => isGivenName(word));
  return isReversed && from < words.length ? from : 0;
}

function familyLength(words: string[]): number {
  return words.length > 2 && isParticle(words[0] ?? '') ? 2 : 1;
}
