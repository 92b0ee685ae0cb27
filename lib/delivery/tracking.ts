import type { Actor } from '../access/actor';
import { AppError } from '../platform/errors';
import type { Offer, Prisma } from '../platform/generated/client';
import { parseDay, parseMessage } from '../platform/input';
import { db, type Transaction } from '../platform/runtime';
import { hasCopy, trackFirstCopy } from '../publication/edition';
import { isNational, type Prefix } from '../publication/prefixes';
import type { Publication } from '../publication/publication';
import { currentVersion, toVersion } from '../publication/versions';
import type { DeliveredFile } from '../record/files/delivered-file';
import type { ThesisRecord } from '../record/schema';
import { today } from '../record/values/calendar';
import { isBefore } from '../record/values/dates';
import type { ThesisId } from '../record/values/reference';
import { changeThesis } from '../theses/change-thesis';
import type { Thesis } from '../theses/thesis';
import { coversAll, withSpan, type Span } from './byte-spans';

// The record is tracked by version, and the files by edition.

/** Only the national library's own requests count, and only the first. */
export async function noteHarvest(actor: Actor, prefix: Prefix, offers: Offer[]): Promise<void> {
  if (actor.kind !== 'nationalLibrary' || !isNational(prefix)) return;
  const given = offers.filter(({ xml }) => xml !== null);
  await db().$executeRaw`
    UPDATE "Version" SET "harvestedAt" = now()
    WHERE "harvestedAt" IS NULL AND ("thesisId", number) IN (
      SELECT * FROM unnest(${given.map(({ thesisId }) => thesisId)}::int[], ${given.map(({ version }) => version)}::int[]))`;
}

/**
 * The files count as fetched once every byte has gone out: of the transfer, or of each by itself.
 * `sent` is what was published when the download began.
 */
export async function noteFetch(sent: Publication, sha256: string, span: Span): Promise<void> {
  const { thesisId } = sent;
  await db().$transaction(async (transaction) => {
    // Ranges come side by side, and staff may be exchanging the file.
    await transaction.$queryRaw`SELECT 1 FROM "Thesis" WHERE id = ${thesisId} FOR UPDATE`;
    const delivery = await transaction.delivery.findUnique({ where: { thesisId } });
    const current = await currentVersion(thesisId, transaction);
    if (!delivery || delivery.fetchedAt || !current || current.unreadable) return;

    const ranges = delivery.fetchedRanges as Record<string, Span[]>;
    ranges[sha256] = withSpan(ranges[sha256] ?? [], span);
    const isWhole = (file: DeliveredFile): boolean =>
      coversAll(ranges[file.sha256] ?? [], file.size);
    const isFetched = isWhole(sent.transfer) || sent.files.every(isWhole);
    const store = (data: Prisma.DeliveryUpdateInput): Promise<unknown> =>
      transaction.delivery.update({ where: { thesisId }, data });
    await store({ fetchedRanges: isFetched ? {} : ranges });
    if (!isFetched) return;
    if (hasCopy(delivery)) return void (await store({ fetchedAt: new Date() }));
    const record = await recordKnownWith(transaction, sent);
    await trackFirstCopy(transaction, thesisId, { record, files: sent.files }, current);
  });
}

/** A national library may come for the files months after it harvested their record. */
async function recordKnownWith(
  transaction: Transaction,
  { thesisId, number }: Publication,
): Promise<ThesisRecord> {
  const row = await transaction.version.findFirstOrThrow({
    where: { thesisId, number: { lte: number } },
    orderBy: [{ harvestedAt: { sort: 'desc', nulls: 'last' } }, { number: 'desc' }],
  });
  return toVersion(row).record;
}

export function markSent(
  actor: Actor,
  id: ThesisId,
  typedDay: unknown,
  note: unknown,
): Promise<Thesis> {
  return changeThesis(actor, id, 'markSent', async (thesis, transaction) => {
    const data = { sentOn: parseDay(typedDay), sentNote: parseMessage(note, { optional: true }) };
    if (isBefore(today(), data.sentOn)) throw new AppError('dayInFuture');
    await transaction.delivery.update({ where: { thesisId: thesis.id }, data });
    const version = (await currentVersion(thesis.id, transaction))?.number ?? 0;
    // The revision moves, since a changed file that staff are looking at now makes a new edition.
    return { happening: { kind: 'sent', version, message: data.sentNote } };
  });
}

/** For a mark that was made by mistake. What was to be told of that copy goes with it. */
export function unmarkSent(actor: Actor, id: ThesisId): Promise<Thesis> {
  return changeThesis(actor, id, 'markSent', async ({ id: thesisId }, transaction) => {
    const delivery = await transaction.delivery.findUniqueOrThrow({ where: { thesisId } });
    if (!delivery.sentOn) return undefined;
    const tidings = hasCopy({ ...delivery, sentOn: null }) ? delivery.tidings : [];
    await transaction.delivery.update({
      where: { thesisId },
      data: { sentOn: null, sentNote: null, tidings },
    });
    return { happening: { kind: 'notSent' } };
  });
}

export async function isForNationalLibrary(thesisId: number): Promise<boolean> {
  return (await db().delivery.count({ where: { thesisId, isWanted: true } })) > 0;
}
