import { refreshOffers } from '../delivery/offers';
import type { Prisma } from '../platform/generated/client';
import type { Transaction } from '../platform/runtime';
import { withoutPrivateDetails } from '../record/private-details';
import { recordSchema, type ThesisRecord } from '../record/schema';
import { toSketch } from '../record/walk';
import { addToHistory, type Happening } from '../theses/history';
import { storedRecord } from '../theses/thesis';
import { toVersion } from '../theses/versions';

const erased = (stored: unknown): ThesisRecord =>
  withoutPrivateDetails({ ...recordSchema.parse(stored), publishPersonalDetails: false });

/** The one place where versions and history are changed. The thesis must be locked. */
export async function erasePrivateDetails(
  transaction: Transaction,
  thesisId: number,
): Promise<void> {
  const { record, versions, events } = await transaction.thesis.findUniqueOrThrow({
    where: { id: thesisId },
    include: { versions: true, events: true },
  });
  await transaction.thesis.update({
    where: { id: thesisId },
    data: { ...storedRecord(erased(record)), extensionAsked: null, revision: { increment: 1 } },
  });
  for (const { number, record: frozen } of versions) {
    await transaction.version.updateMany({
      where: { thesisId, number },
      data: storedRecord(erased(frozen)),
    });
  }
  const published = versions.flatMap((row) => toVersion(row).files.map(({ sha256 }) => sha256));
  for (const { id, details } of events) {
    await transaction.event.update({
      where: { id },
      data: { details: erasedDetails(details as Happening, published) as Prisma.InputJsonObject },
    });
  }
  await transaction.comment.deleteMany({ where: { thesisId } });
  await transaction.file.deleteMany({ where: { thesisId, isPaper: true } });
  await addToHistory(transaction, thesisId, undefined, { kind: 'erased' });
  await refreshOffers(transaction, thesisId);
}

/** Free text may hold anything, and so may the name of a file that was never published. */
function erasedDetails(details: Happening, publishedHashes: string[]): object {
  const nameOf = ({ name, sha256 }: { name: string; sha256: string }): string =>
    publishedHashes.includes(sha256) ? name : '–';
  return {
    ...details,
    ...('message' in details && { message: '' }),
    ...('comments' in details && { comments: [] }),
    ...('record' in details && { record: toSketch(erased(details.record)) }),
    ...('before' in details && {
      before: toSketch(erased(details.before)),
      after: toSketch(erased(details.after)),
    }),
    ...('sha256' in details && { name: nameOf(details) }),
    ...('files' in details && {
      files: details.files.map((file) => ({ ...file, name: nameOf(file) })),
    }),
  };
}
