import { expect, test } from 'vitest';
import { searchPublications } from '../../test/catalogue';
import { ask, harvest } from '../../test/harvest';
import { edit, library, refusalOf, takeMails } from '../../test/installation';
import { visitor } from '../access/actor';
import { downloadTransfer } from '../delivery/downloads';
import { downloadPackage } from '../delivery/packages';
import { db } from '../platform/runtime';
import { readFilter } from '../queue/filter';
import { listQueue } from '../queue/queue';
import { getThesis } from '../theses/get-thesis';
import { historyOf } from '../theses/history';
import { correctThesis } from '../theses/review/approve-thesis';
import { withdrawThesis } from '../theses/review/withdraw-thesis';
import { listFaults, retryFaults } from './faults';

const DROPPED_TERM = `record = record || '{"licence": "gone"}'`;

/** Two published theses, of which the first is spoilt, and all offers due. */
async function spoilt(change, tables = ['Version']) {
  const installation = await library();
  const [bad, good] = [await installation.approved(), await installation.approved()];
  for (const table of tables) {
    const key = table === 'Thesis' ? 'id' : '"thesisId"';
    await db().$executeRawUnsafe(`UPDATE "${table}" SET ${change} WHERE ${key} = ${bad.id}`);
  }
  await db().installation.updateMany({ data: { offerBasis: { increment: 1 } } });
  await takeMails();
  return { ...installation, bad, good };
}

test.each([DROPPED_TERM, `record = '7'`, `files = '{}', transfer = '1'`, `"schemaVersion" = 99`])(
  'a version with %s stops no other, is not reported as deleted, and staff are told once',
  async (change) => {
    const { librarian, bad, good } = await spoilt(change);
    expect((await ask({ verb: 'Identify' })).xml.texts('repositoryName')).toHaveLength(1);
    await retryFaults();
    expect((await harvest({})).headers).toMatchObject([
      { id: bad.id, isDeleted: false },
      { id: good.id, isDeleted: false },
    ]);
    expect((await searchPublications('', 1)).total).toBe(2);
    expect(await listFaults(librarian)).toMatchObject([{ thesisId: bad.id }]);
    expect(await takeMails()).toMatchObject([{ to: librarian.email }]);
    expect(await refusalOf(downloadTransfer(visitor, bad.id))).toBe('restricted');
    expect(await refusalOf(downloadPackage(librarian, bad.id))).toBe('versionUnreadable');

    await correctThesis(librarian, bad.id, bad.revision);
    expect(await listFaults(librarian)).toEqual([]);
    expect(await refusalOf(downloadTransfer(visitor, bad.id))).toBe('not refused');
  },
);

test('a version that cannot be read can still be withdrawn', async () => {
  const { librarian, bad } = await spoilt(DROPPED_TERM);
  await withdrawThesis(librarian, bad.id, 'Wrong file');
  expect((await harvest({})).headers.at(-1)).toMatchObject({ id: bad.id, isDeleted: true });
});

test('a thesis that cannot be read is listed and mended, and its history keeps the old value', async () => {
  const { librarian, bad } = await spoilt(DROPPED_TERM, ['Version', 'Thesis']);
  expect((await listQueue(librarian, readFilter({ state: 'all' }), 1)).total).toBe(2);
  const thesis = await getThesis(librarian, bad.id);
  expect(thesis.unreadable).toEqual(['licence: "gone"']);

  await edit(librarian, thesis, { licence: 'cc-by' });
  expect((await getThesis(librarian, bad.id)).unreadable).toBeUndefined();
  expect(await historyOf(thesis)).toContainEqual(
    expect.objectContaining({ kind: 'valuesDropped', message: 'licence: "gone"' }),
  );
});
