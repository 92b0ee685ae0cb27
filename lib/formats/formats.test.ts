import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyRecord } from '../../test/arbitrary-record';
import { fullRecord } from '../../test/full-record';
import { AWKWARD_TEXT, deliveredRecord } from '../../test/records';
import { parseXml } from '../../test/xml';
import { makeRecord } from '../record/schema';
import { checkForFormat, descriptiveFormats, formatNames, writeRecord } from './formats';

const incomplete = [makeRecord(), ...fc.sample(anyRecord, { seed: 1, numRuns: 30 })];

// The schemas would not notice a value in the wrong element. `--update` rewrites the examples.
test.each(formatNames)('%s writes a record with every field as its example has it', (format) =>
  expect(
    writeRecord(fullRecord, format, { madeAt: new Date('2025-10-03T12:05:09Z') }),
  ).toMatchFileSnapshot(`examples/${format}.xml`),
);

test.each(formatNames)('%s names its namespace and schema, which OAI-PMH announces', (format) => {
  const [root] = parseXml(writeRecord(fullRecord, format)).all;
  expect(root.attributes).toHaveProperty(
    ['xsi:schemaLocation'],
    expect.stringMatching(/^\S+ \S+$/),
  );
});

test('docs/reference/formats.md lists every format', () => {
  const page = readFileSync('docs/reference/formats.md', 'utf8');
  expect(formatNames.filter((format) => !page.includes(`\n- \`${format}\``))).toEqual([]);
});

describe.each(descriptiveFormats)('%s', (format) => {
  test('writes well-formed XML that declares its namespaces, whatever the record lacks', () => {
    for (const record of incomplete) {
      const [root] = parseXml(writeRecord(record, format)).all;
      expect(root.attributes['xmlns:xsi']).toBe('http://www.w3.org/2001/XMLSchema-instance');
    }
  });

  test('keeps awkward characters in titles, names and abstracts', () => {
    const [title, name, abstract] = ['T', 'N', 'A'].map((start) => start + AWKWARD_TEXT);
    const record = deliveredRecord({
      title: { text: title },
      authors: [{ family: name }],
      abstracts: [{ text: abstract }],
    });
    const texts = parseXml(writeRecord(record, format)).all.map(({ text }) =>
      text.replace(/\.$/, ''),
    );
    expect(texts).toEqual(expect.arrayContaining([title, name, abstract]));
  });

  test('gives as main title the one in the language of the thesis', () => {
    const record = deliveredRecord({
      languages: ['eng'],
      title: { text: 'Salz', language: 'ger' },
      translations: [{ text: 'Salt', language: 'eng' }],
    });
    const main = parseXml(writeRecord(record, format)).all.find(
      ({ name, attributes }) => /^(\w+:)?title$/.test(name) || attributes.tag === '245',
    );
    expect((main.children[0] ?? main).text).toMatch(/^Salt\.?$/);
  });
});

test('XMetaDissPlus 2.0 has that edition’s terms and none of the later elements', () => {
  const later = [
    'ddb:ORCID',
    'ddb:ISNI',
    'GND',
    'ddb:licence',
    'ddb:checksum',
    'ddb:relatedIdentifier',
    'PhDThesis',
    '"editor"',
  ];
  const record = makeRecord({
    ...fullRecord,
    publicationType: '',
    contributors: [{ role: 'editor', family: 'Sukarno' }],
  });
  const foundIn = (format) => later.filter((term) => writeRecord(record, format).includes(term));
  expect(foundIn('xmetadissplus')).toEqual(later);
  expect(foundIn('xmetadissplus-2.0')).toEqual([]);

  const xml = parseXml(writeRecord(record, 'xmetadissplus-2.0'));
  expect([xml.texts('dc:type')[0], ...xml.texts('thesis:level')]).toEqual([
    'doctoralThesis',
    'thesis.doctoral',
  ]);
});

test.each([
  ['xmetadissplus-2.0', { urn: '', handle: '20.500.11850/1' }, ['handleNotNumeric']],
  ['xmetadissplus-2.0', { urn: '', handle: '1234/5' }, []],
  ['xmetadissplus-2.0', { handle: '20.500.11850/1' }, []],
  ['xmetadissplus', { urn: '', handle: '20.500.11850/1' }, []],
  ['epicur', { urn: 'urn:nbn:ch:UNBEKANNT' }, ['noUrnToRegister']],
  ['epicur', { urn: '', url: '' }, ['noUrnToRegister', 'urlMissing']],
])('%s objects to %j with %j', (format, changes, codes) => {
  const record = makeRecord({ ...deliveredRecord({}, 'de'), ...changes });
  expect(checkForFormat(record, format).map(({ code }) => code)).toEqual(codes);
});

test('XMetaDissPlus 2.0 still wants the address and the file count that 2.5 has let go', () => {
  const publishers = [{ name: 'B', places: ['Bern'] }];
  const record = makeRecord({ ...deliveredRecord({}, 'de'), publishers, fileCount: '' });
  const codes = (format) => checkForFormat(record, format).map(({ code }) => code);
  expect(codes('xmetadissplus')).toEqual([]);
  expect(codes('xmetadissplus-2.0')).toEqual(['publisherAddressMissing', 'fileCountMissing']);
});
