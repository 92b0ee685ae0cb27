import { forgetExpiredSignIns } from '../accounts/forget-expired-sign-ins';
import { findInstitution } from '../institution/get-institution';
import { librarySender } from '../institution/library-mail';
import { sendQueuedMail } from '../mail/queue-mail';
import { forgetOldCounts } from '../platform/rate-limit';
import { clearScratch } from '../platform/scratch';
import { eraseUnusedFiles } from '../preservation/erase-unused-files';
import { verifyDueFiles } from '../preservation/verify-files';
import { retryFaults } from '../publication/faults';
import { refreshDueOffers } from '../publication/offers';
import { indexAgain } from '../queue/index-again';
import { workOnEarlier } from '../registration/earlier';
import { register } from '../registration/register';
import type { Workers } from '../tasks/kinds';
import { mailConsentLink } from '../theses/conditions/mail-consent-link';
import { remindOfConsents } from '../theses/conditions/remind-of-consents';
import { mailCertificate } from '../theses/documents/mail-certificate';
import { remindOfEmbargoes } from '../theses/embargo/remind-of-embargoes';
import { checkPdfa } from '../theses/files/check-pdfa';
import { inspectBacklog } from '../theses/files/inspection-backlog';
import { checkPdfaBacklog } from '../theses/files/pdfa-backlog';
import { clearAbandonedUploads } from '../theses/files/uploads';

export const workers: Workers = {
  mail: async (task) => sendQueuedMail(task, await librarySender()),
  pdfa: ({ data }) => checkPdfa(data.sha256, { wantsCopy: true }),
  inspectionBacklog: onceSetUp(() => inspectBacklog(50_000)),
  pdfaBacklog: onceSetUp(() => checkPdfaBacklog(50_000)),
  indexing: ({ data }) => indexAgain(data),
  doi: ({ data }) => register('doi', data.thesisId),
  urn: ({ data }) => register('urn', data.thesisId),
  earlierTheses: ({ data }) => workOnEarlier(data),
  consentMail: mailConsentLink,
  certificateMail: mailCertificate,
  offers: onceSetUp(() => refreshDueOffers(50_000)),
  reminders: onceSetUp(remind),
  clearing: onceSetUp(clearAway),
  verifying: onceSetUp(() => verifyDueFiles(600_000)),
};

function onceSetUp(work: () => Promise<void>): () => Promise<void> {
  return async () => (await findInstitution()) && work();
}

async function remind(): Promise<void> {
  await remindOfEmbargoes();
  await remindOfConsents();
}

async function clearAway(): Promise<void> {
  await forgetOldCounts();
  await forgetExpiredSignIns();
  await retryFaults();
  await clearScratch();
  await clearAbandonedUploads();
  await eraseUnusedFiles();
}
