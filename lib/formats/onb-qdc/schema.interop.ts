import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { recordWithoutErrors } from '../../../test/arbitrary-record';
import { temporaryFolder } from '../../../test/folders';
import { fullRecord } from '../../../test/full-record';
import { errorsByXmllint } from '../../../test/reference';
import { writeRecord } from '../formats';
import { onbSchemas } from './schema';

const NAMESPACE = 'https://example.org/onb/';
const write = (record) =>
  writeRecord(record, 'onb-qdc', { institution: { onbNamespace: NAMESPACE } });

function errorsIn(documents) {
  const folder = temporaryFolder();
  onTestFinished(() => folder.remove());
  for (const [name, xsd] of onbSchemas(NAMESPACE)) writeFileSync(join(folder.path, name), xsd);
  return errorsByXmllint(join(folder.path, 'onb_qdc.xsd'), documents);
}

test('whatever the profile passes is valid by our schema', () => {
  const records = fc.sample(recordWithoutErrors('at'), { seed: 1, numRuns: 100 });
  const shelved = { ...fullRecord, sources: [{ value: 'AC01234567' }, { value: '1102092-B' }] };
  expect(errorsIn([fullRecord, shelved, ...records].map(write)).filter(Boolean)).toEqual([]);
});

test('the schema refuses what the ÖNB’s table does', () => {
  const faults = [
    [/<dc:title.*/, '$&$&'],
    [/<dc:subject.*/g, ''],
    [/<dcterms:issued.*/, ''],
    ['>610<', '>949.4<'],
    ['>NEU<', '>X<'],
    ['>Dissertation<', '>Habilitation<'],
    ['>https://example.org/preprint<', '>Ein Buch<'],
    ['<dc:creator', '<dc:rights>frei</dc:rights>$&'],
  ];
  const errors = errorsIn(faults.map((fault) => write(fullRecord).replace(...fault)));
  expect(faults.filter((_, index) => !errors[index])).toEqual([]);
});
