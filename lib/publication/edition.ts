import type { Delivery, Tiding } from '../platform/generated/client';
import { db, type Transaction } from '../platform/runtime';
import { closingPartOf } from '../record/access';
import { deliverable, type DeliveredFile } from '../record/files/delivered-file';
import type { ThesisRecord } from '../record/schema';
import { today } from '../record/values/calendar';

// An edition is a thesis's files as published under one URN. Its versions correct the record.

interface Content {
  record: ThesisRecord;
  files: DeliveredFile[];
}

const hashesOf = (files: DeliveredFile[]): string[] => files.map(({ sha256 }) => sha256);

export function isDelivered({ fetchedAt, sentOn, wasInherited }: Delivery): boolean {
  return fetchedAt !== null || sentOn !== null || wasInherited;
}

/** Whether the national library has a copy under the URN, even one that is not of the present files. */
export function hasCopy(delivery: Delivery): boolean {
  return isDelivered(delivery) || delivery.hasOtherFiles;
}

/** Closing a supplement leaves it the same document. */
function isOtherDocument(
  { files: had, wasInherited }: Pick<Delivery, 'files' | 'wasInherited'>,
  files: DeliveredFile[],
): boolean {
  const hasLost = had.some((hash) => !hashesOf(files).includes(hash));
  const hasGained = hashesOf(deliverable(files)).some((hash) => !had.includes(hash));
  // Of an inherited thesis, the national library may have files that reach us only later.
  return hasLost || (hasGained && !wasInherited);
}

/** Whether a thesis's files, if published, would make another document of what the national library has under the URN. */
export async function makesNewEdition(
  { id: thesisId, files }: { id: number; files: DeliveredFile[] },
  client: Transaction = db(),
): Promise<boolean> {
  const delivery = await client.delivery.findUnique({ where: { thesisId } });
  return delivery !== null && hasCopy(delivery) && isOtherDocument(delivery, files);
}

/** Keeps the delivery in step with a new version. */
export async function trackVersion(
  transaction: Transaction,
  thesisId: number,
  previous: Content | undefined,
  next: Content,
): Promise<void> {
  const files = hashesOf(deliverable(next.files));
  const delivery = previous && (await transaction.delivery.findUnique({ where: { thesisId } }));
  if (!delivery || !hasCopy(delivery)) {
    await transaction.delivery.upsert({
      where: { thesisId },
      create: { thesisId, files, tidings: [] },
      update: { files },
    });
    return;
  }
  if (delivery.wasInherited) {
    const known = [...new Set([...delivery.files, ...files])];
    await transaction.delivery.update({ where: { thesisId }, data: { files: known } });
  }
  await noteClosing(transaction, thesisId, previous, next);
}

/**
 * Notes that the national library has its first copy: the files that it `fetched`, under the record that it
 * last harvested. Staff may have changed the thesis since, when there was nobody to tell yet.
 */
export async function trackFirstCopy(
  transaction: Transaction,
  thesisId: number,
  fetched: Content,
  current: Content,
): Promise<void> {
  const files = hashesOf(deliverable(fetched.files));
  const hasOtherFiles = isOtherDocument({ files, wasInherited: false }, current.files);
  const { thesis } = await transaction.delivery.update({
    where: { thesisId },
    data: hasOtherFiles ? { hasOtherFiles } : { files, fetchedAt: new Date() },
    select: { thesis: { select: { state: true } } },
  });
  if (hasOtherFiles) await noteTiding(transaction, thesisId, 'otherFiles');
  await noteClosing(transaction, thesisId, fetched, current);
  if (thesis.state === 'withdrawn') await noteTiding(transaction, thesisId, 'withdrawn');
}

async function noteClosing(
  transaction: Transaction,
  thesisId: number,
  previous: Content,
  next: Content,
): Promise<void> {
  if (closingPartOf(next.record, previous.record, today()))
    await noteTiding(transaction, thesisId, 'closed');
  const closed = hashesOf(next.files).filter(
    (hash) => !hashesOf(deliverable(next.files)).includes(hash),
  );
  if (hashesOf(deliverable(previous.files)).some((hash) => closed.includes(hash)))
    await noteTiding(transaction, thesisId, 'fileClosed');
}

const UNDOES: Partial<Record<Tiding, Tiding>> = {
  withdrawn: 'reinstated',
  reinstated: 'withdrawn',
};

/** Gives staff something to tell the national library, if that has the files. The thesis must be locked. */
export async function noteTiding(
  transaction: Transaction,
  thesisId: number,
  tiding: Tiding,
): Promise<void> {
  const delivery = await transaction.delivery.findUnique({ where: { thesisId } });
  if (!delivery || !hasCopy(delivery) || delivery.tidings.includes(tiding)) return;
  const rest = delivery.tidings.filter((untold) => untold !== UNDOES[tiding]);
  const tidings = rest.length < delivery.tidings.length ? rest : [...rest, tiding];
  await transaction.delivery.update({ where: { thesisId }, data: { tidings } });
}

/** The nearest earlier edition that is still published. What is closed must be closed there too. */
export async function earlierEditionInPublic(
  { replacesId }: { replacesId: number | null },
  client: Transaction = db(),
): Promise<number | undefined> {
  if (!replacesId) return undefined;
  const earlier = await client.thesis.findUniqueOrThrow({
    where: { id: replacesId },
    select: { state: true, replacesId: true },
  });
  return earlier.state === 'approved' ? replacesId : earlierEditionInPublic(earlier, client);
}

export async function editionsBeside(
  id: number,
): Promise<{ earlierId?: number; laterId?: number }> {
  const row = await db().thesis.findUnique({
    where: { id },
    select: { replacesId: true, replacedBy: { select: { id: true } } },
  });
  return { earlierId: row?.replacesId ?? undefined, laterId: row?.replacedBy?.id };
}
