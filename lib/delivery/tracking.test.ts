import { expect, test } from 'vitest';
import { travelTo } from '../../test/clock';
import { harvest } from '../../test/harvest';
import { edit, library, refusalOf, upload } from '../../test/installation';
import { fetched } from '../../test/store';
import { nationalLibrary, operator } from '../access/actor';
import { sampleInstitution } from '../demo/samples';
import { saveInstitution } from '../institution/save-institution';
import { db } from '../platform/runtime';
import { versionsOf } from '../publication/versions';
import { today } from '../record/values/calendar';
import { correctThesis } from '../theses/review/approve-thesis';
import { getDeliveryStatus } from './delivery-status';
import { downloadPublishedFile, downloadTransfer } from './downloads';
import { listDeliveries } from './list-deliveries';
import { markSent } from './tracking';

const counts = async () => (await listDeliveries(operator, 'waiting', 1)).counts;
const fetchedAt = async ({ id }) => (await getDeliveryStatus(operator, id)).delivery.fetchedAt;
const offered = async (metadataPrefix) =>
  (await harvest({ metadataPrefix })).headers.map(({ id, isDeleted }) => (isDeleted ? -id : id));

async function correct(librarian, thesis, sketch) {
  const { id, revision } = await edit(librarian, thesis, sketch);
  return correctThesis(librarian, id, revision);
}

test('only the national library’s requests are tracked, and a thesis waits until all its files went', async () => {
  const { candidate, librarian, draft, submit, approve, approved } = await library();
  const thesis = await approve(await submit(await upload(candidate, await draft(), 'a.txt', 'a')));
  const byHand = await approved();

  await harvest({ metadataPrefix: 'xMetaDiss' });
  await harvest({ metadataPrefix: 'oai_dc' }, { actor: nationalLibrary });
  await harvest(
    { verb: 'ListIdentifiers', metadataPrefix: 'xMetaDiss' },
    { actor: nationalLibrary },
  );
  await fetched(downloadTransfer(librarian, thesis.id));
  await fetched(downloadPublishedFile(nationalLibrary, thesis.id, 'a.txt'));
  expect(await versionsOf(thesis)).toMatchObject([{ harvestedAt: null }]);
  expect(await fetchedAt(thesis)).toBeNull();

  await harvest({ metadataPrefix: 'xMetaDiss' }, { actor: nationalLibrary });
  await fetched(downloadPublishedFile(nationalLibrary, thesis.id, 'Dissertation.pdf'));
  expect(await versionsOf(thesis)).toMatchObject([{ harvestedAt: expect.any(Date) }]);
  expect(await counts()).toMatchObject({ waiting: 1, overdue: 0, delivered: 1 });

  travelTo('2099-01-01');
  expect(await counts()).toMatchObject({ waiting: 1, overdue: 1, delivered: 1 });
  await markSent(librarian, byHand.id, '1.12.2098', 'By FTP');
  expect(await counts()).toMatchObject({ waiting: 0, overdue: 0, delivered: 2 });
});

test('ranges count once they leave no gap, in any order and side by side', async () => {
  const thesis = await (await library()).approved();
  const send = (range) => fetched(downloadTransfer(nationalLibrary, thesis.id), range);
  await Promise.all(
    [{ start: 200 }, { end: 49 }, { start: 40, end: 99 }, { start: 101, end: 199 }].map(send),
  );
  expect(await fetchedAt(thesis)).toBeNull();
  await send({ start: 100, end: 100 });
  expect(await fetchedAt(thesis)).toBeInstanceOf(Date);
});

test('a corrected record leaves the files overdue or delivered, and says when it was changed', async () => {
  const { librarian, approved } = await library();
  const [overdue, delivered] = [await approved(), await approved()];
  await harvest({ metadataPrefix: 'xMetaDiss' }, { actor: nationalLibrary });
  await fetched(downloadTransfer(nationalLibrary, delivered.id));
  await db().delivery.updateMany({ data: { readyAt: new Date('2020-01-01') } });

  for (const thesis of [overdue, delivered])
    await correct(librarian, thesis, { title: { text: 'Salz und Zölle' } });

  expect(await counts()).toEqual({ waiting: 1, overdue: 1, delivered: 1, faulty: 0, toTell: 0 });
  expect(await versionsOf(delivered)).toMatchObject([
    { harvestedAt: null, record: { datesModified: [today()] } },
    { harvestedAt: expect.any(Date), record: { datesModified: [] } },
  ]);
  const found = async (typed) =>
    (await listDeliveries(librarian, 'waiting', 1, typed)).publications.map(
      ({ thesisId }) => thesisId,
    );
  const { urn } = overdue.record;
  for (const typed of ['zoelle', 'T-00001', urn, `https://nbn-resolving.org/${urn}`])
    expect(await found(typed)).toEqual([1]);
  expect(await found('Gletscher')).toEqual([]);
});

test('only the chosen levels go to the national library, but what it has collected stays', async () => {
  const { approved } = await library({ country: 'de' });
  const collected = await approved({ levels: ['bachelor'] });
  await harvest({ metadataPrefix: 'xMetaDissPlus' }, { actor: nationalLibrary });
  await saveInstitution(operator, { ...sampleInstitution('de'), deliveredLevels: ['doctoral'] });
  const [bachelor, doctoral] = [await approved({ levels: ['bachelor'] }), await approved()];

  expect((await offered('xMetaDissPlus')).sort()).toEqual([collected.id, doctoral.id]);
  expect(await offered('oai_dc')).toContain(bachelor.id);
  expect(await counts()).toMatchObject({ waiting: 2 });
});

test('to a level that it is not to get, the national library is a reader like any other', async () => {
  const { approved } = await library({ country: 'de' });
  await saveInstitution(operator, { ...sampleInstitution('de'), deliveredLevels: ['doctoral'] });
  const open = await approved({ levels: ['bachelor'] });
  const closed = await approved({ levels: ['bachelor'], access: { kind: 'readingRoom' } });

  await fetched(downloadTransfer(nationalLibrary, open.id));

  expect(await fetchedAt(open)).toBeNull();
  expect(await refusalOf(downloadTransfer(nationalLibrary, closed.id))).toBe('restricted');
});

test('a rule that an offered record does not meet is shown to staff, and deletes nothing', async () => {
  const { librarian, approved } = await library({ country: 'de' });
  const [old, corrected] = [await approved(), await approved()];
  // As if the rule against it had come after the approval.
  await db().$executeRaw`
    UPDATE "Version" SET "offerBasis" = -1, record = jsonb_set(record, '{relatedIdentifiers}', '[{"value": "x"}]')
    WHERE "thesisId" = ${old.id}`;
  // A correction that one format cannot hold is another matter.
  await correct(librarian, corrected, {
    translations: [
      { text: 'Salt', language: 'eng' },
      { text: 'Sel', language: 'fre' },
    ],
  });

  expect((await offered('xMetaDiss')).sort()).toEqual([-corrected.id, old.id]);
  expect((await offered('xMetaDissPlus')).sort()).toEqual([old.id, corrected.id]);
  expect((await listDeliveries(librarian, 'faulty', 1)).publications).toMatchObject([
    { thesisId: old.id },
  ]);
});
