import { accountIdOf, type Actor } from '../access/actor';
import type { NamedCondition } from '../institution/conditions';
import type { Comment, Prisma } from '../platform/generated/client';
import { db, type Transaction } from '../platform/runtime';
import type { Finding } from '../profiles/finding';
import type { ThesisFile } from '../record/files/delivered-file';
import type { RecordField, RecordSketch } from '../record/schema';
import type { Thesis } from './thesis';

export type Happening =
  | { kind: 'created' }
  | { kind: 'imported'; name: string; notes: Finding[] }
  | { kind: 'edited'; fields: RecordField[]; before: RecordSketch; after: RecordSketch }
  | { kind: 'bulkEdited'; fields: RecordField[]; before: RecordSketch; after: RecordSketch }
  | { kind: 'mainFileChosen'; name: string; sha256: string }
  | { kind: 'pdfaAccepted' | 'originalRestored'; name: string; sha256: string }
  | { kind: 'fileAdded' | 'fileClosed' | 'fileOpened'; name: string; sha256: string }
  | {
      kind: 'fileRemoved';
      name: string;
      sha256: string;
      place?: { isPaper?: boolean; isSupplement?: boolean; isClosed?: boolean };
      /** Of a PDF/A copy. */
      original?: { sha256: string; size: number };
    }
  | { kind: 'filesOrdered' }
  | {
      kind: 'submitted';
      agreement: string;
      agreementVersion: number;
      isAgain: boolean;
      title: string;
      authors: string[];
      rights?: RecordSketch;
      files: Pick<ThesisFile, 'name' | 'size' | 'sha256'>[];
    }
  | {
      kind: 'returned';
      message: string;
      comments: Pick<Comment, 'target' | 'text'>[];
      record: RecordSketch;
      files: Pick<ThesisFile, 'name' | 'sha256' | 'isClosed'>[];
    }
  | { kind: 'assigned'; name: string }
  | { kind: 'released' | 'retracted' | 'erased' }
  | { kind: 'note' | 'valuesDropped'; message: string }
  | { kind: 'replied'; message: string }
  | { kind: 'wroteToLibrary' | 'wroteToAuthor'; message: string }
  | { kind: 'conditionMet' | 'conditionReopened'; condition: NamedCondition }
  | { kind: 'conditionWaived'; condition: NamedCondition; message: string }
  | { kind: 'consentAsked' | 'consentReminded' | 'consentExpired'; to: string }
  | { kind: 'consentGiven'; name: string; sha256: string }
  | { kind: 'consentDeclined'; name: string; sha256: string; message: string }
  | { kind: 'identifiersReserved' | 'doiGiven'; name: string }
  | { kind: 'pointedHere' }
  | { kind: 'certificateMailed'; to: string }
  | { kind: 'rejected'; message: string }
  | { kind: 'approved' | 'corrected' | 'closed'; version: number }
  | { kind: 'replaced' | 'replacing'; name: string }
  | { kind: 'withdrawn'; message: string }
  | { kind: 'reinstated' | 'reopened' }
  | { kind: 'embargoEnding'; until: string }
  | { kind: 'extensionAsked'; until: string; message: string }
  | { kind: 'extensionDeclined'; message: string }
  | { kind: 'embargoChanged'; until: string }
  | { kind: 'toldLibrary' | 'notSent' }
  | { kind: 'sent'; version: number; message: string };

export type HistoryEntry = Happening & {
  id: number;
  at: Date;
  /** The address of a person whose account is still there, or the one that a link went to. */
  by?: string;
  actorKind: Actor['kind'];
};

export async function addToHistory(
  transaction: Transaction,
  thesisId: number,
  actor: Actor,
  { kind, ...details }: Happening,
): Promise<void> {
  await transaction.event.create({
    data: {
      thesisId,
      actorId: accountIdOf(actor),
      actorKind: actor.kind,
      actorEmail: actor.kind === 'linkHolder' ? actor.email : null,
      kind,
      details: details as Prisma.InputJsonObject,
    },
  });
}

/** Newest first. */
export async function historyOf(
  thesis: Thesis,
  client: Transaction = db(),
): Promise<HistoryEntry[]> {
  const events = await client.event.findMany({
    where: { thesisId: thesis.id },
    include: { actor: { select: { email: true } } },
    orderBy: { id: 'desc' },
  });
  const entries = events.map(
    ({ id, kind, details, createdAt, actor, actorKind, actorEmail }) =>
      ({
        ...(details as object),
        id,
        kind,
        at: createdAt,
        by: actor?.email ?? actorEmail ?? undefined,
        actorKind,
      }) as HistoryEntry,
  );
  return entries.reduce(joinEdits, []);
}

const SITTING_MILLISECONDS = 15 * 60_000;

/** The form saves every few seconds. One person's saves in one sitting read as one edit. */
function joinEdits(later: HistoryEntry[], entry: HistoryEntry): HistoryEntry[] {
  const next = later.at(-1);
  if (next?.kind !== 'edited' || entry.kind !== 'edited' || next.by !== entry.by)
    return [...later, entry];
  if (next.at.getTime() - entry.at.getTime() > SITTING_MILLISECONDS) return [...later, entry];
  const without = (sketch: RecordSketch, fields: string[]): RecordSketch =>
    Object.fromEntries(Object.entries(sketch).filter(([field]) => !fields.includes(field)));
  return later.with(-1, {
    ...next,
    fields: [...new Set([...entry.fields, ...next.fields])],
    before: { ...without(next.before, entry.fields), ...entry.before },
    after: { ...without(entry.after, next.fields), ...next.after },
  });
}

/** What the library wrote when it returned or rejected the thesis, for as long as that holds. */
export async function libraryMessage(thesis: Thesis): Promise<string | undefined> {
  if (thesis.state !== 'changesRequested' && thesis.state !== 'rejected') return undefined;
  return (await historyOf(thesis)).find(
    (entry) => entry.kind === 'returned' || entry.kind === 'rejected',
  )?.message;
}
