import type { Person } from '../access/actor';
import { OVERDUE_DAYS } from '../delivery/list-deliveries';
import { saveCondition } from '../institution/conditions';
import { getInstitution } from '../institution/get-institution';
import { saveInstitution } from '../institution/save-institution';
import { db } from '../platform/runtime';
import type { RecordSketch } from '../record/schema';
import { calendarDate, daysAgo } from '../record/values/calendar';
import { changeEmbargo } from '../theses/embargo/change-embargo';
import { addFileFrom } from '../theses/files/add-file';
import { publishEdition } from '../theses/review/publish-edition';
import { backdateDeliveries } from './backdate';
import { importOldTheses } from './old-theses';
import { addApproved, addReturned, addWaiting, sampleLibrarian } from './sample-theses';
import { OLD_TOPICS } from './topics';

/** So many approved theses come with `addOfficeLife`. */
export const APPROVED_IN_OFFICE_LIFE = OLD_TOPICS.length + 1;

/** What a library has after some years: conditions, a campus, an import, deliveries, and changes after them. */
export async function addOfficeLife(admin: Person): Promise<void> {
  // Not for doctorates, so that a visitor's own thesis can be approved at once.
  const levels = ['habilitation' as const];
  await saveCondition(admin, null, { kind: 'copies', count: 3, levels });
  await saveCondition(admin, null, { kind: 'contract', levels });
  await addWaiting(1, ['Reto', 'Neuling'], { levels });
  await addReturned({ submitted: 15, reviewed: 9 }, { sketch: { levels } });

  const institution = await getInstitution();
  // These ranges are kept for examples, so nobody comes from them.
  await saveInstitution(admin, {
    ...institution,
    campusAddresses: ['192.0.2.0/24'],
    libraryAddresses: ['198.51.100.0/24'],
  });
  const sketch: RecordSketch = { access: { kind: 'campus' }, licence: 'reserved' };
  await addApproved({ submitted: 24, reviewed: 17 }, { sketch });

  await importOldTheses();
  // The last month and a half before the limit is left overdue.
  await backdateDeliveries(daysAgo(OVERDUE_DAYS[institution.country] + 45));
  await changeAfterDelivery();
}

/** Each gives staff something to tell the national library. */
async function changeAfterDelivery(): Promise<void> {
  const librarian = await sampleLibrarian();
  const [amended, closed] = await db().thesis.findMany({
    where: { delivery: { fetchedAt: { not: null } }, catalogueEntry: { access: 'open' } },
    select: { id: true },
    orderBy: { approvedAt: 'desc' },
    take: 2,
  });
  if (closed) await changeEmbargo(librarian, closed.id, calendarDate(daysAgo(-75)));
  if (!amended) return;
  const { id, revision } = await addFileFrom(
    librarian,
    amended.id,
    'Errata.txt',
    'Sample errata\n',
  );
  // So the number of approved theses stays the one that was asked for.
  await publishEdition(librarian, id, revision, { takesDown: true });
}
