import { randomUUID } from 'node:crypto';
import { operator } from '../lib/access/actor';
import { samplePdf } from '../lib/demo/sample-pdf';
import { db } from '../lib/platform/runtime';
import { freeze, workingRecord } from '../lib/publication/freeze';
import { addVersion } from '../lib/publication/versions';
import { beginThesis, changeThesis } from '../lib/theses/change-thesis';
import { addFileFrom } from '../lib/theses/files/add-file';
import { circumstancesOf } from '../lib/theses/get-thesis';
import { draftRecord } from './records';

/** A record from another system that waits in the queue. */
export function inheritedRecord(sketch = {}) {
  const record = draftRecord(sketch);
  const change = { record, columns: { state: 'submitted', submittedAt: new Date() } };
  return db().$transaction((transaction) =>
    beginThesis(operator, { importKey: randomUUID() }, change, transaction),
  );
}

/** The same with its PDF. */
export async function inherited(sketch = {}) {
  const { id } = await inheritedRecord(sketch);
  return addFileFrom(operator, id, 'thesis.pdf', await samplePdf(draftRecord(), 'U'));
}

/** One that is public, whatever errors it has. */
export async function inheritedPublic(sketch = {}) {
  const thesis = await inherited(sketch);
  const frozen = await freeze(thesis.record, thesis.files, await circumstancesOf(thesis));
  return changeThesis(operator, thesis.id, 'edit', async (_, transaction) => ({
    record: workingRecord(frozen, thesis.record),
    columns: { state: 'approved', approvedAt: new Date() },
    happening: { kind: 'approved', version: await addVersion(transaction, thesis.id, frozen) },
  }));
}
