import type { Actor, Person } from '../access/actor';
import { ensureAccount } from '../access/ensure-account';
import { agreementTexts } from '../institution/agreement';
import { getInstitution } from '../institution/get-institution';
import { db } from '../platform/runtime';
import type { FileFacts } from '../record/files/file-facts';
import { makeRecord, type RecordSketch, type ThesisRecord } from '../record/schema';
import { calendarDate, daysAgo } from '../record/values/calendar';
import { tickCondition } from '../theses/conditions/settle-condition';
import { createThesis } from '../theses/editing/create-thesis';
import { saveRecord } from '../theses/editing/save-record';
import { submitThesis } from '../theses/editing/submit-thesis';
import { addFileFrom } from '../theses/files/add-file';
import { getThesis } from '../theses/get-thesis';
import { approveThesis } from '../theses/review/approve-thesis';
import { addComment } from '../theses/review/comments';
import { returnThesis } from '../theses/review/return-thesis';
import { openConditions } from '../theses/standings';
import type { Thesis } from '../theses/thesis';
import { backdate, type Ages } from './backdate';
import { samplePdf } from './sample-pdf';
import { sampleEmail, sampleRecord } from './samples';

// Each takes the next topic, and brings it to its state through the same verbs as people use.

interface Wishes {
  owner?: Person;
  sketch?: RecordSketch;
}

export function sampleLibrarian(): Promise<Person> {
  return ensureAccount(sampleEmail('librarian'), 'librarian');
}

export async function addDraft(age: number, { owner, sketch }: Wishes = {}): Promise<Thesis> {
  const number = await db().thesis.count();
  const defended = calendarDate(daysAgo(age + 20 + ((number * 13) % 60)));
  const record = makeRecord({ ...sampleRecord(number, defended), ...sketch });
  const author = owner ?? (await ensureAccount(sampleEmail(`candidate${number + 1}`)));
  const thesis = await sampleDraft(author, record);
  return number % 3 === 1
    ? addFileFrom(author, thesis.id, 'Measurements.txt', `Sample data ${number + 1}\n`)
    : thesis;
}

export async function addSubmitted(age: number, wishes?: Wishes): Promise<Thesis> {
  const { id, revision, ownerEmail } = await addDraft(age, wishes);
  const { version } = await agreementTexts();
  const thesis = await submitThesis(await ensureAccount(ownerEmail), id, revision, 'en', version);
  await backdate(id, { submitted: age, reviewed: age });
  return thesis;
}

/** Ready to be approved. No approved sample has these family names, so none looks like a duplicate. */
export async function addWaiting(
  age: number,
  [given, family]: [string, string],
  sketch?: RecordSketch,
): Promise<void> {
  await meetConditions(
    await addSubmitted(age, { sketch: { authors: [{ given, family }], ...sketch } }),
  );
}

export async function addReturned(ages: Ages, wishes?: Wishes): Promise<void> {
  const librarian = await sampleLibrarian();
  const { id } = await addSubmitted(ages.submitted, wishes);
  const comment = 'Sample comment: please add an abstract in a second language.';
  const { revision } = await addComment(librarian, id, 'abstracts', comment);
  await returnThesis(librarian, id, revision, '');
  await backdate(id, ages);
}

export async function addApproved(ages: Ages, wishes?: Wishes): Promise<Thesis> {
  const librarian = await sampleLibrarian();
  const submitted = await addSubmitted(ages.submitted, wishes);
  const { id, record } = submitted;
  await meetConditions(submitted);
  const after = { ...record, dateIssued: calendarDate(daysAgo(ages.reviewed)) };
  const { revision } = await saveRecord(librarian, id, { before: record, after });
  const thesis = await approveThesis(librarian, id, revision);
  await backdate(id, ages);
  return thesis;
}

async function meetConditions(thesis: Thesis): Promise<void> {
  for (const { id } of await openConditions(thesis))
    await tickCondition(await sampleLibrarian(), thesis.id, id);
}

// All sample PDFs are made alike, so inspecting the first is enough.
let sampleFacts: FileFacts | undefined;

/** A draft that is ready to be submitted, with a PDF. */
export async function sampleDraft(owner: Actor, record: ThesisRecord): Promise<Thesis> {
  const { id, record: blank } = await getThesis(owner, await createThesis(owner));
  await saveRecord(owner, id, { before: blank, after: record });
  const pdf = await samplePdf(record, (await getInstitution()).university);
  const inspection = sampleFacts && { facts: sampleFacts, suggestions: {} };
  const thesis = await addFileFrom(owner, id, 'Dissertation.pdf', pdf, { inspection });
  sampleFacts = thesis.files[0]?.facts;
  return thesis;
}
