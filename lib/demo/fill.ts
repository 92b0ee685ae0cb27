import type { Person } from '../access/actor';
import { ensureAccount } from '../access/ensure-account';
import { saveCertificateSettings } from '../institution/certificate-settings';
import { findInstitution } from '../institution/get-institution';
import { saveInstitution } from '../institution/save-institution';
import { AppError } from '../platform/errors';
import { db, runtime } from '../platform/runtime';
import type { Country } from '../record/institution';
import { queueOf } from '../tasks/kinds';
import { rejectThesis } from '../theses/review/reject-thesis';
import { withdrawThesis } from '../theses/review/withdraw-thesis';
import { backdate, type Ages } from './backdate';
import { addOfficeLife, APPROVED_IN_OFFICE_LIFE } from './office-life';
import {
  addApproved,
  addDraft,
  addReturned,
  addSubmitted,
  addWaiting,
  sampleLibrarian,
} from './sample-theses';
import { sampleEmail, sampleInstitution } from './samples';

export const USUAL_COUNT = 40;
/** With fewer approved theses, a demo has only the plain cases. */
const FULL_FROM = 20;
/** Days from submission to approval. */
const WAITS = [3, 6, 2, 11, 4, 8, 1, 19, 5, 3, 37, 7, 13];

/** A later start only adds approved theses, and only if more are asked for. */
export async function fillDemo(askedCount?: number, profile?: Country): Promise<void> {
  const candidate = await ensureAccount(sampleEmail('candidate'), 'candidate');
  const admin = await ensureAccount(sampleEmail('admin'), 'admin');

  const existing = await findInstitution();
  if (existing && profile && existing.country !== profile) {
    throw new AppError('demoHasOtherProfile', {
      dataDir: runtime().dataDir,
      profile: existing.country,
    });
  }
  if (!existing) {
    await saveInstitution(admin, sampleInstitution(profile ?? 'ch'));
    await saveCertificateSettings(admin, { areIssued: true });
  }

  const approvedCount = askedCount ?? (existing ? 0 : USUAL_COUNT);
  const isFull = !existing && approvedCount >= FULL_FROM;
  const present = await db().thesis.count({ where: { state: 'approved' } });
  const missing = approvedCount - present - (isFull ? APPROVED_IN_OFFICE_LIFE : 0);
  for (let index = 0; index < missing; index++) {
    const owner = present + index === 0 ? candidate : undefined;
    await addApproved(agesOf(index, missing), { owner });
  }
  if (!existing) await addOtherStates(candidate);
  if (isFull) await addOfficeLife(admin);
  // Sample people want no mail about their sample past.
  await runtime().boss.purgeQueue(queueOf('mail'));
}

/** Roughly oldest first, more of them each year, and over six years at most. */
function agesOf(index: number, count: number): Ages {
  const place = (count - index) * Math.min(1, 45 / count);
  const unevenness = 1 + 0.15 * Math.sin(index * 2.4);
  const reviewed = Math.round(4 * place ** 1.6 * unevenness);
  return { reviewed, submitted: reviewed + (WAITS[index % WAITS.length] ?? 0) };
}

async function addOtherStates(candidate: Person): Promise<void> {
  const librarian = await sampleLibrarian();
  await addWaiting(6, ['Inès', 'Nouveau']);
  await addWaiting(3, ['Noah', 'Newcomer']);
  await addWaiting(2, ['Mira', 'Novella']);
  await addReturned({ submitted: 5, reviewed: 2 }, { owner: candidate });
  await addDraft(0, { owner: candidate });

  const { id, revision } = await addSubmitted(4);
  const reason = 'Sample reason: this thesis belongs to another university.';
  await rejectThesis(librarian, id, revision, reason);
  await backdate(id, { submitted: 4, reviewed: 1 });

  const regretted = await addApproved({ submitted: 12, reviewed: 8 });
  await withdrawThesis(librarian, regretted.id, 'Sample reason: the wrong file was published.');
}
