import fc from 'fast-check';
import { expect, test } from 'vitest';
import { recordWithoutErrors } from '../../../../test/arbitrary-record';
import { fullRecord } from '../../../../test/full-record';
import { runs } from '../../../../test/fuzz';
import { normalForm } from '../../../../test/normal-form';
import { readOne } from '../../../../test/reading';
import { writeRecord } from '../../formats';

const rewritten = async (xml, format) => writeRecord((await readOne(xml)).record, format);
const RUNS = { ...runs(60), endOnFailure: true };

test('a record that uses every element comes back exactly but for `mul`, with nothing to report', async () => {
  const { record, findings } = await readOne(writeRecord(fullRecord, 'xmetadissplus'));
  expect(record).toEqual({ ...fullRecord, languages: ['mul'] });
  expect(findings).toEqual([]);
});

test.each(['xmetadiss', 'xmetadissplus-2.0'])(
  'in %s, it is written the same after reading',
  async (format) => {
    const xml = writeRecord(fullRecord, format);
    expect(await rewritten(xml, format)).toBe(xml);
  },
);

test('a generated record comes back from XMetaDissPlus 2.5 in its normal form', () =>
  fc.assert(
    fc.asyncProperty(recordWithoutErrors('de'), async (record) => {
      const read = await readOne(writeRecord(record, 'xmetadissplus'));
      expect(read.record).toEqual(normalForm(record));
    }),
    RUNS,
  ));

test.each([
  ['xmetadiss', 'ch'],
  ['xmetadissplus-2.0', 'de'],
])('in %s, writing what was read changes nothing', (format, profile) =>
  fc.assert(
    fc.asyncProperty(recordWithoutErrors(profile), async (record) => {
      const xml = writeRecord(normalForm(record), format);
      expect(await rewritten(xml, format)).toBe(xml);
    }),
    RUNS,
  ),
);
