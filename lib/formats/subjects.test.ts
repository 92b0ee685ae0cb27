import { expect, test } from 'vitest';
import { brief } from '../../test/findings';
import { readOne, sampleXml } from '../../test/reading';
import { deliveredRecord } from '../../test/records';
import { checkForFormat, writeRecord } from './formats';
import { lossesIn } from './losses';

const subjectsIn = (xml) => [...xml.matchAll(/<dc:subject[^>]*>([^<]*)/g)].map(([, text]) => text);
const marcOf = (record) =>
  writeRecord(record, 'marcxml')
    .replace(/\s*<(?:marc:)?subfield code="(.)">([^<]*)<[^>]*>/g, ' $$$1 $2')
    .replace(/<(?:marc:)?datafield tag="(...)"[^>]*>/g, '$1');
const withSubjects = (elements) =>
  readOne(sampleXml().replace(/<dc:subject.*<\/dc:subject>/s, elements));

const keywords = ['Muster, Anna', ...Array.from({ length: 11 }, (_, index) => `k${index}`)];
const many = { keywords, classifications: [{ scheme: 'SWD', value: 'Palmöl' }] };

test.each(['xmetadissplus', 'xmetadissplus-2.0'])(
  'past ten subjects, %s joins the keywords, and they come back apart',
  async (format) => {
    const xml = sampleXml(many, format);
    expect(subjectsIn(xml)).toEqual(['610', keywords.join(' , '), 'Palmöl']);
    expect((await readOne(xml)).record).toMatchObject(many);
    expect(checkForFormat(deliveredRecord(many, 'de'), format)).toEqual([]);
    expect(subjectsIn(sampleXml({ keywords: keywords.slice(0, 9) }, format))).toHaveLength(10);
  },
);

test('Switzerland gets ten subjects, groups first, and we say which stay behind', () => {
  const record = deliveredRecord(many);
  expect(subjectsIn(writeRecord(record, 'xmetadiss'))).toEqual(['610', ...keywords.slice(0, 9)]);
  expect(checkForFormat(record, 'xmetadiss')).toMatchObject([
    { severity: 'warning', params: { count: 14, left: 'k8; k9; k10; Palmöl' } },
  ]);
  const lost = lossesIn(record, 'xmetadiss').filter(({ path }) => /^(keyw|class|subj)/.test(path));
  expect(lost.map(({ params }) => params.value)).toEqual(['k8', 'k9', 'k10', 'SWD', 'Palmöl']);
});

test('a subject group follows from DDC numbers, unless the record names one', async () => {
  const ddc = (number) => `<dc:subject xsi:type="dcterms:DDC">${number}</dc:subject>`;
  const { record, findings } = await withSubjects(ddc('62') + ddc('621.38') + ddc('623'));
  expect(record.subjectGroups).toEqual(['620', '621.3']);
  expect(record.classifications.map(({ value }) => value)).toEqual(['62', '621.38', '623']);
  expect(brief(findings)).toEqual(Array(3).fill('warning subjectGroupDerived dc:subject'));
  expect(marcOf(record)).toContain('082 $a 620\n');

  const named = await readOne(sampleXml({ classifications: [{ scheme: 'DDC', value: '62' }] }));
  expect([named.record.subjectGroups, named.findings]).toEqual([['610'], []]);
});

test('a GND heading keeps its term and its number', async () => {
  const heading =
    '<dc:subject xsi:type="xMetaDiss:GND" ddb:GND-Nr="4047704-6">Psychologie</dc:subject>';
  const { record, findings } = await withSubjects(heading);
  expect(findings).toEqual([]);
  expect(writeRecord(record, 'xmetadissplus')).toContain(heading);
  expect(writeRecord(record, 'xmetadiss')).toContain('"xMetaDiss:SWD">Psychologie<');
  expect(marcOf(record)).toContain('650 $a Psychologie $0 (DE-588)4047704-6 $2 gnd');
});

test.each([
  ['GND', '4047704-6', '650 $0 (DE-588)4047704-6 $2 gnd', 'https://d-nb.info/gnd/4047704-6'],
  [
    'GND',
    'http://d-nb.info/gnd/118540238',
    '650 $0 (DE-588)118540238 $2',
    'https://d-nb.info/gnd/118540238',
  ],
  ['GND', 'Psychologie', '650 $a Psychologie $2 gnd', 'Psychologie'],
  ['SWD', 'Palmöl', '650 $a Palmöl $2 swd', 'Palmöl'],
  ['RVK', 'QH 420', '084 $a QH 420 $2 rvk', 'RVK QH 420'],
])('%s “%s” in MARC and Dublin Core', (scheme, value, marc, plain) => {
  const record = deliveredRecord({ subjectGroups: [], classifications: [{ scheme, value }] });
  expect(marcOf(record)).toContain(marc);
  for (const format of ['oai_dc', 'onb-qdc'])
    expect(subjectsIn(writeRecord(record, format))).toEqual([plain]);
});

test.each(['7; ; ;Stand: 3.4.2019', ' ; 12 (2019)', 'Bd. 7', '2019, Heft 3'])(
  '“%s” names no series, and is kept',
  (value) => {
    const record = deliveredRecord({ relations: [{ type: 'isPartOf', value }] });
    expect(marcOf(record)).not.toMatch(/^ *(490|830)/m);
    expect(marcOf(record)).toContain(`787 $i isPartOf $g ${value.trim()}`);
    expect(writeRecord(record, 'onb-qdc')).toContain(
      `<dc:description>Siehe auch: ${value.trim()}<`,
    );
  },
);
