import type { ThesisRecord } from '../../record/schema';
import { isDate } from '../../record/values/dates';
import { isLanguage } from '../../record/values/languages';

/** 007: an online resource, not coded any further. */
export const ONLINE_RESOURCE = 'cr |||||||||||';

/** The day that a description counts as made. A clock would give other bytes on every call. */
function descriptionDate(record: ThesisRecord): string {
  const date = [record.datesDelivered[0] ?? '', record.dateIssued, record.dateAccepted].find(
    isDate,
  );
  return date ? `${date}-01-01`.slice(0, 10) : '';
}

export function publicationYear({ dateIssued, dateAccepted }: ThesisRecord): string {
  return [dateIssued, dateAccepted].find(isDate)?.slice(0, 4) ?? '';
}

/** 008 for a book. `form` is position 23, `contents` position 24, and `day` that of the description. */
export function fixedData(
  record: ThesisRecord,
  {
    country,
    form,
    contents,
    day = descriptionDate(record),
  }: { country: string; form: string; contents: string; day?: string },
): string {
  const entered = day.replaceAll('-', '').slice(2) || '000000';
  const year = publicationYear(record);
  const dates = year ? `s${year}    ` : 'nuuuuuuuu';
  const language = record.languages.find(isLanguage) ?? 'und';
  return `${entered}${dates}${country.padEnd(8)}${form}${contents.padEnd(5)}000 0 ${language} d`;
}
