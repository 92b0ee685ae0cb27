import { describe, expect, test } from 'vitest';
import { brief } from '../../../test/findings';
import { fullRecord } from '../../../test/full-record';
import { deliveredRecord, EMBARGO } from '../../../test/records';
import { parseXml } from '../../../test/xml';
import { makeRecord } from '../../record/schema';
import { checkForFormat, writeRecord } from '../formats';

/** Each element of that name, under any prefix, as its attributes' values and its text. */
const found = (record, format, name) =>
  parseXml(writeRecord(record, format))
    .all.filter((element) => element.name.replace(/^\w+:/, '') === name)
    .map(({ attributes, text }) => [...Object.values(attributes), text.trim()].join(' '));

describe.each(['datacite', 'oai_openaire'])('%s', (format) => {
  const written = (sketch, name) => found(deliveredRecord(sketch), format, name);

  test.each([
    [{ kind: 'open' }, 'c_abf2 open access', []],
    [{ kind: 'campus' }, 'c_16ec restricted access', []],
    [{ kind: 'readingRoom' }, 'c_16ec restricted access', []],
    [{ kind: 'unknown' }, 'c_14cb metadata only access', []],
    [{}, 'c_14cb metadata only access', []],
    [EMBARGO.access, 'c_f1cf embargoed access', ['Available 2100-01-01']],
    [{ ...EMBARGO.access, afterwards: 'readingRoom' }, 'c_14cb metadata only access', []],
    [{ ...EMBARGO.access, until: '2020-01-01' }, 'c_abf2 open access', []],
  ])('states access %j as %s', (access, right, available) => {
    expect(written({ access }, 'rights').filter((text) => text.includes('coar'))).toEqual([
      `http://purl.org/coar/access_right/${right}`,
    ]);
    expect(written({ access }, 'date')).toEqual([
      'Issued 2026-01-15',
      'Accepted 2025-07-03',
      ...available,
    ]);
  });

  test('has no private detail even with consent, and nothing that an embargo hides', () => {
    const secrets = { embargoReason: 'Geheim', messageToLibrary: 'Geheim', hidesAbstract: true };
    const xml = writeRecord(deliveredRecord({ ...fullRecord, ...secrets }), format);
    expect(xml).toContain('Salz und Blutdruck');
    expect(xml).not.toMatch(/1990|Thun|Lugano|anna@|Geheim|Absatz|Natrium|Hypertension|Einleitung/);
  });

  test('links editions and other works by their bare identifiers', () => {
    const relations = [
      { type: 'replaces', scheme: 'URI', value: 'https://doi.org/10.1234/old' },
      { type: 'replaces', value: 'urn:nbn:ch:bel-14402' },
      { type: 'isReplacedBy', value: 'https://nbn-resolving.org/urn:nbn:ch:bel-14402' },
      { type: 'references', value: 'https://hdl.handle.net/1234/5' },
      { type: 'hasFormat', scheme: 'ISBN', value: '978-3-16-148410-0' },
      { type: 'requires', value: 'https://example.org/tool' },
      { type: 'references', value: '2019/3' },
    ];
    const relatedIdentifiers = [{ relation: 'HasPart', type: 'DOI', value: '10.1234/paper' }];
    expect(written({ relations, relatedIdentifiers }, 'relatedIdentifier')).toEqual([
      'DOI IsNewVersionOf 10.1234/old',
      'URN IsNewVersionOf urn:nbn:ch:bel-14402',
      'URN IsPreviousVersionOf urn:nbn:ch:bel-14402',
      'Handle References 1234/5',
      'ISBN IsOriginalFormOf 978-3-16-148410-0',
      'URL Requires https://example.org/tool',
      'DOI HasPart 10.1234/paper',
    ]);
  });

  test('objects to a record that could not be cited', () => {
    expect(brief(checkForFormat(makeRecord(), format)).slice(0, 3)).toEqual([
      'error titleMissing title.text',
      'error dateIssuedMissing dateIssued',
      'error urlMissing url',
    ]);
    expect(checkForFormat(deliveredRecord({ doi: '10.1234/a' }), format)).toEqual([]);
  });
});

test.each([
  [{ doi: '10.1234/a' }, 'DOI 10.1234/a', []],
  [{ urn: 'urn:nbn:ch:bel-14402' }, 'URN urn:nbn:ch:bel-14402', ['warning noDoi doi']],
  [
    { urn: 'urn:nbn:ch:UNBEKANNT' },
    'URL https://theses.example.org/records/42',
    ['warning noDoi doi'],
  ],
])('DataCite identifies %j by %s', (sketch, identifier, findings) => {
  const record = deliveredRecord(sketch);
  expect(found(record, 'datacite', 'identifier')).toEqual([identifier]);
  expect(brief(checkForFormat(record, 'datacite'))).toEqual(findings);
});

test.each([
  [{ levels: ['doctoral'] }, 'Dissertation doctoral thesis', 'c_db06'],
  [{ levels: ['diplom'] }, 'Dissertation master thesis', 'c_bdcc'],
  [{ levels: ['bachelor'] }, 'Dissertation bachelor thesis', 'c_7a1f'],
  [{ levels: ['habilitation'] }, 'Dissertation thesis', 'c_46ec'],
  [{ publicationType: 'article' }, 'Text journal article', 'c_6501'],
])('%j is of the type %s', (sketch, type, coar) => {
  expect(found(makeRecord(sketch), 'datacite', 'resourceType')).toEqual([type]);
  expect(found(makeRecord(sketch), 'oai_openaire', 'resourceType')[0]).toContain(coar);
});

// OpenAIRE's schema takes even an empty record.
test('OpenAIRE gets each field that it requires, once', () => {
  const record = deliveredRecord({ doi: '10.1234/a' });
  const required = [
    'title',
    'creatorName',
    'resourceType',
    'identifier',
    'rights',
    'publisher',
    'language',
  ];
  expect(required.flatMap((name) => found(record, 'oai_openaire', name))).toEqual([
    'de Salz und Zoll',
    'Personal Muster, Anna',
    'literature http://purl.org/coar/resource_type/c_db06 doctoral thesis',
    'DOI https://doi.org/10.1234/a',
    'http://purl.org/coar/access_right/c_abf2 open access',
    record.grantors[0].name,
    'de',
  ]);
});

test('OpenAIRE is told of open files only, and never of the national library’s address', () => {
  expect(found(deliveredRecord(), 'oai_openaire', 'file')).toEqual([
    'http://purl.org/coar/access_right/c_abf2 application/pdf fulltext https://theses.example.org/records/42/files/thesis.pdf',
  ]);
  expect(found(deliveredRecord(EMBARGO), 'oai_openaire', 'file')).toEqual([]);
});
