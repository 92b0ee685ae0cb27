import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readFile } from '../../../test/reading';
import { referenceFile, schemaErrors } from '../../../test/reference';
import { parseXml } from '../../../test/xml';
import { isError } from '../../profiles/finding';
import { checkForFormat, writeRecord } from '../formats';

const folder = referenceFile('samples/records');
const files = await Promise.all(
  readdirSync(folder).map((name) => readFile(readFileSync(join(folder, name)))),
);
const records = files
  .flatMap(({ reads }) => reads)
  .filter(({ refused }) => !refused)
  .map(({ record }) => record);

test.each([
  ['datacite', 'datacite-4/metadata.xsd'],
  ['oai_openaire', 'openaire-4.0/openaire.xsd'],
])('real records are valid as %s', (format, schema) => {
  const documents = records.map((record) => writeRecord(record, format));
  expect(documents.length).toBeGreaterThan(150);
  expect(schemaErrors(schema, documents).filter(Boolean)).toEqual([]);
});

test('real records have what OpenAIRE requires, which its schema does not check', () => {
  // The others are test records of OPUS without a title or a date.
  const sound = records.filter((record) => !checkForFormat(record, 'oai_openaire').some(isError));
  expect(sound.length).toBeGreaterThan(120);
  for (const record of sound) {
    const { named } = parseXml(writeRecord(record, 'oai_openaire'));
    const single = [
      'oaire:resourceType',
      'datacite:identifier',
      'datacite:rights',
      'datacite:titles',
    ];
    const issued = named('datacite:date').filter(
      ({ attributes }) => attributes.dateType === 'Issued',
    );
    expect([...single.map(named), issued].map(({ length }) => length)).toEqual([1, 1, 1, 1, 1]);
  }
});
