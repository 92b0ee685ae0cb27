import { QUERY, unescaped } from './identifiers';

/** What the Swiss delivery guide asks for while a thesis has no URN. */
export const SWISS_PLACEHOLDER_URN = 'urn:nbn:ch:UNBEKANNT';

/** The Swiss standard itself has another placeholder. */
export function isPlaceholderUrn(urn: string): boolean {
  return urn === SWISS_PLACEHOLDER_URN || urn === 'urn:nbn:ch:@URNID@';
}

export function isSwissUrn(urn: string): boolean {
  return urn.startsWith('urn:nbn:ch:');
}

// prettier-ignore
const CHARACTER_VALUES: Record<string, number> = {
  0: 1, 1: 2, 2: 3, 3: 4, 4: 5, 5: 6, 6: 7, 7: 8, 8: 9, 9: 41,
  a: 18, b: 14, c: 19, d: 15, e: 16, f: 21, g: 22, h: 23, i: 24, j: 25, k: 42, l: 26, m: 27,
  n: 13, o: 28, p: 29, q: 31, r: 12, s: 32, t: 33, u: 11, v: 34, w: 35, x: 36, y: 37, z: 38,
  '+': 49, ':': 17, '-': 39, _: 43, '.': 47, '/': 45,
};

/** The check digit that the German, Swiss and Austrian `urn:nbn` namespaces share. */
function checkDigit(urn: string): number {
  const digits = [...urn.toLowerCase()].map((character) => CHARACTER_VALUES[character]).join('');
  const sum = [...digits].reduce((total, digit, index) => total + Number(digit) * (index + 1), 0);
  return Math.floor(sum / Number(digits.at(-1))) % 10;
}

export function hasValidCheckDigit(urn: string): boolean {
  return urn.endsWith(String(checkDigit(urn.slice(0, -1))));
}

/** `imp` keeps our numbers apart from those that another system gave out in the same namespace. */
export function mintUrn(namespace: string, thesisId: number): string {
  const stem = `${namespace}-imp-${thesisId}`;
  return `${stem}${checkDigit(stem)}`;
}

/** Takes a URN out of a resolver address, and lowers the part that the schemas want in lower case. */
export function readUrn(typed: string): string {
  const lastWord = typed.split(/\s/).at(-1) ?? '';
  const [written] = /urn(:|%3A)nbn\1[a-z]{2}\1.+/is.exec(lastWord) ?? [];
  if (!written) return typed;
  const lowered = (urn: string): string =>
    urn.replace(/^urn:nbn:../i, (start) => start.toLowerCase());
  const decoded = lowered(unescaped(written.replace(QUERY, '')));
  return isUrn(decoded) ? decoded : lowered(written);
}

export function isUrn(urn: string): boolean {
  return /^urn:nbn:[a-z]{2}:[\w+:./@-]+$/.test(urn);
}
