import { describe, expect, test } from 'vitest';
import { AWKWARD_TEXT, deliveredRecord } from '../../../test/records';
import { parseXml } from '../../../test/xml';
import { writeRecord } from '../formats';

const swiss = (sketch) => parseXml(writeRecord(deliveredRecord(sketch, 'ch'), 'xmetadiss'));
const german = (sketch) => parseXml(writeRecord(deliveredRecord(sketch, 'de'), 'xmetadissplus'));
const rights = (xml) =>
  xml.named('ddb:rights').map(({ attributes, text }) => [attributes['ddb:kind'], text])[0];

test('the Swiss record has all that the delivery guide makes obligatory', () => {
  const xml = swiss();
  expect(xml.texts('dc:title')).toEqual(['Salz und Zoll']);
  expect([xml.texts('pc:foreName'), xml.texts('pc:surName')]).toEqual([['Anna'], ['Muster']]);
  expect(xml.named('dc:subject')).toMatchObject([
    { attributes: { 'xsi:type': 'dcterms:DDC' }, text: '610' },
  ]);
  expect(xml.texts('cc:name')).toEqual([
    'Universitätsbibliothek Musterstadt',
    'Universität Musterstadt',
    'Medizinische Fakultät',
  ]);
  expect(xml.texts('cc:place')).toEqual(['Musterstadt', 'Musterstadt']);
  expect(xml.texts('cc:address')).toEqual(['Beispielgasse 1, Musterstadt']);
  expect(xml.named('ddb:contact')[0].attributes).toEqual({ 'ddb:contactID': 'F0000-0000' });
  expect(xml.texts('ddb:description')).toEqual(['E-Mail: library@sample.example']);
  expect(xml.texts('dcterms:dateAccepted')).toEqual(['2025-07-03']);
  expect([xml.texts('dc:type'), xml.texts('thesis:level')]).toEqual([
    ['ElectronicThesisandDissertation'],
    ['thesis.doctoral'],
  ]);
  expect(xml.named('ddb:identifier')).toMatchObject([
    { attributes: { 'ddb:type': 'URL' }, text: 'https://theses.example.org/records/42' },
  ]);
  expect([xml.texts('dcterms:medium'), xml.texts('ddb:fileNumber')]).toEqual([
    ['application/pdf'],
    ['1'],
  ]);
  expect(xml.named('ddb:fileProperties')[0].attributes).toEqual({
    'ddb:fileName': 'thesis.pdf',
    'ddb:fileID': 'fileabababab',
    'ddb:fileSize': '1234',
  });
  expect(xml.texts('dc:identifier')[0]).toMatch(/^urn:nbn:ch:sample-imp-42\d$/);
  expect(xml.texts('dc:language')).toEqual(['ger']);
  expect(rights(xml)).toEqual(['free', '']);
});

test('a Swiss record without any subject is classed as 999', () => {
  expect(swiss({ subjectGroups: [] }).texts('dc:subject')).toEqual(['999']);
  expect(swiss({ subjectGroups: [], keywords: ['Salz'] }).texts('dc:subject')).toEqual(['Salz']);
});

test('the German record uses the terms and elements of 2.5', () => {
  const xml = german({
    authors: [{ given: 'A', family: 'M', orcid: 'https://orcid.org/0000-0002-1825-0097' }],
  });
  expect([xml.texts('dc:type'), xml.texts('thesis:level')]).toEqual([
    ['PhDThesis', 'Text'],
    ['PhDThesis'],
  ]);
  expect(xml.named('dc:subject')[0].attributes).toEqual({ 'xsi:type': 'xMetaDiss:DDC-SG' });
  expect(xml.texts('ddb:ORCID')).toEqual(['0000-0002-1825-0097']);
  expect(xml.texts('dcterms:issued')).toEqual(['2026-01-15']);
  expect(xml.texts('ddb:transfer')).toEqual(['https://theses.example.org/records/42/transfer']);
  expect(xml.texts('ddb:checksum')).toEqual(['ab'.repeat(32)]);
  expect(xml.texts('ddb:licence')).toEqual([
    'OA',
    'cc-by-4.0',
    'https://creativecommons.org/licenses/by/4.0/',
  ]);
});

