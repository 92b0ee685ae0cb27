import type { ThesisRecord } from '../../record/schema';
import { startOfDay } from '../../record/values/calendar';
import { isDate } from '../../record/values/dates';

/** When another repository published the thesis, so that it counts in its own year. Never later than now. */
export function firstPublishedAt({ dateIssued, dateAccepted }: ThesisRecord): Date {
  const date = [dateIssued, dateAccepted].find(isDate);
  // At noon, which is the same day in every zone that it might be counted in.
  const noon = date
    ? startOfDay(`${date}-01-01`.slice(0, 10)).getTime() + 12 * 3_600_000
    : Infinity;
  return new Date(Math.min(noon, Date.now()));
}
