import type { Actor } from '../access/actor';
import { can } from '../access/permissions';
import type { State } from '../access/transitions';
import { getInstitution } from '../institution/get-institution';
import { AppError } from '../platform/errors';
import type { Prisma } from '../platform/generated/client';
import { db, runtime } from '../platform/runtime';
import { asDelivered } from '../record/complete';
import { deliverable, type ThesisFile } from '../record/files/delivered-file';
import type { Institution } from '../record/institution';
import { withoutPrivateDetails } from '../record/private-details';
import { today } from '../record/values/calendar';
import { parseThesisId, type ThesisId } from '../record/values/reference';
import { toVersion, type Version } from './versions';

/** The current version of a thesis, with its record as the world gets it today. */
export interface Publication extends Version {
  /** Kept apart from `files`, so that nothing delivers them by oversight. */
  closedFiles: ThesisFile[];
  /** It was published as open, and is closed only because it says so elsewhere. */
  isClosedInDoubt: boolean;
  ownerId: string | null;
  state: State;
}

export const withThesis = {
  thesis: { select: { ownerId: true, state: true } },
} satisfies Prisma.VersionInclude;

export type PublicationRow = Prisma.VersionGetPayload<{ include: typeof withThesis }>;

export const published = {
  isCurrent: true,
  thesis: { state: 'approved' },
} satisfies Prisma.VersionWhereInput;

/** An edition that has been replaced stays reachable, and is in no list for the public. */
export const listed = {
  isCurrent: true,
  thesis: { state: 'approved', replacedBy: null },
} satisfies Prisma.VersionWhereInput;

export function toPublication(
  { thesis, ...row }: PublicationRow,
  institution: Institution,
  day = today(),
): Publication {
  const version = toVersion(row);
  const circumstances = {
    thesisId: row.thesisId,
    institution,
    baseUrl: runtime().baseUrl,
    today: day,
  };
  const record = withoutPrivateDetails(asDelivered(version.record, circumstances));
  return {
    ...version,
    ...thesis,
    files: deliverable(version.files),
    closedFiles: version.files.filter(({ isClosed }) => isClosed),
    isClosedInDoubt: version.record.access.kind === 'open' && record.access.kind !== 'open',
    record,
  };
}

/** Also of a withdrawn thesis, for its tombstone. */
export async function getPublication(actor: Actor, id: ThesisId): Promise<Publication> {
  const row = await db().version.findFirst({
    where: { thesisId: parseThesisId(id), isCurrent: true },
    include: withThesis,
  });
  if (!row || !can(actor, 'viewPublished', row.thesis)) throw new AppError('notFound');
  return toPublication(row, await getInstitution());
}

export function mayDownload(actor: Actor, publication: Publication, isOnCampus = false): boolean {
  const { kind } = publication.record.access;
  // What could not be read may be what restricts it.
  const isOpen = (kind === 'open' || (kind === 'campus' && isOnCampus)) && !publication.unreadable;
  return can(actor, isOpen ? 'downloadOpen' : 'downloadRestricted', publication);
}
