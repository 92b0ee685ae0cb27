import type { Actor } from '../access/actor';
import { getInstitution } from '../institution/get-institution';
import { runtime } from '../platform/runtime';
import { freeze, workingRecord } from '../publication/freeze';
import { claimIdentifiers } from '../publication/identifiers';
import { addVersion } from '../publication/versions';
import type { Circumstances } from '../record/complete';
import type { Institution } from '../record/institution';
import { today } from '../record/values/calendar';
import { changeThesis, requireSeen } from '../theses/change-thesis';
import { firstPublishedAt } from '../theses/review/first-published';
import type { Thesis } from '../theses/thesis';
import type { ImportOptions } from './result';

/** Only a thesis that is known nowhere by any identifier gets a URN here. */
export function circumstancesOfImport(
  { id, record, files }: Pick<Thesis, 'id' | 'record'> & Pick<Circumstances, 'files'>,
  institution: Institution,
  { delivered }: ImportOptions,
): Circumstances {
  const isKnown = delivered || record.doi || record.handle;
  return {
    thesisId: id,
    files,
    institution: isKnown ? { ...institution, urnNamespace: '' } : institution,
    baseUrl: runtime().baseUrl,
    today: today(),
    wasPublished: true,
  };
}

/** Makes an imported thesis public as it stands, or its changes the next version. */
export async function publishImport(
  actor: Actor,
  seen: Thesis,
  options: ImportOptions,
): Promise<void> {
  const isFirst = seen.state === 'submitted';
  const draft = { ...seen.record, dateIssued: seen.record.dateIssued || seen.record.dateAccepted };
  const circumstances = circumstancesOfImport(seen, await getInstitution(), options);
  const frozen = await freeze(draft, seen.files, circumstances);
  const record = workingRecord(frozen, draft);

  await changeThesis(
    actor,
    seen.id,
    isFirst ? 'approve' : 'correct',
    async (thesis, transaction) => {
      requireSeen(thesis, seen.revision);
      const where = { thesisId: thesis.id };
      // An earlier run for review has claimed its URN as one that leads here.
      if (isFirst) await transaction.identifier.updateMany({ where, data: { pointsHere: false } });
      const pointsHere = record.urn !== draft.urn;
      await claimIdentifiers(transaction, thesis.id, record, { pointsHere });
      const version = await addVersion(transaction, thesis.id, frozen);
      await transaction.origin.updateMany({
        where: { ...where, revision: thesis.revision },
        data: { revision: { increment: 1 } },
      });
      return {
        record,
        columns: { state: 'approved', submittedAt: null, approvedAt: firstPublishedAt(record) },
        happening: { kind: isFirst ? 'approved' : 'corrected', version },
      };
    },
  );
}
