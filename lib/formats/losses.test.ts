import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyRecord } from '../../test/arbitrary-record';
import { fullRecord } from '../../test/full-record';
import { deliveredRecord } from '../../test/records';
import { makeRecord } from '../record/schema';
import { tidy } from '../record/tidy';
import { leavesOf } from '../record/walk';
import { descriptiveFormats, writeRecord } from './formats';
import { lossesIn } from './losses';

/** The losses in the fields that the sketch sets, as `path` or `path → written`. */
function losses(sketch, format) {
  return lossesIn(deliveredRecord(sketch), format)
    .filter(({ path }) => path.split('.')[0] in sketch)
    .map(({ path, params }) => (params.written ? `${path} → ${params.written}` : path));
}

test('XMetaDissPlus 2.5 holds a record that uses every field, but for its several languages', () => {
  expect(lossesIn(fullRecord, 'xmetadissplus')).toMatchObject([
    { code: 'changedInFormat', params: { value: 'ger', written: 'mul' } },
    { code: 'changedInFormat', params: { value: 'eng', written: 'mul' } },
  ]);
});

test('a finding is a warning that names format and value', () => {
  const record = makeRecord({ levels: ['lizentiat'], version: 'draft', agreementAccepted: true });
  expect(lossesIn(record, 'xmetadiss')).toEqual([
    {
      path: 'levels.0',
      code: 'changedInFormat',
      severity: 'warning',
      params: { format: 'XMetaDiss 1.3', value: 'lizentiat', written: 'other' },
    },
    {
      path: 'version',
      code: 'notInFormat',
      severity: 'warning',
      params: { format: 'XMetaDiss 1.3', value: 'draft' },
    },
  ]);
});

test.each([
  ['xmetadiss', { abstracts: [{ text: 'Salz', language: 'gsw' }] }, ['abstracts.0.language → mis']],
  ['xmetadissplus', { abstracts: [{ text: 'Salz', language: 'gsw' }] }, []],
  [
    'xmetadiss',
    { contributors: [{ role: 'editor', family: 'Berg' }] },
    ['contributors.0.role', 'contributors.0.family'],
  ],
  ['xmetadiss', { extents: ['9 Seiten', '2 Karten'] }, ['extents.1']],
  ['xmetadissplus', { authors: [{ family: 'Ilić', country: 'RS' }] }, ['authors.0.country']],
  [
    'xmetadissplus',
    { access: { kind: 'embargo', until: '2099-01-01', afterwards: 'readingRoom' } },
    [],
  ],
  ['xmetadissplus', { identifiers: [{ type: 'other', value: '7' }], levels: ['other'] }, []],
  [
    'xmetadissplus-2.0',
    { authors: [{ family: 'Berg', orcid: '0000-0002-1825-0097' }] },
    ['authors.0.orcid'],
  ],
  [
    'onb-qdc',
    { subjectGroups: ['000', '004', '333.7'] },
    ['subjectGroups.1 → 000', 'subjectGroups.2 → 330'],
  ],
  ['onb-qdc', { licence: 'cc0', contentTypes: ['Text', 'Sound'] }, ['contentTypes.1', 'licence']],
  ['oai_dc', { levels: ['diplom'] }, ['levels.0 → master']],
  ['marcxml', { dateAccepted: '2025-07-03' }, ['dateAccepted → 2025']],
  ['slb-mets', { annotations: ['Zweite Lieferung'], keywords: ['Salz'] }, ['annotations.0']],
])('%s with %j', (format, sketch, expected) => {
  expect(losses(sketch, format)).toEqual(expected);
});

test('paths count rows as the tidy record does', () => {
  const authors = [{}, { family: 'Berg', gnd: '1' }];
  expect(losses({ authors }, 'xmetadiss')).toEqual(['authors.0.gnd']);
});

test('every row of a long list gets its own finding', () => {
  const authors = Array.from({ length: 1000 }, (_, index) => ({
    family: `Berg ${index}`,
    gnd: index % 2 ? `gnd-${index}` : '',
  }));
  const found = lossesIn(makeRecord({ authors }), 'xmetadiss');
  expect(found).toHaveLength(500);
  expect(found.at(-1)).toMatchObject({ path: 'authors.999.gnd', params: { value: 'gnd-999' } });
});

/** Gives every free text a value of its own, which can be looked for in the output. */
function withUniqueTexts(untidy) {
  const record = structuredClone(tidy(untidy));
  const texts = leavesOf(record).filter(({ shape }) => ['line', 'paragraphs'].includes(shape.kind));
  const marks = texts.map(({ path }, index) => {
    const keys = path.split('.');
    const mark = `q${index}q`;
    keys.slice(0, -1).reduce((holder, key) => holder[key], record)[keys.at(-1)] = mark;
    return { path, mark };
  });
  return { record, marks };
}

const marked = [fullRecord, ...fc.sample(anyRecord, { seed: 1, numRuns: 2 })].map(withUniqueTexts);

test.each(descriptiveFormats)('%s reports exactly the texts that its output lacks', (format) => {
  for (const { record, marks } of marked) {
    const xml = writeRecord(record, format);
    const reported = new Set(lossesIn(record, format).map(({ path }) => path));
    expect(marks.filter(({ path }) => reported.has(path))).toEqual(
      marks.filter(({ mark }) => !xml.includes(mark)),
    );
  }
});
