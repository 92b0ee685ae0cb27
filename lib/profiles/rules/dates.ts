import type { ThesisRecord } from '../../record/schema';
import { isBefore } from '../../record/values/dates';
import { error, warning, type Finding } from '../finding';

export function* datesAreInOrder(record: ThesisRecord): Iterable<Finding> {
  const { dateCreated, dateSubmitted, dateAccepted, dateIssued } = record;
  if (isBefore(dateAccepted, dateSubmitted)) yield error('submittedAfterAccepted', 'dateSubmitted');
  for (const [index, { birthDate }] of record.authors.entries()) {
    if ([dateCreated, dateSubmitted, dateAccepted].some((date) => isBefore(date, birthDate))) {
      yield error('bornAfterThesis', `authors.${index}.birthDate`);
    }
  }
  if (record.datesModified.some((date) => isBefore(date, dateCreated)))
    yield error('modifiedBeforeCreated', 'datesModified');

  // These happen: the Swiss guide dates completion by the deposit, and some publish before they defend.
  if (isBefore(dateSubmitted || dateAccepted, dateCreated))
    yield warning('createdLate', 'dateCreated');
  if (isBefore(dateIssued, dateAccepted)) yield warning('issuedBeforeAccepted', 'dateIssued');
}

export function* issueIsDated(record: ThesisRecord): Iterable<Finding> {
  if (!record.dateIssued) yield error('dateIssuedMissing', 'dateIssued');
}

/** No rule of a profile, since it depends on the day. Some date the issue by an embargo's end. */
export function* datesArePast(record: ThesisRecord, today: string): Iterable<Finding> {
  if (isBefore(today, record.dateAccepted)) yield error('acceptedInFuture', 'dateAccepted');
  if (isBefore(today, record.dateIssued))
    yield (record.access.kind === 'embargo' ? warning : error)('issuedInFuture', 'dateIssued');
}