test.each([
  ['habilitation', 'thesis.habilitation', 'Habilitation', 'Habilitation'],
  ['master', 'master', 'MasterThesis', 'MasterThesis'],
  ['bachelor', 'bachelor', 'BachelorThesis', 'BachelorThesis'],
  ['postDoctoral', 'post-doctoral', 'post-doctoral', 'DoctoralThesis'],
  ['staatsexamen', 'other', 'Staatsexamen', 'MasterThesis'],
  ['diplom', 'other', 'Diplom', 'MasterThesis'],
  ['lizentiat', 'other', 'Lizentiat', 'MasterThesis'],
  ['magister', 'other', 'M.A.', 'MasterThesis'],
  ['other', 'other', 'Other', 'Other'],
])('level %s is %s in Switzerland, and %s of type %s in Germany', (level, ...terms) => {
  const [old, current] = [swiss, german].map((write) => write({ levels: [level] }));
  expect([
    ...old.texts('thesis:level'),
    ...current.texts('thesis:level'),
    ...current.texts('dc:type'),
  ]).toEqual([...terms, 'Text']);
});

test('restrictions are written as each library wants them', () => {
  const embargo = (afterwards) => ({
    access: { kind: 'embargo', until: '2027-10-31', afterwards },
  });
  expect(rights(swiss({ access: { kind: 'readingRoom' } }))).toEqual([
    'domain',
    'Nur im Lesesaal zugänglich',
  ]);
  expect(rights(swiss(embargo('open')))).toEqual(['domain', 'Gesperrt bis: 31.10.2027']);
  expect(rights(german(embargo('open')))).toEqual([
    'blocked',
    'Gesperrt bis: 31.10.2027, danach „free“',
  ]);
  expect(rights(german(embargo('readingRoom')))).toEqual([
    'blocked',
    'Gesperrt bis: 31.10.2027, danach „domain“',
  ]);
});

describe.each([
  ['xmetadiss', swiss],
  ['xmetadissplus', german],
])('%s', (_, write) => {
  test('a single name and blank rows leave no empty element', () => {
    const xml = write({
      authors: [{ family: 'Sukarno' }, {}],
      contributors: [{ role: 'advisor' }],
      abstracts: [{}],
    });
    expect(xml.texts('pc:personEnteredUnderGivenName')).toEqual(['Sukarno']);
    const empty = xml.all.filter(({ text, children }) => !text && children.length === 0);
    expect(empty.map(({ name }) => name)).toEqual([
      'ddb:contact',
      'ddb:fileProperties',
      'ddb:rights',
    ]);
  });

  test('an English thesis has its English title first', () => {
    const xml = write({
      languages: ['eng'],
      title: { text: 'Salz', language: 'ger' },
      translations: [{ text: 'Salt', language: 'eng' }],
    });
    expect(
      xml
        .named('dc:title')
        .map(({ text, attributes }) => [text, attributes.lang, attributes['ddb:type']]),
    ).toEqual([
      ['Salt', 'eng', undefined],
      ['Salz', 'ger', 'translated'],
    ]);
  });

  test('the ISBN of the printed edition is a source, and no identifier', () => {
    const xml = write({ sources: [{ scheme: 'ISBN', value: '978-3-16-148410-0' }] });
    expect(xml.all.filter(({ text }) => text === '978-3-16-148410-0')).toMatchObject([
      { name: 'dc:source', attributes: { 'xsi:type': 'ddb:ISBN' } },
    ]);
  });

  test('text stays text, in elements and attributes', () => {
    const text = AWKWARD_TEXT;
    const xml = write({
      title: { text, subtitle: text },
      authors: [{ given: text, family: text, pnd: text }],
      abstracts: [{ text: `${text}\n\n${text}` }],
    });
    for (const name of ['dc:title', 'dcterms:alternative', 'pc:foreName', 'pc:surName'])
      expect(xml.texts(name)).toEqual([text]);
    expect(xml.texts('dcterms:abstract')).toEqual([`${text}\n\n${text}`]);
    expect(xml.named('pc:person')[0].attributes['PND-Nr']).toBe(text);
  });
});
