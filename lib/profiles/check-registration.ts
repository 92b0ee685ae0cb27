import { asApproved, withLibraryDetails, type Circumstances } from '../record/complete';
import { mainPdf } from '../record/files/delivered-file';
import { latestEmbargoEnd, type Institution } from '../record/institution';
import type { ThesisRecord } from '../record/schema';
import { sectionOf } from '../record/sections';
import { addDays, isBefore, isFullDate } from '../record/values/dates';
import { isDoi, readDoi } from '../record/values/identifiers';
import { filledRows } from '../record/walk';
import { checkRecord } from './check-record';
import { error, warning, type Finding, type FindingCode } from './finding';
import { datesArePast } from './rules/dates';
import { checkFileFacts } from './rules/file-facts';
import { hasPersistentIdentifier } from './rules/identifiers';
import { accessIsUncontradicted } from './rules/rights';
import { isSwissDocument } from './rules/swiss-file-formats';
import { wordingIsPlain } from './rules/wording';

/** Where one mistake would be reported twice, our wording is the one for a candidate. */
const SAYS_THE_SAME: Partial<Record<FindingCode, FindingCode[]>> = {
  pdfMissing: ['filesMissing', 'thesisNotPdf'],
  noUrnNamespace: ['identifierMissing'],
  acceptedInFuture: ['issuedBeforeAccepted'],
};

/**
 * What stands between a draft and its approval. The form, submission and approval all call this.
 * The profile sees the record as it would go out, so it never asks for what we fill in ourselves.
 */
export function checkRegistration(draft: ThesisRecord, circumstances: Circumstances): Finding[] {
  const outgoing = withLibraryDetails(asApproved(draft, circumstances), circumstances);
  const { access } = draft;
  // A date that was typed before choosing another kind of access is out of sight, and of no effect.
  const record = {
    ...outgoing,
    access: access.kind === 'embargo' ? access : { ...access, until: '' },
  };
  const ownFindings = [...libraryRules(record, circumstances)];
  const alreadySaid = new Set(ownFindings.flatMap(({ code }) => SAYS_THE_SAME[code]));
  const profileFindings = checkRecord(record, circumstances.institution.country).filter(
    ({ code }) => !alreadySaid.has(code),
  );
  return [...profileFindings, ...ownFindings];
}

/** The others are the library's business, and do not stand in the way of a submission. */
export function concernsCandidate({ path }: Finding): boolean {
  return !['administration', 'computed'].includes(sectionOf(path) ?? '');
}

function* libraryRules(
  record: ThesisRecord,
  { files, today, wasPublished, institution }: Circumstances,
): Iterable<Finding> {
  yield* datesArePast(record, today);
  // Switzerland archives other formats too, so what was published in one may stay so.
  const mayBeOther =
    wasPublished && institution.country === 'ch' && record.files.some(isSwissDocument);
  if (!mainPdf(files) && !mayBeOther) yield error('pdfMissing', 'files');
  for (const [index, { facts, name, isClosed }] of files.entries()) {
    // A CV does no harm in a file that is not published.
    const relevant = facts && isClosed ? { ...facts, cvPages: [] } : facts;
    if (relevant) yield* checkFileFacts(relevant, name, `files.${index}`);
  }
  yield* wordingIsPlain(record);
  for (const path of record.suggested) yield error('suggestionUnconfirmed', path);
  // A slip in the year would otherwise publish at once what was meant to stay closed.
  if (isFullDate(record.access.until) && isBefore(record.access.until, today)) {
    yield (wasPublished ? warning : error)('embargoInPast', 'access.until');
  }
  if (record.access.kind === 'unknown') yield error('accessMissing', 'access.kind');
  // Staff settle it with one choice. A candidate, or an embargo's date, needs the statement changed.
  const isChoice = wasPublished && record.access.kind !== 'embargo';
  for (const finding of accessIsUncontradicted(record, today))
    yield isChoice ? { ...finding, path: 'access.kind' } : finding;
  if (institution.country === 'de' && !hasPersistentIdentifier(record))
    yield error('noUrnNamespace', 'doi');
  for (const { row, path } of filledRows(record.funders, 'funders'))
    if (!row.name) yield error('funderMissing', `${path}.name`);
  if (record.access.kind === 'campus' && institution.campusAddresses.length === 0)
    yield (wasPublished ? warning : error)('campusUnknown', 'access.kind');
  if (wasPublished) return;
  for (const { row, path } of filledRows(record.relatedIdentifiers, 'relatedIdentifiers'))
    if (row.type === 'DOI' && !isDoi(readDoi(row.value)))
      yield error('doiInvalid', `${path}.value`, { value: row.value });
  if (record.access.kind === 'embargo') yield* embargoRules(record, institution, today);
  const { licences } = institution;
  if (!record.licence || (licences.length > 0 && !licences.includes(record.licence)))
    yield error('licenceMissing', 'licence');
  if (!record.agreementAccepted) yield error('agreementMissing', 'agreementAccepted');
}

const TEN_YEARS_IN_DAYS = 3_653;

function* embargoRules(
  { access: { until }, embargoReason }: ThesisRecord,
  institution: Institution,
  today: string,
): Iterable<Finding> {
  const latest = latestEmbargoEnd(institution, today);
  if (latest && isBefore(latest, until))
    yield error('embargoTooLong', 'access.until', {
      months: Number(institution.longestEmbargoMonths),
    });
  if (!latest && isBefore(addDays(today, TEN_YEARS_IN_DAYS), until))
    yield warning('embargoVeryLong', 'access.until');
  if (institution.asksEmbargoReason && !embargoReason)
    yield error('embargoReasonMissing', 'embargoReason');
}
