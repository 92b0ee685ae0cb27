import type { Country } from '../institution';
import { subjectGroupCodes } from './code-lists';

/** The DNB's list of how the numbers begin that a group holds, where that is not just its division. */
const BEGINNINGS = {
  '000': /^04/,
  '004': /^00[4-6]/,
  '100': /^1[^35]/,
  '200': /^21/,
  '230': /^2[4-8]/,
  '333.7': /^333[7-9]/,
  '355': /^35[5-9]/,
  '400': /^41/,
  '439': /^439/,
  '491.8': /^491[78]/,
  '621.3': /^62(13|146|98)/,
  '624': /^62([24678]|5(?!19|2))/,
  '670': /^68/,
  '741.5': /^7415/,
  '791': /^791/,
  '792': /^792/,
  '793': /^79[3-5]/,
  '796': /^79[6-9]/,
  '839': /^839/,
  '891.8': /^891[78]/,
  '914.3': /^9143(?![6-9])/,
  '914.94': /^91494/,
  '943': /^943(?![6-9])/,
  '949.4': /^9494/,
};

/** Each list singles out its own country's geography and history. Austria goes by Germany's. */
export function groupIn(country: Country, group: string): string {
  const isForeign = (country === 'ch' ? ['914.3', '943'] : ['914.94', '949.4']).includes(group);
  return isForeign ? `${group.slice(0, 2)}0` : group;
}

export function subjectGroupsIn(country: Country): string[] {
  return subjectGroupCodes.filter((group) => groupIn(country, group) === group);
}

/** Switzerland writes this for "not classified". */
export const NO_SUBJECT_GROUP = '999';

/** The subject group that holds a DDC number: of `62`, `616.8/52`, `ddc:004` or `530 Physik`. */
export function subjectGroupOf(ddc: string, country: Country = 'de'): string | undefined {
  // Slashes and primes only show where a number may be shortened.
  const number = /^(?:ddc:? ?)?(\d{3}[.,]\d+|\d{1,3})(?![.,]?\d)/i.exec(ddc.replace(/[/'′]/g, ''));
  const digits = number?.[1]?.replace(/\D/, '').padEnd(3, '0');
  if (!digits || digits === NO_SUBJECT_GROUP) return undefined;
  const [group] = Object.entries(BEGINNINGS).find(([, start]) => start.test(digits)) ?? [];
  return group ? groupIn(country, group) : `${digits.slice(0, 2)}0`;
}
