import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { makeBackup, restoreFrom } from '../../test/backups';
import { ask } from '../../test/harvest';
import { edit, emptyInstallation, refusalOf, takeMails } from '../../test/installation';
import { movedThesis, moving } from '../../test/moving';
import { oldIdentifier, oldUrn, pdfSaying } from '../../test/old-repository';
import { operator, visitor } from '../access/actor';
import { listDeliveries } from '../delivery/list-deliveries';
import { db } from '../platform/runtime';
import { getPublication, mayDownload } from '../publication/publication';
import { listBatches, reportOnBatch } from './batches';
import { newAddressOf } from './old-addresses';
import { pointImportsHere } from './point-here';
import { deleteImport, undoBatch } from './remove-import';

const recordOf = (number, metadataPrefix = 'oai_dc') =>
  ask({ verb: 'GetRecord', metadataPrefix, identifier: oldIdentifier(number) });
const publicRecordOf = async (number) =>
  (await getPublication(visitor, (await movedThesis(number)).id)).record;
const undo = async (batch, options) =>
  (await Readable.from(undoBatch(operator, batch, options)).toArray()).map((one) => one.outcome);
const titled = (text) => ({ sketch: { title: { text } } });

test('a thesis is public at once, with its dates, identifiers and addresses, and nobody is told', async () => {
  const { old, move } = await moving();
  const files = { 'Müller Diss.pdf': pdfSaying(1) };
  await old.add(77, { files, sketch: { doi: '10.5555/old-77' } });
  expect(await move()).toMatchObject({ exit: 0, rows: ['published'] });

  expect(await publicRecordOf(77)).toMatchObject({
    urn: oldUrn(77),
    doi: '10.5555/old-77',
    dateIssued: '2011-05-02',
  });
  const { approvedAt, delivery } = await db().thesis.findFirst({ include: { delivery: true } });
  expect(approvedAt.toISOString()).toMatch(/^2011-05-02/);
  expect((await db().catalogueEntry.findFirst()).publishedAt).toEqual(approvedAt);
  expect(delivery.wasInherited).toBe(true);
  expect(await takeMails()).toEqual([]);
  expect((await recordOf(77)).xml.texts('identifier')).toContain(oldIdentifier(77));
  for (const prefix of ['xMetaDissPlus', 'xMetaDiss', 'epicur'])
    expect((await recordOf(77, prefix)).error, prefix).toBe('cannotDisseminateFormat');

  const targets = {
    '/frontdoor/index/index/docId/77': '/records/1',
    '/frontdoor/index/index/year/2011/docId/77/': '/records/1',
    '/files/77/M%C3%BCller%20Diss.pdf': '/records/1/files/Muller-Diss.pdf',
    '/oai/container/index/docId/77': '/records/1/transfer',
    '/frontdoor/index/index/docId/7': undefined,
    '/files/77/%00%': undefined,
  };
  for (const [path, target] of Object.entries(targets))
    expect(await newAddressOf(path, 'lang=de', 'theses.example.org'), path).toBe(target);
});

test('without --delivered it is offered nationally, unless it lacks something, and then it is still public', async () => {
  const { old, move } = await moving();
  await old.add(1);
  await old.add(2, { sketch: { subjectGroups: [] } });
  const { rows, exit } = await move({ delivered: false });
  expect([rows, exit]).toEqual([['published', 'published: subjectGroupMissing'], 0]);
  expect((await recordOf(1, 'xMetaDissPlus')).headers).toMatchObject([{ isDeleted: false }]);
  expect((await recordOf(2, 'xMetaDissPlus')).error).toBe('cannotDisseminateFormat');
  expect((await recordOf(2)).error).toBeUndefined();

  await db().delivery.updateMany({ data: { readyAt: new Date('2020-01-01') } });
  const overdue = async () => (await listDeliveries(operator, 'overdue', 1)).counts.overdue;
  expect(await overdue()).toBe(2);
  await move();
  expect(await overdue()).toBe(0);
});

test('an old address that no database can hold does not stop the run', async () => {
  const { old, move } = await moving();
  await old.add(1, { transfer: `${old.url}/a%00b/1` });
  expect((await move()).rows).toEqual(['published']);
});

