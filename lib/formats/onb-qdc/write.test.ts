import { expect, test } from 'vitest';
import { fullRecord } from '../../../test/full-record';
import { deliveredRecord } from '../../../test/records';
import { parseXml } from '../../../test/xml';
import { makeRecord } from '../../record/schema';
import { nationalFormats, writeRecord } from '../formats';

const written = (sketch) =>
  parseXml(writeRecord(deliveredRecord(sketch, 'at'), nationalFormats.at));
const ofScheme = (xml, scheme) =>
  xml.all
    .filter(({ attributes }) => attributes['xsi:type'] === `dcterms:${scheme}`)
    .map(({ text }) => text);

test('Austria gets all that the ÖNB makes obligatory, with the university as publisher', () => {
  const xml = written();
  expect(xml.all.slice(1).map(({ name, text }) => `${name} ${text}`)).toEqual([
    'dc:title Salz und Zoll',
    'dc:creator Muster, Anna',
    'dc:subject 610',
    'dc:description Dissertation, Universität Musterstadt, Medizinische Fakultät',
    'dcterms:nameOfPublisher Universität Musterstadt',
    'dcterms:placeOfPublisher Musterstadt',
    'dcterms:issued 2026-01-15',
    'dcterms:dateAccepted 2025-07-03',
    'dc:type Text',
    'dc:type Dissertation',
    expect.stringMatching(/^dc:identifier urn:nbn:at:/),
    'dc:identifier https://theses.example.org/records/42',
    'dc:identifier https://theses.example.org/records/42/transfer',
    'dc:language ger',
    'dcterms:provenance Abgeliefert von: Universitätsbibliothek Musterstadt, Musterstadt',
    'dcterms:onb-owner NEU',
  ]);
});

test('what is not repeatable stands once, and what is not in use not at all', () => {
  const xml = written({
    ...fullRecord,
    tablesOfContents: [{ text: 'Eins' }, { text: 'Zwei' }],
    identifiers: ['3-16-148410-X', '978-3-16-148410-0'].map((value) => ({ type: 'ISBN', value })),
  });
  for (const name of [
    'dc:title',
    'dcterms:tableOfContents',
    'dcterms:nameOfPublisher',
    'dcterms:placeOfPublisher',
    'dcterms:issued',
  ]) {
    expect(xml.named(name), name).toHaveLength(1);
  }
  expect([ofScheme(xml, 'DCMIType'), ofScheme(xml, 'ISBN')]).toEqual([['Text'], ['3-16-148410-X']]);
  expect(xml.all.filter(({ name }) => /rights|license|format|extent|hasPart/i.test(name))).toEqual(
    [],
  );
});

test('subject groups become the hundred divisions of DDC', () => {
  const xml = written({
    subjectGroups: ['000', '004', '333.7', '943', 'B'],
    classifications: [{ scheme: 'DDC', value: '616.132' }],
  });
  expect(ofScheme(xml, 'DDC')).toEqual(['000', '330', '940', '800']);
});

test.each([
  ['doctoral', 'Dissertation'],
  ['diplom', 'Diplomarbeit'],
  ['habilitation', 'Monographie'],
])('the ONB-FORM of level %s is %s', (level, form) => {
  expect(ofScheme(written({ levels: [level] }), 'ONB-FORM')).toEqual([form]);
});

test('a series is parted from its numbering by blank, semicolon, blank', () => {
  const relations = [
    { value: 'Xenia;27' },
    { value: 'Wiener Studien' },
    { value: '38', scheme: 'ZS-Volume' },
  ].map((relation) => ({ type: 'isPartOf', ...relation }));
  expect(written({ relations }).texts('dcterms:isPartOf')).toEqual([
    'Xenia ; 27',
    'Wiener Studien ; 38',
  ]);
});

test('a contributor’s role follows the name in brackets', () => {
  const xml = written({
    contributors: [{ role: 'editor', given: 'Eva', prefix: 'von', family: 'Berg' }],
  });
  expect(xml.texts('dc:contributor')).toEqual(['Berg, Eva von [Hrsg.]']);
});

// prettier-ignore
test.each([
  [{ kind: 'open' }, [], []],
  [{ kind: 'readingRoom' }, ['Volltext nur im Lesesaal zugänglich'], []],
  [{ kind: 'campus' }, ['Volltext nur im Campusnetz zugänglich'], []],
  [{ kind: 'unknown' }, ['Zugriffsrechte am Volltext ungeklärt, nicht freigeben'], []],
  [{ kind: 'embargo', until: '2099-12-31', afterwards: 'open' }, ['Volltext gesperrt bis 31.12.2099, danach frei zugänglich'], ['2100-01-01']],
  [{ kind: 'embargo', until: '2099-12-31', afterwards: 'readingRoom' }, ['Volltext gesperrt bis 31.12.2099, danach nur im Lesesaal zugänglich'], []],
])('access %j is said in the description', (access, said, available) => {
  const xml = written({ access });
  expect([xml.texts('dc:description').slice(1), xml.texts('dcterms:available')]).toEqual([said, available]);
});

test('a DDC number alone gives the obligatory group', () => {
  const record = makeRecord({ classifications: [{ scheme: 'DDC', value: '949.4' }] });
  expect(ofScheme(parseXml(writeRecord(record, 'onb-qdc')), 'DDC')).toEqual(['940']);
});

test('a relation is a URL, or else a description', () => {
  const xml = written({
    relations: [
      { type: 'references', value: '10.1234/a' },
      { type: 'hasPart', value: 'urn:nbn:ch:bel-14402' },
      { type: 'references', value: 'Grundlagenwerk' },
    ],
  });
  expect(xml.texts('dcterms:references')).toEqual(['https://doi.org/10.1234/a']);
  expect(xml.texts('dc:relation')).toEqual(['https://nbn-resolving.org/urn:nbn:ch:bel-14402']);
  expect(xml.texts('dc:description')).toContain('Siehe auch: Grundlagenwerk');
});

test('shelf marks and the union catalogue’s numbers get their schemes', () => {
  const xml = written({
    identifiers: [{ type: 'other', value: '1102092-B.1613 Neu Per' }, { value: 'AC01234567' }],
    sources: ['OBV-AC AC07654321', 'ONB-SIG Cod. 12', 'Druck'].map((value) => ({ value })),
  });
  expect(ofScheme(xml, 'ONB-SIG')).toEqual(['1102092-B.1613 Neu Per', 'Cod. 12']);
  expect(ofScheme(xml, 'OBV-AC')).toEqual(['AC01234567', 'AC07654321']);
  expect(xml.texts('dc:source')).toHaveLength(3);
});
