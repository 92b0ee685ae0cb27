import { getInstitution } from '../institution/get-institution';
import { db } from '../platform/runtime';
import { checkRecord } from '../profiles/check-record';
import { error, isError, warning, type Finding } from '../profiles/finding';
import { makesNewEdition } from '../publication/edition';
import { withDeliveryNames } from '../publication/file-names';
import { findHolder } from '../publication/identifiers';
import { isOwnOaiIdentifier } from '../publication/oai-identifiers';
import { currentVersion, differsFrom } from '../publication/versions';
import { accessOn, closingPartOf } from '../record/access';
import { contradictionsIn, openingStatements } from '../record/access-statements';
import { changedFields } from '../record/changes';
import { asApproved, withLibraryDetails } from '../record/complete';
import { mainPdf } from '../record/files/delivered-file';
import type { RecordField, ThesisRecord } from '../record/schema';
import { today } from '../record/values/calendar';
import { isDate, isFullDate } from '../record/values/dates';
import { referenceOf } from '../record/values/reference';
import type { Thesis } from '../theses/thesis';
import { arrangeFiles } from './files/arrange';
import type { ImportedFile } from './files/gather';
import { mayBeChapter } from './files/main-file';
import { hasSameName, lackingAmong, namedFilesOf } from './files/named-files';
import type { Earlier, Prepared } from './prepare';
import { circumstancesOfImport } from './publish-import';
import type { ImportOptions, ImportOutcome } from './result';

/** What is to become of a record. A dry run ends here. */
export interface Plan {
  outcome: ImportOutcome;
  record: ThesisRecord;
  files: ImportedFile[];
  filesAdded: number;
  /** Whether the thesis's record or files are to be written. */
  writes: boolean;
  publishes: boolean;
  withheld: string[];
  /** Its DOI or handle is that of another thesis. */
  sharesIdentifier: boolean;
  /** The old one, if the thesis is to take it. */
  oaiIdentifier?: string;
  causes: Finding[];
}

/** `isClaimed` says that an earlier record of a dry run would have its DOI or handle. */
export async function planImport(
  prepared: Prepared,
  options: ImportOptions,
  isClaimed: boolean,
): Promise<Plan> {
  const { earlier, gathered } = prepared;
  const causes = [...gathered.causes];
  const withheld = withheldFiles(prepared);
  const files = await filesFor(prepared, withheld, causes);
  const present = earlier?.thesis.files ?? [];
  const added = files.filter(({ sha256 }) => !present.some((file) => file.sha256 === sha256));
  const takesRecord = !earlier || (earlier.hasChanged && !earlier.isEdited);
  const isInQueue = !earlier || earlier.thesis.state === 'submitted';

  let record = takesRecord ? keepingOurs(prepared) : earlier.thesis.record;
  if (options.published && (takesRecord || isInQueue))
    record = withClearAccess(prepared, record, causes);
  const main = (takesRecord ? files : added).find(({ isSupplement }) => !isSupplement);
  if (main && withheld.includes(main.name) && isOpenToday(record)) record = closed(record);
  for (const { name } of added.filter((file) => withheld.includes(file.name)))
    causes.push(warning('importFileClosed', 'files', { name }));
  if (options.fetchFrom && !options.findFile && gathered.fetched.length > 0)
    for (const { name } of lackingAmong(namedFilesOf(prepared.record), files))
      causes.push(warning('importFileNotGiven', 'files', { name }));

  if (options.fetchFrom || options.findFile) causes.push(...filesLeftOut(prepared));

  const holder = isClaimed ? 'an earlier record' : await otherHolder(record, prepared, options);
  const writes =
    takesRecord ||
    added.length > 0 ||
    files.length !== present.length ||
    record !== earlier.thesis.record;
  let publishes =
    Boolean(options.published) && (isInQueue || (await isCorrection(earlier, writes)));
  if (publishes) {
    const holds = [...reasonsToHold(record, files, earlier, holder)];
    publishes = holds.length === 0;
    causes.push(...(publishes ? await faultsOf(record, files, options) : holds));
  }
  if (earlier?.hasChanged && earlier.isEdited)
    causes.push(...differences(prepared.record, earlier));
  if (!earlier && prepared.origin) causes.push(warning('importRevived', 'xml'));

  return {
    outcome: outcomeOf(earlier, { isInQueue, writes, publishes }),
    record,
    files,
    filesAdded: added.length,
    writes,
    publishes,
    withheld,
    sharesIdentifier: holder !== undefined,
    oaiIdentifier: isInQueue ? await oaiIdentifierFor(prepared, causes) : undefined,
    causes,
  };
}