test('URNs lead here only when the operator says so, and only those of published theses', async () => {
  const { old, move } = await moving();
  await old.add(1);
  await old.add(2, { gives: {} });
  await move();
  expect(await pointImportsHere(operator, undefined, { dryRun: true })).toBe(1);
  expect((await recordOf(1, 'epicur')).error).toBe('cannotDisseminateFormat');
  expect(await pointImportsHere(operator, '1')).toBe(1);
  expect((await recordOf(1, 'epicur')).text).toContain('https://theses.example.org/records/1<');
  expect(await db().identifier.count({ where: { pointsHere: false } })).toBe(1);
  expect(await undo(1)).toEqual(['deleted', 'deleted']);
});

test.each([
  ['says nothing', (xml) => xml.replace(/<ddb:(rights|licence) .*\n/g, '')],
  ['says "unknown"', (xml) => xml.replace('"free"', '"unknown"')],
  ['is blocked', (xml) => xml.replace('"free"', '"blocked"')],
  ['contradicts itself', (xml) => xml.replace('>OA<', '>nOA<')],
])('the files stay closed where the record %s about access', async (_, change) => {
  const { old, move } = await moving();
  await old.add(1);
  old.records.set(1, change(old.records.get(1)));
  expect((await move()).rows).toEqual([expect.stringMatching(/^published/)]);
  expect(mayDownload(visitor, await getPublication(visitor, 1), true)).toBe(false);
});

test('a dry run changes nothing, and reports what the real run then does', async () => {
  const { old, move } = await moving();
  await old.add(1);
  await old.add(2, { checksum: '0'.repeat(32) });
  await old.add(3, { sketch: { publicationType: 'article', levels: [] } });
  await old.add(4, { sketch: { urn: oldUrn(1) } });
  old.records.set(5, 'deleted');
  await old.add(6, { sketch: { title: { text: '=1+1, "zitiert"' }, doi: '10.5555/twice' } });
  await old.add(7, { sketch: { doi: '10.5555/twice' } });

  const dry = await move({ dryRun: true });
  for (const table of ['thesis', 'storedFile', 'importBatch'])
    expect(await db()[table].count(), table).toBe(0);
  const real = await move();
  expect(real.rows).toEqual([
    'published',
    'imported: importNotFetched (checksumDiffers); importMainFileMissing',
    'notAThesis',
    'alreadyThere: importDuplicate',
    'deletedAtSource',
    'published',
    'imported: importIdentifierTaken',
  ]);
  expect([dry.rows, dry.exit]).toEqual([real.rows, 1]);
  expect(real.csv).toContain(`"'=1+1, ""zitiert"""`);
  expect(real.messages.slice(-4)).toEqual([
    '3 files added.',
    expect.stringContaining('report.csv'),
    'This is batch 1. To take it back: --undo 1',
    '2 published, 2 imported, 1 not a thesis, 1 already there, 1 deleted at the source.',
  ]);
  expect(dry.messages.at(-1)).toBe(
    real.messages.at(-1).replace(/published|imported/g, 'would be $&'),
  );
  const { rows } = await reportOnBatch(operator, '1', 'importMainFileMissing', 1);
  expect(rows).toMatchObject([{ place: oldIdentifier(2), thesisId: 2 }]);
});

test('a rerun takes what is new or changed, fetches nothing twice, and leaves staff’s edits', async () => {
  const { old, move, librarian } = await moving({ pageSize: 3 });
  for (const number of [1, 2, 3, 4]) await old.add(number);
  await move();
  const edited = await edit(librarian, await movedThesis(3), { title: { text: 'Von Hand' } });
  await old.add(2, titled('Berichtigt'));
  await old.add(3, titled('Auch berichtigt'));
  old.records.set(4, 'deleted');
  await old.add(5);

  old.requests.length = 0;
  const outcomes = ['editedHere: importEditedHere', 'deletedAtSource: importDeletedAtSource'];
  const { rows, csv } = await move();
  expect(rows).toEqual(['alreadyThere', 'updated', ...outcomes, 'published']);
  expect(csv).toContain('The two differ in: title.');
  expect(old.requests.filter(({ url }) => /docId\/[13]$/.test(url))).toEqual([]);
  expect((await publicRecordOf(2)).title.text).toBe('Berichtigt');
  expect((await publicRecordOf(3)).title.text).toBe('Altbestand 3');
  expect(await movedThesis(3)).toMatchObject({ record: edited.record, revision: edited.revision });
  expect((await movedThesis(4)).state).toBe('approved');

  expect((await move()).rows).toEqual([
    'alreadyThere',
    'alreadyThere',
    ...outcomes,
    'alreadyThere',
  ]);
  expect([await db().thesis.count(), await db().version.count()]).toEqual([5, 6]);
});

