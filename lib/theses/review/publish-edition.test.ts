import { expect, test } from 'vitest';
import { harvest } from '../../../test/harvest';
import { edit, library, refusalOf, takeMails, upload } from '../../../test/installation';
import { sha256 } from '../../../test/sha256';
import { bytesOf, fetched } from '../../../test/store';
import { nationalLibrary, operator, visitor } from '../../access/actor';
import { getDeliveryStatus } from '../../delivery/delivery-status';
import { downloadPublishedFile, downloadTransfer } from '../../delivery/downloads';
import { getPublication } from '../../publication/publication';
import { currentVersion, differsFrom } from '../../publication/versions';
import { changeEmbargo } from '../embargo/change-embargo';
import { setFileClosed } from '../files/close-file';
import { removeFile } from '../files/remove-file';
import { getThesis } from '../get-thesis';
import { listOwnTheses } from '../list-theses';
import { correctThesis } from './approve-thesis';
import { publishEdition } from './publish-edition';
import { reinstateThesis, withdrawThesis } from './withdraw-thesis';

/** A thesis whose data file staff have exchanged, after or before the national library came. */
async function withExchangedFile({ isDelivered = true } = {}) {
  const people = await library({ country: 'de' });
  const { candidate, librarian, draft, submit, approve } = people;
  const old = await approve(
    await submit(await upload(candidate, await draft(), 'data.txt', 'old')),
  );
  if (isDelivered) await fetched(downloadTransfer(nationalLibrary, old.id));
  await removeFile(librarian, old.id, old.files[1].id);
  return { ...people, old, changed: await upload(librarian, old, 'data.txt', 'new') };
}

const dataOf = async ({ id }) =>
  String(await bytesOf(downloadPublishedFile(visitor, id, 'data.txt')));
const deliveryOf = async ({ id }) => (await getDeliveryStatus(operator, id)).delivery;

test('before delivery, another file is a correction, and the old one’s bytes do not count', async () => {
  const { librarian, old, changed } = await withExchangedFile({ isDelivered: false });
  const underWay = await downloadTransfer(nationalLibrary, old.id);
  expect(await refusalOf(publishEdition(librarian, old.id, changed.revision))).toBe('wrongState');

  expect((await correctThesis(librarian, old.id, changed.revision)).record.urn).toBe(
    old.record.urn,
  );
  await fetched(underWay);
  expect(await deliveryOf(old)).toMatchObject({ fetchedAt: null, tidings: ['otherFiles'] });

  // The national library has a copy under this URN now, though of the wrong files.
  const { revision } = await upload(librarian, old, 'more.txt', 'more');
  expect(await refusalOf(correctThesis(librarian, old.id, revision))).toBe('needsNewEdition');
  await withdrawThesis(librarian, old.id, 'Plagiarism');
  expect(await deliveryOf(old)).toMatchObject({ tidings: ['otherFiles', 'withdrawn'] });
});

test('after delivery it is a new edition, and the old one stays citable', async () => {
  const { candidate, librarian, old, ...rest } = await withExchangedFile();
  const { revision } = await edit(librarian, rest.changed, { title: { text: 'Salz, berichtigt' } });
  await takeMails();
  expect(await refusalOf(correctThesis(librarian, old.id, revision))).toBe('needsNewEdition');

  const results = await Promise.allSettled(
    [1, 2].map(() => publishEdition(librarian, old.id, revision)),
  );
  const [edition, ...others] = results.flatMap(({ value }) => value ?? []);

  expect(others).toEqual([]);
  expect([await dataOf(old), await dataOf(edition)]).toEqual(['old', 'new']);
  const [before, after] = [
    await getPublication(visitor, old.id),
    await getPublication(visitor, edition.id),
  ];
  expect(after.record.urn).not.toBe(old.record.urn);
  expect(before.record).toMatchObject({
    urn: old.record.urn,
    title: old.record.title,
    checksum: old.record.checksum,
    relations: [{ type: 'isReplacedBy', value: `https://nbn-resolving.org/${after.record.urn}` }],
  });
  expect(after.record).toMatchObject({
    title: { text: 'Salz, berichtigt' },
    checksum: { value: sha256(await bytesOf(downloadTransfer(visitor, edition.id))) },
    relations: [{ type: 'replaces', value: `https://nbn-resolving.org/${old.record.urn}` }],
  });
  for (const { id } of [old, edition])
    expect(differsFrom(await currentVersion(id), await getThesis(operator, id))).toBe(false);
  expect(await deliveryOf(old)).toMatchObject({ fetchedAt: expect.any(Date), tidings: [] });
  expect(await deliveryOf(edition)).toMatchObject({ fetchedAt: null });
  expect((await harvest({ metadataPrefix: 'xMetaDissPlus' })).headers).toMatchObject([
    { id: old.id, isDeleted: false },
    { id: edition.id, isDeleted: false },
  ]);
  expect(await listOwnTheses(candidate)).toMatchObject([{ id: edition.id }]);
  expect(await takeMails()).toMatchObject([
    { to: candidate.email, text: expect.stringContaining(after.record.urn) },
  ]);

  const again = await upload(librarian, old, 'more.txt', 'more');
  expect(await refusalOf(publishEdition(librarian, old.id, again.revision))).toBe(
    'editionReplaced',
  );
});

test('an edition that must not stay leaves a tombstone, and a to-do', async () => {
  const { librarian, old, changed } = await withExchangedFile();
  const edition = await publishEdition(librarian, old.id, changed.revision, { takesDown: true });
  expect([await refusalOf(dataOf(old)), await dataOf(edition)]).toEqual(['withdrawn', 'new']);
  expect(await deliveryOf(old)).toMatchObject({ tidings: ['withdrawn'] });
});

test('a withdrawn thesis does not come back with other files under its URN', async () => {
  const { librarian, old } = await withExchangedFile();
  const { revision } = await withdrawThesis(librarian, old.id, 'Private data');
  expect(await refusalOf(reinstateThesis(librarian, old.id))).toBe('needsNewEdition');
  const edition = await publishEdition(librarian, old.id, revision);
  expect([await refusalOf(dataOf(old)), await dataOf(edition)]).toEqual(['withdrawn', 'new']);
});

test.each([
  ['an embargo', 'restricted', (actor, { id }) => changeEmbargo(actor, id, '31.12.2099')],
  [
    'the reading room',
    'restricted',
    (actor, thesis) => edit(actor, thesis, { access: { kind: 'readingRoom' } }),
  ],
  [
    'a closed supplement',
    'forbidden',
    (actor, { id, files }) => setFileClosed(actor, id, files[1].id, true),
  ],
  ['a withdrawal', 'withdrawn', (actor, { id }) => withdrawThesis(actor, id, 'Plagiarism')],
])('%s holds for the earlier edition too', async (_, refusal, close) => {
  const { librarian, old, changed } = await withExchangedFile();
  await close(librarian, await publishEdition(librarian, old.id, changed.revision));
  expect(await refusalOf(dataOf(old))).toBe(refusal);
  expect((await deliveryOf(old)).tidings).toHaveLength(1);
});