function outcomeOf(
  earlier: Earlier | undefined,
  { isInQueue, writes, publishes }: Record<'isInQueue' | 'writes' | 'publishes', boolean>,
): ImportOutcome {
  if (publishes && isInQueue) return 'published';
  if (!earlier) return 'imported';
  if (earlier.hasChanged && earlier.isEdited) return 'editedHere';
  return writes || publishes ? 'updated' : 'alreadyThere';
}

function isOpenToday({ access }: ThesisRecord): boolean {
  return accessOn(access, today()).kind === 'open';
}

function closed(record: ThesisRecord): ThesisRecord {
  return { ...record, access: { ...record.access, kind: 'readingRoom', until: '' } };
}

/** That a closed thesis's files are not given out says nothing new. */
function withheldFiles({ record, earlier, gathered }: Prepared): string[] {
  const names = new Set([
    ...(earlier?.origin.withheld ?? []),
    ...(isOpenToday(record) ? gathered.withheld : []),
  ]);
  return [...names].filter((name) => !gathered.fetched.includes(name));
}

/** A published thesis keeps its main file, and what the national library has under its URN. */
async function filesFor(
  prepared: Prepared,
  withheld: string[],
  causes: Finding[],
): Promise<ImportedFile[]> {
  const files = arrangeFiles(prepared, withheld);
  const thesis = prepared.earlier?.thesis;
  if (thesis?.state !== 'approved' || files === thesis.files) return files;
  const wanted = withDeliveryNames(files);
  if (mainPdf(wanted) && !(await makesNewEdition({ id: thesis.id, files: wanted }))) return files;
  causes.push(warning('importFilesKept', 'files'));
  return thesis.files;
}

/** No run adds a file to a published thesis that staff have edited, if only in a bulk edit. */
function filesLeftOut({ record, earlier }: Prepared): Finding[] {
  if (earlier?.thesis.state !== 'approved' || !earlier.isEdited) return [];
  const known = [...earlier.thesis.files, ...earlier.staffFiles];
  return namedFilesOf(record)
    .filter((row) => !known.some((file) => hasSameName(row, file)))
    .map(({ name }) => warning('importFileLeft', 'files', { name }));
}

/** A URN that was given here stays. */
function keepingOurs({ record, earlier }: Prepared): ThesisRecord {
  const isPublished = earlier?.thesis.state === 'approved';
  return isPublished ? { ...record, urn: record.urn || earlier.thesis.record.urn } : record;
}

/** No librarian will look at it, so whatever is unclear is read as closed. */
function withClearAccess(
  { read, earlier }: Prepared,
  record: ThesisRecord,
  causes: Finding[],
): ThesisRecord {
  const { kind, until } = record.access;
  const isEmbargo = kind === 'embargo';
  const isOutcomeOpen = isEmbargo && !earlier?.isEdited && !read.record.access.afterwards;
  let clear = record;
  if (!kind || kind === 'unknown' || (isEmbargo && !isFullDate(until))) clear = closed(record);
  else if (isOutcomeOpen && record.access.afterwards !== 'readingRoom')
    clear = { ...record, access: { ...record.access, afterwards: 'readingRoom' } };
  // Statements that contradict an open access close it wherever the record goes out.
  const isContradicted = contradictionsIn(record, today()).length > 0;
  // MyCoRe can be set to call every thesis restricted, and beside that, open access.
  const isAlsoOpen = kind === 'readingRoom' && openingStatements(record, today()).length > 0;
  if (clear !== record || isContradicted || (isAlsoOpen && read.record.access.kind === kind))
    causes.push(warning('importAccessUnclear', 'access.kind'));
  return clear;
}

