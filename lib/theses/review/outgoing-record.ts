import { currentVersion, differsFrom } from '../../publication/versions';
import { asApproved, asCorrected, asDelivered } from '../../record/complete';
import { withoutPrivateDetails } from '../../record/private-details';
import type { ThesisRecord } from '../../record/schema';
import { circumstancesOf } from '../get-thesis';
import type { Thesis } from '../thesis';

/** The record as it would go out if the thesis, or its correction, were approved now. */
export async function outgoingRecord(thesis: Thesis): Promise<ThesisRecord> {
  const circumstances = await circumstancesOf(thesis);
  const version = await currentVersion(thesis.id);
  const record =
    version && !differsFrom(version, thesis)
      ? version.record
      : asApproved(
          version ? asCorrected(thesis.record, circumstances.today) : thesis.record,
          circumstances,
        );
  return withoutPrivateDetails(asDelivered(record, circumstances));
}
