import { system } from '../../access/actor';
import type { Transaction } from '../../platform/runtime';
import { earlierEditionInPublic } from '../../publication/edition';
import { refreshOffers } from '../../publication/offers';
import { addVersion, currentVersion } from '../../publication/versions';
import { closingPartOf } from '../../record/access';
import { withOneAccess } from '../../record/access-statements';
import type { ThesisRecord } from '../../record/schema';
import { today } from '../../record/values/calendar';
import { changeThesis } from '../change-thesis';
import { addToHistory } from '../history';
import type { Thesis } from '../thesis';

type Closing = ReturnType<typeof closingPartOf>;

/** Publishes what an edit takes from the public, and nothing else of it. The thesis must be locked. */
export async function closeAtOnce(
  transaction: Transaction,
  thesis: Thesis,
  edited: ThesisRecord,
): Promise<Closing> {
  await closeEarlierEditions(transaction, thesis, edited);
  const published = thesis.state === 'approved' && (await currentVersion(thesis.id, transaction));
  // One that cannot be read is closed as it is.
  if (!published || published.unreadable) return undefined;
  const closing = closingPartOf(edited, withOneAccess(published.record, today()), today());
  if (!closing) return undefined;
  const version = await addVersion(transaction, thesis.id, {
    ...published,
    record: { ...published.record, ...closing },
  });
  await addToHistory(transaction, thesis.id, system, { kind: 'closed', version });
  await refreshOffers(transaction, thesis.id);
  return closing;
}

/** They hold much the same text. */
export async function closeEarlierEditions(
  transaction: Transaction,
  thesis: Thesis,
  edited: ThesisRecord,
): Promise<void> {
  const earlierId = await earlierEditionInPublic(thesis, transaction);
  if (!earlierId) return;
  await changeThesis(
    system,
    earlierId,
    'edit',
    async (earlier) => {
      const closing = await closeAtOnce(transaction, earlier, edited);
      return closing && { record: { ...earlier.record, ...closing } };
    },
    transaction,
  );
}
