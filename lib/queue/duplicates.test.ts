import { expect, test } from 'vitest';
import { library, upload } from '../../test/installation';
import { draftRecord } from '../../test/records';
import { sampleDraft } from '../demo/sample-theses';
import { db } from '../platform/runtime';
import { checkRegistration } from '../profiles/check-registration';
import { circumstancesOf } from '../theses/get-thesis';
import { likelyDuplicates } from './duplicates';
import { entriesOf } from './queue';

const by = (author, text) => ({ authors: [author], title: { text } });

test('the same bytes in a second thesis warn staff, and the candidate learns nothing', async () => {
  const { candidate, stranger, draft, submit } = await library();
  const first = await submit(await upload(candidate, await draft(), 'a.txt', 'same'));
  const own = await sampleDraft(stranger, draftRecord(by({ family: 'Rossi' }, 'Gletscher')));
  const second = await upload(stranger, own, 'b.txt', 'same');
  expect(await likelyDuplicates(second)).toEqual([{ id: first.id, reason: 'sameFile' }]);
  expect(await likelyDuplicates(first)).toEqual([{ id: second.id, reason: 'sameFile' }]);

  const findingsOf = async (thesis) =>
    checkRegistration(thesis.record, await circumstancesOf(thesis));
  expect(await findingsOf(second)).toEqual(await findingsOf(own));
  expect(JSON.stringify(second)).not.toMatch(/candidate@|Salz|a\.txt/);
});

test('a thesis’s own editions are no duplicates, and the queue knows which is replaced', async () => {
  const { candidate, draft } = await library();
  const theses = [];
  while (theses.length < 4) theses.push(await upload(candidate, await draft(), 'a.txt', 'same'));
  for (const id of [2, 3])
    await db().thesis.update({ where: { id }, data: { replacesId: id - 1 } });
  for (const edition of theses.slice(0, 3))
    expect(await likelyDuplicates(edition)).toEqual([{ id: 4, reason: 'sameFile' }]);
  expect((await entriesOf([1, 2, 3])).map(({ replacedById }) => replacedById)).toEqual([
    2,
    3,
    undefined,
  ]);
});

test('a near title counts only together with the author', async () => {
  const { draft } = await library();
  const title = 'Alpenhandel im späten Mittelalter';
  const first = await draft(by({ given: 'Anna', family: 'Müller' }, title));
  await draft(by({ given: 'Anna', family: 'Rossi' }, title));
  await draft(by({ given: 'Anna', family: 'Müller' }, 'Schlaf nach Herzoperationen'));
  const near = await draft(
    by({ given: 'A.', family: 'Muller' }, 'Der Alpenhandel im spaeten Mittelalter'),
  );
  expect(await likelyDuplicates(near)).toEqual([{ id: first.id, reason: 'similar' }]);
});

test.each([
  ['a single name', { given: 'Suharto' }, 'Salz'],
  ['another script', { family: 'Иванова' }, 'Соль и таможня'],
])('a duplicate is found with %s', async (_, author, title) => {
  const { draft } = await library();
  const first = await draft(by(author, title));
  const second = await draft(by(author, `${title}.`));
  expect(await likelyDuplicates({ ...second, files: [] })).toEqual([
    { id: first.id, reason: 'similar' },
  ]);
});
