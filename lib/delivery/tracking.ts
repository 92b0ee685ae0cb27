import type { Actor } from '../access/actor';
import { AppError } from '../platform/errors';
import type { Offer } from '../platform/generated/client';
import { parseDay, parseMessage } from '../platform/input';
import { db } from '../platform/runtime';
import { isNational, type Prefix } from '../publication/prefixes';
import { currentVersion } from '../publication/versions';
import { deliverable, type DeliveredFile } from '../record/files/delivered-file';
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

/** The files count as fetched once every byte has gone out: of the transfer, or of each by itself. */
export async function noteFetch(thesisId: number, sha256: string, span: Span): Promise<void> {
  await db().$transaction(async (transaction) => {
    // Ranges come side by side, and staff may be exchanging the file.
    await transaction.$queryRaw`SELECT 1 FROM "Thesis" WHERE id = ${thesisId} FOR UPDATE`;
    const delivery = await transaction.delivery.findUnique({ where: { thesisId } });
    const version = await currentVersion(thesisId, transaction);
    if (!delivery || delivery.fetchedAt || !version || version.unreadable) return;

    const ranges = delivery.fetchedRanges as Record<string, Span[]>;
    ranges[sha256] = withSpan(ranges[sha256] ?? [], span);
    const isWhole = (file: DeliveredFile): boolean =>
      coversAll(ranges[file.sha256] ?? [], file.size);
    const isFetched = isWhole(version.transfer) || deliverable(version.files).every(isWhole);
    await transaction.delivery.update({
      where: { thesisId },
      data: isFetched ? { fetchedRanges: {}, fetchedAt: new Date() } : { fetchedRanges: ranges },
    });
  });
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
