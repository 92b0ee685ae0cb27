import { Prisma } from '../platform/generated/client';
import type { Transaction } from '../platform/runtime';
import { refreshOffers } from '../publication/offers';
import { toVersion } from '../publication/versions';
import { FOR_THE_LIBRARY, PRIVATE_DETAILS } from '../record/private-details';
import { makeRecord } from '../record/schema';
import { storedRecord } from '../record/stored';
import { isContainer } from '../record/walk';
import type { Change } from '../theses/change-thesis';
import type { Happening } from '../theses/history';
import { queueColumns } from '../theses/queue-columns';
import { redactor } from './redaction';

// This works on the JSON as it is stored, so that it also reaches a record that cannot be read.

type Json = Prisma.InputJsonObject;

/** The candidate or their supervisor wrote these, or they quote the record. All other messages are staff's. */
const OWN_WORDS: Happening['kind'][] = [
  'replied',
  'wroteToLibrary',
  'consentDeclined',
  'extensionAsked',
  'valuesDropped',
];
const PERSONAL = [...PRIVATE_DETAILS, ...FOR_THE_LIBRARY, 'publishPersonalDetails'];
const NAMES = ['given', 'family', 'orcid'];

/**
 * The one place where versions and history are changed. The thesis must be locked.
 * Of one that was never published, only what staff wrote is left, and that without names.
 */
export async function erasePrivateDetails(
  transaction: Transaction,
  thesisId: number,
  email: string,
): Promise<Change> {
  const thesis = await transaction.thesis.findUniqueOrThrow({
    where: { id: thesisId },
    include: { versions: true, events: true, comments: true, files: true },
  });
  const { versions, events, comments } = thesis;
  const isPublished = versions.length > 0;
  const published = versions.flatMap((row) => toVersion(row).files.map(({ sha256 }) => sha256));
  const redact = redactor([
    email,
    ...valuesOf(thesis, isPublished ? PRIVATE_DETAILS : [...PRIVATE_DETAILS, ...NAMES]),
    ...thesis.files.flatMap(({ name, sha256 }) => (published.includes(sha256) ? [] : [name])),
  ]);

  for (const { number, record } of versions) {
    await transaction.version.updateMany({
      where: { thesisId, number },
      data: { record: withoutPersonal(record) },
    });
  }
  for (const { id, kind, details } of events) {
    const happening = { ...(details as object), kind } as Happening;
    const erased = erasedDetails(happening, published, redact);
    await transaction.event.update({
      where: { id },
      data: { details: { ...(isPublished ? erased : withoutRecord(erased)), kind: undefined } },
    });
  }
  // A comment that was sent is in the history too. The row also has the reply, and the old value.
  await transaction.comment.deleteMany({ where: { thesisId, baseline: { not: null } } });
  for (const { id, text } of comments)
    await transaction.comment.updateMany({ where: { id }, data: { text: redact(text) } });
  await transaction.file.deleteMany({ where: { thesisId, ...(isPublished && { isPaper: true }) } });
  await transaction.consentRequest.deleteMany({ where: { thesisId } });
  await transaction.fulfilment.deleteMany({ where: { thesisId } });
  await dropCopiesAndOriginals(transaction, thesisId);
  const happening = { kind: 'erased' as const };
  if (!isPublished) {
    // Who consented is the library's evidence only for what it has published.
    await transaction.event.updateMany({ where: { thesisId }, data: { actorEmail: null } });
    await transaction.identifier.deleteMany({ where: { thesisId } });
    const blank = makeRecord();
    const state = thesis.state === 'rejected' ? 'rejected' : 'draft';
    const columns = { ...storedRecord(blank), ...queueColumns(blank), assigneeId: null };
    return { columns: { ...columns, state }, happening };
  }
  const wereOffered = versions.some(({ record }) => (record as Json).publishPersonalDetails);
  await refreshOffers(transaction, thesisId, { areStillTrue: !wereOffered });
  return { columns: { record: withoutPersonal(thesis.record), extensionAsked: null }, happening };
}

/** Of a file that stays, neither the original nor a PDF/A copy on offer does. */
async function dropCopiesAndOriginals(transaction: Transaction, thesisId: number): Promise<void> {
  await transaction.file.updateMany({
    where: { thesisId },
    data: { originalSha256: null, originalSize: null },
  });
  await transaction.pdfaCheck.updateMany({
    where: { copySha256: { not: null }, checked: { files: { some: { thesisId } } } },
    data: { conversion: Prisma.DbNull, copySha256: null, copySize: null },
  });
}

/** Every text under a field of one of these names, at any depth. */
function valuesOf(json: unknown, names: readonly string[], isWithin = false): string[] {
  if (!isContainer(json)) return isWithin && typeof json === 'string' ? [json] : [];
  return Object.entries(json).flatMap(([name, value]) =>
    isOfOthers(name) ? [] : valuesOf(value, names, isWithin || names.includes(name)),
  );
}

/** A publisher has an address too, and a value's scheme says nothing about anyone. */
const isOfOthers = (name: string): boolean => ['publishers', 'scheme'].includes(name);

function withoutPersonal(json: unknown): Json {
  if (Array.isArray(json)) return json.map(withoutPersonal) as unknown as Json;
  if (!isContainer(json)) return json as Json;
  const kept = Object.entries(json).filter(([name]) => !PERSONAL.includes(name));
  return Object.fromEntries(
    kept.map(([name, value]) => [name, isOfOthers(name) ? value : withoutPersonal(value)]),
  ) as Json;
}

/** The name of a file that was never published may hold anything. */
function erasedDetails(
  happening: Happening,
  publishedHashes: string[],
  redact: (text: string) => string,
): Json {
  const nameOf = ({ name, sha256 }: { name: string; sha256: string }): string =>
    publishedHashes.includes(sha256) ? name : '–';
  return {
    ...withoutPersonal(happening),
    ...('message' in happening && {
      message: OWN_WORDS.includes(happening.kind) ? '' : redact(happening.message),
    }),
    ...('comments' in happening && {
      comments: happening.comments.map(({ target, text }) => ({ target, text: redact(text) })),
    }),
    ...('sha256' in happening && { name: nameOf(happening) }),
    ...('files' in happening && {
      files: happening.files.map((file) => ({ ...file, name: nameOf(file) })),
    }),
  };
}

function withoutRecord(details: Json): Json {
  const blanks = {
    record: {},
    before: {},
    after: {},
    rights: {},
    title: '',
    authors: [],
    files: [],
    sha256: '',
    to: '–',
    original: undefined,
  };
  return {
    ...details,
    ...Object.fromEntries(Object.entries(blanks).filter(([name]) => name in details)),
  };
}
