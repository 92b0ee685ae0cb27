import type { State } from '../access/transitions';
import type { Comment, Prisma } from '../platform/generated/client';
import { withDeliveryNames } from '../publication/file-names';
import type { ThesisFile } from '../record/files/delivered-file';
import type { Inspection } from '../record/files/file-facts';
import { readStoredRecord, type StoredRecord } from '../record/stored';

export interface Thesis extends StoredRecord {
  id: number;
  /** Null for a thesis that was imported, or whose owner deleted their account. */
  ownerId: string | null;
  ownerEmail?: string;
  ownerLocale?: string | null;
  assigneeId: string | null;
  /** Those that the owner has been sent and must deal with. */
  comments: Comment[];
  state: State;
  revision: number;
  files: ThesisFile[];
  /** For the library alone. Nothing that delivers or publishes looks here. */
  papers: ThesisFile[];
  updatedAt: Date;
  submittedAt: Date | null;
  extensionAsked: string | null;
  /** The edition before this one. */
  replacesId: number | null;
}

export const thesisRelations = {
  owner: { select: { email: true, locale: true } },
  comments: { where: { baseline: { not: null }, isClosed: false }, orderBy: { id: 'asc' } },
  files: { orderBy: { position: 'asc' } },
} satisfies Prisma.ThesisInclude;

export function toThesis(
  row: Prisma.ThesisGetPayload<{ include: typeof thesisRelations }>,
): Thesis {
  const { id, ownerId, state, revision, updatedAt, submittedAt, extensionAsked, replacesId } = row;
  const filesOf = (arePapers: boolean): ThesisFile[] =>
    withDeliveryNames(
      row.files
        .filter(({ isPaper }) => isPaper === arePapers)
        .map(
          ({
            id,
            name,
            mediaType,
            sha256,
            size,
            isScanned,
            isSupplement,
            isClosed,
            inspection,
          }) => ({
            id,
            name,
            mediaType,
            sha256,
            size: Number(size),
            isScanned,
            isSupplement,
            isClosed,
            ...(inspection as Inspection | null),
          }),
        ),
    );
  return {
    id,
    ownerId,
    ownerEmail: row.owner?.email,
    ownerLocale: row.owner?.locale,
    assigneeId: row.assigneeId,
    comments: row.comments,
    state,
    revision,
    ...readStoredRecord(row),
    files: filesOf(false),
    papers: filesOf(true),
    updatedAt,
    submittedAt,
    extensionAsked,
    replacesId,
  };
}

export function allFilesOf({ files, papers }: Thesis): ThesisFile[] {
  return [...files, ...papers];
}