async function otherHolder(
  { doi, handle }: ThesisRecord,
  { thesisId }: Prepared,
  { published }: ImportOptions,
): Promise<string | undefined> {
  const holderId = published && (doi || handle) && (await findHolder(db(), { doi, handle }));
  return holderId && holderId !== thesisId ? referenceOf(holderId) : undefined;
}

/** Also one that an earlier run wrote and did not publish. */
async function isCorrection(earlier: Earlier | undefined, writes: boolean): Promise<boolean> {
  if (earlier?.thesis.state !== 'approved' || earlier.isEdited) return false;
  const version = writes ? undefined : await currentVersion(earlier.thesis.id);
  return !version || differsFrom(version, earlier.thesis);
}

function* reasonsToHold(
  record: ThesisRecord,
  files: ImportedFile[],
  earlier: Earlier | undefined,
  holder: string | undefined,
): Iterable<Finding> {
  const main = mainPdf(withDeliveryNames(files));
  if (!main) yield warning('importMainFileMissing', 'files');
  else if (earlier?.thesis.state !== 'approved' && mayBeChapter(main, files))
    yield warning('importMainFileUnclear', 'files', { name: main.name });
  if (!record.title.text) yield warning('importTitleMissing', 'title.text');
  if (![record.dateIssued, record.dateAccepted].some(isDate))
    yield warning('importDateMissing', 'dateIssued');
  if (holder) yield warning('importIdentifierTaken', 'doi', { reference: holder });
  if (earlier?.staffFiles.length) yield warning('importFilesEdited', 'files');
}

/** What the national library would object to. It is published all the same. */
async function faultsOf(
  record: ThesisRecord,
  files: ImportedFile[],
  options: ImportOptions,
): Promise<Finding[]> {
  const institution = await getInstitution();
  // Any number will do for a check.
  const thesis = { id: 1, record, files: withDeliveryNames(files) };
  const circumstances = circumstancesOfImport(thesis, institution, options);
  const outgoing = withLibraryDetails(asApproved(record, circumstances), circumstances);
  return checkRecord(outgoing, institution.country)
    .filter(isError)
    .map((finding) => ({ ...finding, severity: 'warning' }));
}

function differences(record: ThesisRecord, { thesis }: Earlier): Finding[] {
  const fields = changedFields(thesis.record, record)
    .filter((field) => differsInSubstance(field, record, thesis))
    .join(', ');
  const isCloser = closingPartOf(record, thesis.record, today()) !== undefined;
  return [
    warning('importEditedHere', 'xml', { fields }),
    ...(isCloser ? [error('importClosedAtSource', 'access.kind')] : []),
  ];
}

/** Publishing rewrites what a record says of its files, and drops what does not apply to its access. */
function differsInSubstance(field: RecordField, record: ThesisRecord, thesis: Thesis): boolean {
  const [theirs, ours] = [record.access, thesis.record.access];
  if (field === 'access')
    return ours.kind !== theirs.kind || ours.note !== theirs.note || ours.kind === 'embargo';
  if (field === 'files') return lackingAmong(namedFilesOf(record), thesis.files).length > 0;
  return !['checksum', 'fileCount', 'mediaTypes'].includes(field);
}

/** A thesis that has been public keeps the identifier that it had then. */
async function oaiIdentifierFor(
  { read, oaiIdentifier, origin, oaiHolderId }: Prepared,
  causes: Finding[],
): Promise<string | undefined> {
  if (!read.oaiIdentifier || origin?.oaiIdentifier || origin?.removedKey) return undefined;
  if (oaiIdentifier && !oaiHolderId && !(await isOwnOaiIdentifier(oaiIdentifier)))
    return oaiIdentifier;
  if (!origin) causes.push(warning('importOaiIdentifierLost', 'xml'));
  return undefined;
}
