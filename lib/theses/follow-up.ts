import { getCertificateSettings, officeFor } from '../institution/certificate-settings';
import type { Transaction } from '../platform/runtime';
import { noteTiding } from '../publication/edition';
import { refreshOffers } from '../publication/offers';
import { referenceOf } from '../record/values/reference';
import { queueTask } from '../tasks/queue-task';
import type { Happening } from './history';
import { notify } from './notify';
import type { Thesis } from './thesis';

/** What the world sees of the thesis changes with these. */
const PUBLIC: Happening['kind'][] = [
  'approved',
  'corrected',
  'doiGiven',
  'closed',
  'embargoChanged',
  'withdrawn',
  'reinstated',
  'replaced',
];

/** All that follows from a happening, in its transaction. Whatever leaves the database is queued as a task. */
export async function followUp(
  transaction: Transaction,
  thesis: Thesis,
  happening: Happening,
): Promise<void> {
  await notify(transaction, thesis, happening);
  if (happening.kind === 'approved') await certifyToOffice(transaction, thesis);
  if (happening.kind === 'withdrawn' || happening.kind === 'reinstated')
    await noteTiding(transaction, thesis.id, happening.kind);
  // Last, because harvests wait from its datestamp until the commit.
  if (PUBLIC.includes(happening.kind)) await refreshOffers(transaction, thesis.id);
}

/** Nobody waits for a degree with an imported thesis, or with a later edition. */
async function certifyToOffice(
  transaction: Transaction,
  { id, ownerId, record, replacesId }: Thesis,
): Promise<void> {
  const settings = await getCertificateSettings(transaction);
  const to = officeFor(record, settings);
  if (settings.areIssued && to && ownerId && !replacesId)
    await queueTask(transaction, 'certificateMail', { to, subject: referenceOf(id), thesisId: id });
}
