import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../../test/folders';
import { library, refusalOf } from '../../test/installation';
import { oaiResponse, sampleXml } from '../../test/reading';
import { draftRecord } from '../../test/records';
import { samplePdf } from '../demo/sample-pdf';
import { readRecords } from '../formats/xmetadiss/reader/read-records';
import { db } from '../platform/runtime';
import { getThesis } from '../theses/get-thesis';
import { findFilesIn } from './find-files';
import { importRecords } from './import-records';

const URN = 'urn:nbn:de:gbv:089-3321752945';
const pdf = await samplePdf(draftRecord(), 'U');
const thesisXml = sampleXml({ urn: URN, licence: '' }).replace('"1234"', `"${pdf.length}"`);
const outcomes = (results) => results.map(({ outcome }) => outcome);

function run(actor, xml, options = {}) {
  const reads = readRecords(Readable.from([Buffer.from(xml)]));
  return Readable.from(importRecords(actor, reads, { name: 'old.xml', ...options })).toArray();
}

test('one bad record does not stop the rest, and a second run adds nothing', async () => {
  const { librarian } = await library({ country: 'de' });
  const article = sampleXml({ publicationType: 'article', levels: [], doi: '10.1/a' });
  const oversize = sampleXml().replace('Salz', 'x'.repeat(1_000_000));
  const file = oaiResponse([oversize, thesisXml, article, thesisXml, sampleXml({ title: {} })]);
  const expected = ['refused', 'imported', 'notAThesis', 'alreadyThere', 'imported'];

  expect(outcomes(await run(librarian, file, { dryRun: true }))).toEqual(expected);
  expect(await db().thesis.count()).toBe(0);
  expect(outcomes(await run(librarian, file))).toEqual(expected);
  expect(outcomes(await run(librarian, file))).not.toContain('imported');
  expect(await db().thesis.count()).toBe(2);
});

test('two imports at the same time make one thesis', async () => {
  const { librarian } = await library({ country: 'de' });
  const results = await Promise.all([run(librarian, thesisXml), run(librarian, thesisXml)]);
  expect(outcomes(results.flat()).sort()).toEqual(['alreadyThere', 'imported']);
});

test('a record that is already there uses no thesis number, also in imports at the same time', async () => {
  const { librarian, draft } = await library({ country: 'de' });
  const file = oaiResponse([thesisXml, sampleXml({ urn: '', doi: '10.1/a' }), thesisXml]);
  await Promise.all([1, 2, 3, 4].map(() => run(librarian, file)));
  await run(librarian, file);
  const imported = await db().thesis.count();
  expect(imported).toBe(2);
  expect((await draft()).id).toBe(imported + 1);
});

test('Swiss records without a URN are not taken for each other', async () => {
  const { librarian } = await library();
  const unknown = sampleXml({ urn: 'urn:nbn:ch:UNBEKANNT' }, 'xmetadiss');
  const results = await run(
    librarian,
    oaiResponse([unknown, unknown.replaceAll('records/42', 'records/43')]),
  );
  expect(outcomes(results)).toEqual(['imported', 'imported']);
});

test('a later run brings the files, and approval keeps the URN and the date of issue', async () => {
  const { librarian, approve } = await library({ country: 'de' });
  const folder = temporaryFolder();
  onTestFinished(folder.remove);
  const withFiles = async () =>
    (await run(librarian, thesisXml, { findFile: await findFilesIn(folder.path) }))[0];
  const put = (subfolder, size) => {
    mkdirSync(join(folder.path, subfolder));
    writeFileSync(
      join(folder.path, subfolder, 'Thesis.PDF'),
      Buffer.concat([pdf, Buffer.alloc(size - pdf.length, ' ')]),
    );
  };

  put('another', pdf.length + 1);
  const { thesisId, findings } = await withFiles();
  expect(findings).toMatchObject([{ code: 'importFileMissing', params: { name: 'thesis.pdf' } }]);
  expect(await refusalOf(approve(await getThesis(librarian, thesisId)))).toBe('hasErrors');

  put('right', pdf.length);
  expect(await withFiles()).toMatchObject({ outcome: 'updated', filesAdded: 1, findings: [] });
  expect(await approve(await getThesis(librarian, thesisId))).toMatchObject({
    record: { urn: URN, dateIssued: '2026-01-15' },
    files: [{ name: 'thesis.pdf', size: pdf.length }],
  });
});

test('only staff import, and no candidate sees the result', async () => {
  const { candidate, librarian } = await library({ country: 'de' });
  expect(await refusalOf(run(candidate, thesisXml))).toBe('forbidden');
  const [{ thesisId }] = await run(librarian, thesisXml);
  expect(await refusalOf(getThesis(candidate, thesisId))).toBe('notFound');
});