test('what the source closes is closed here, or is an error where staff have edited', async () => {
  const { old, move, librarian } = await moving();
  for (const number of [1, 2]) await old.add(number);
  await move();
  await edit(librarian, await movedThesis(2), { title: { text: 'Von Hand' } });
  const sketch = { access: { kind: 'readingRoom' } };
  for (const number of [1, 2]) await old.add(number, { sketch, gives: {} });
  expect(await move()).toMatchObject({
    exit: 1,
    rows: [expect.stringMatching(/^updated/), 'editedHere: importEditedHere; importClosedAtSource'],
  });
  const publication = await getPublication(visitor, 1);
  expect([mayDownload(visitor, publication), publication.files.length]).toEqual([false, 1]);
});

test('a run for review can be followed by one that publishes', async () => {
  const { old, move } = await moving();
  await old.add(1);
  const none = { fetch: false, published: false, delivered: false };
  expect((await move(none)).rows).toEqual(['imported']);
  expect(await newAddressOf('/frontdoor/index/index/docId/1', '', '')).toBeUndefined();
  expect((await move({ ...none, fetch: true })).messages).toContain('1 file added.');
  expect((await move()).rows).toEqual(['published']);
  expect((await recordOf(1, 'xMetaDissPlus')).error).toBe('cannotDisseminateFormat');
});

test('undoing leaves deletions for harvesters, spares staff’s work, and can be redone', async () => {
  const { old, move, librarian } = await moving();
  await old.add(1);
  await move();
  for (const number of [2, 3]) await old.add(number);
  await old.add(4, { gives: {} });
  await move();
  await edit(librarian, await movedThesis(3), { title: { text: 'Von Hand' } });

  expect(await undo(2, { dryRun: true })).toEqual(['deleted', 'edited', 'deleted']);
  expect(await db().thesis.count()).toBe(4);
  expect(await undo(2)).toEqual(['deleted', 'edited', 'deleted']);
  const { headers } = await ask({ verb: 'ListRecords', metadataPrefix: 'oai_dc' });
  expect(headers.map(({ id, isDeleted }) => `${id} ${isDeleted}`)).toEqual([
    '1 false',
    '3 false',
    '2 true',
  ]);
  expect((await recordOf(2)).headers).toMatchObject([{ isDeleted: true }]);
  expect((await recordOf(4)).error).toBe('idDoesNotExist');
  expect(await newAddressOf('/frontdoor/index/index/docId/2', '', '')).toBeUndefined();
  expect(await undo(2, { force: true })).toEqual(['deleted']);
  expect(await refusalOf(undo(9))).toBe('batchUnknown');

  expect((await move()).rows[1]).toBe('published: importRevived');
  expect((await recordOf(2)).headers).toMatchObject([{ isDeleted: false }]);
  expect((await movedThesis(2)).id).toBe(2);
});

test('staff delete one import, which frees its URN, and nothing else', async () => {
  const { old, move, candidate, librarian, approved } = await moving();
  await old.add(1);
  await move();
  expect(await refusalOf(deleteImport(candidate, 1))).toBe('forbidden');
  await deleteImport(librarian, 1);
  expect(await db().identifier.count()).toBe(0);
  expect((await recordOf(1)).headers).toMatchObject([{ isDeleted: true }]);
  expect(await refusalOf(deleteImport(librarian, (await approved()).id))).toBe('notImported');
});

test('an approval reads the files that the import left unread', async () => {
  const { old, move, approve } = await moving();
  await old.add(1);
  await move({ published: false });
  expect((await movedThesis(1)).files[0].facts).toBeUndefined();
  expect(await refusalOf(approve(await movedThesis(1)))).toBe('hasErrors');
  expect((await movedThesis(1)).files[0].facts).toMatchObject({ readable: false });
});

test('a restored backup knows its batches, old identifiers, deletions and addresses', async () => {
  const { old, move, librarian } = await moving();
  for (const number of [1, 2]) await old.add(number);
  await move();
  await deleteImport(librarian, 2);
  const { path } = await makeBackup();
  await emptyInstallation();
  await restoreFrom(path);

  expect(await newAddressOf('/files/1/thesis.pdf', '', '')).toBe('/records/1/files/thesis.pdf');
  expect((await recordOf(2)).headers).toMatchObject([{ isDeleted: true }]);
  expect((await move()).rows).toEqual(['alreadyThere', 'published: importRevived']);
  expect((await listBatches(operator, 1)).batches).toHaveLength(2);
});
