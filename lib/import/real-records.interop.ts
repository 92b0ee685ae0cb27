import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { searchPublications } from '../../test/catalogue';
import { library, testFolder } from '../../test/installation';
import { readOne } from '../../test/reading';
import { referenceFile, schemaErrors, SCHEMAS } from '../../test/reference';
import { writeRecord } from '../formats/formats';
import { checkRead } from '../formats/reading/check-read';
import { db } from '../platform/runtime';
import { isError } from '../profiles/finding';
import { readFilter } from '../queue/filter';
import { findInQueue } from '../queue/queue';
import { getThesis } from '../theses/get-thesis';
import { importRecords } from './import-records';

const read = (path) => readOne(readFileSync(referenceFile(`samples/${path}`)));
const errorsOf = (record, profile) => checkRead(record, profile).filter(isError);
const completed = readdirSync(referenceFile('samples/records'))
  .filter((name) => name.startsWith('completed-'))
  .map((name) => `records/${name}`);

/** Imports records with a PDF for each file that they name, and approves them as they are. */
async function publish(paths) {
  const { librarian, approve } = await library({ country: 'de' });
  const pdf = join(testFolder(), 'thesis.pdf');
  writeFileSync(pdf, readFileSync(referenceFile('samples/pdf-kinds/plain.pdf')));
  const reads = Readable.from(await Promise.all(paths.map(read))).map((one) => {
    const files = one.record.files.map((file) => ({ ...file, size: '' }));
    return { ...one, record: { ...one.record, files } };
  });
  const options = { name: 'old.xml', findFile: async () => [pdf] };
  for await (const { thesisId } of importRecords(librarian, reads, options))
    await approve(await getThesis(librarian, thesisId));
  return librarian;
}

test('every real OPUS thesis passes the DNB’s profile and schema once converted, and keeps its subjects', async () => {
  expect(completed).toHaveLength(17);
  const documents = [];
  for (const path of completed) {
    const { record } = await read(path);
    documents.push(writeRecord(record, 'xmetadissplus'));
    const converted = await readOne(documents.at(-1));
    expect(errorsOf(converted, 'de'), path).toEqual([]);
    const { subjectGroups, keywords, classifications } = record;
    expect(converted.record).toMatchObject({ subjectGroups, keywords, classifications });
  }
  expect(schemaErrors(SCHEMAS.xmetadissplus, documents).filter(Boolean)).toEqual([]);
});

test('every real OPUS thesis is approved as it was imported, and offered validly', async () => {
  await publish(completed);
  const offers = await db().offer.findMany({ where: { prefix: 'xMetaDissPlus' } });
  expect(offers).toHaveLength(17);
  const documents = offers.map(({ xml }) => xml);
  expect(schemaErrors(SCHEMAS.xmetadissplus, documents).filter(Boolean)).toEqual([]);
}, 120_000);

test('both searches find an imported thesis by its names, formula and heading', async () => {
  const librarian = await publish(['faults/names-and-search.xml']);
  for (const q of ['Yildiz', 'Lodz', 'Soren', 'Mueller', 'CO2', 'Treibhausgas']) {
    const inQueue = await findInQueue(librarian, readFilter({ q, state: 'all' }));
    expect([inQueue, (await searchPublications(q, 1)).total], q).toEqual([[1], 1]);
  }
});

test.each([
  ['two-untyped-titles', 'marcxml', /tag="245".*\s.*>Salt and toll/],
  ['german-article', 'marcxml', /tag="245" ind1="1" ind2="4"/],
  ['isbn-as-identifier', 'xmetadissplus', /ddb:type="ISBN">978-3-16-148410-0</],
])('%s comes out right in %s', async (name, format, expected) => {
  expect(writeRecord((await read(`faults/${name}.xml`)).record, format)).toMatch(expected);
});

test('a file count without descriptions is an error only for Switzerland', async () => {
  const record = await read('faults/no-file-properties.xml');
  expect(errorsOf(record, 'de')).toEqual([]);
  expect(errorsOf(record, 'ch').map(({ code }) => code)).toContain('fileCountDiffers');
});
