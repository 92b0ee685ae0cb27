import * as z from 'zod/mini';
import { choice, flag, list, text } from './fields';
import type { ThesisRecord } from './schema';
import { readUrn } from './values/urn';

/** A country picks the profile of its national library. */
export const countries = ['ch', 'de', 'at'] as const;
export type Country = (typeof countries)[number];

/** Where an installation serves its own schema for the ÖNB's format. */
export const OWN_ONB_SCHEMA = '/oai/schemas/onb_qdc.xsd';

/** Like a record, this takes what was typed. `checkInstitution` says what is wrong with it. */
export const institutionSchema = z.object({
  country: z.enum(countries),
  libraryName: text(),
  place: text(),
  address: text(),
  contactEmail: text('email'),
  contactId: text(),
  urnNamespace: text().check(z.overwrite((typed) => readUrn(typed).replace(/(?<![-:])[-:]+$/, ''))),
  /** What ÖNB records announce. With both empty, it is the placeholder of the ÖNB's example. */
  onbNamespace: text(),
  onbSchema: text(),
  university: text(),
  faculties: list(text()),
  /** Those that candidates can choose. None means all. */
  licences: list(choice('licence')),
  recommendedLicence: choice('licence'),
  /** From the day of the submission. Empty means no limit. */
  longestEmbargoMonths: text(),
  asksEmbargoReason: flag(),
  /** How long a review usually takes, as candidates are told. */
  reviewDays: text(),
  /** Addresses and ranges of the campus. With none, that kind of access is not offered. */
  campusAddresses: list(text()),
  /** Of the addresses with which one can make an account. None means any. */
  allowedDomains: list(text()).check(
    z.overwrite((domains) =>
      domains.map((domain) => domain.toLowerCase().replace(/^.*@|^\*?\./, '')),
    ),
  ),
  /** Addresses and ranges from which the national library comes. */
  libraryAddresses: list(text()),
  /** The kinds of thesis that go to the national library. None means all. */
  deliveredLevels: list(choice('level')),
  /** Whom staff tell what no harvest carries. */
  nationalContact: text('email'),
});

export type Institution = z.output<typeof institutionSchema>;

/** The last day that an embargo may have if it is asked for today. Empty where there is no limit. */
export function latestEmbargoEnd({ longestEmbargoMonths }: Institution, today: string): string {
  if (!longestEmbargoMonths) return '';
  const day = new Date(today);
  day.setUTCMonth(day.getUTCMonth() + Number(longestEmbargoMonths));
  return day.toISOString().slice(0, 10);
}

/** What a new installation delivers. */
export const USUAL_LEVELS: Institution['deliveredLevels'] = ['doctoral', 'habilitation'];

export function deliversLevel({ deliveredLevels }: Institution, { levels }: ThesisRecord): boolean {
  const [wanted, stated] = [deliveredLevels.filter(Boolean), levels.filter(Boolean)];
  return wanted.length === 0 || stated.length === 0 || stated.some((one) => wanted.includes(one));
}
