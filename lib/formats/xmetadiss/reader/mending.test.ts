import { expect, test } from 'vitest';
import { lineOf, readOne, sampleXml } from '../../../../test/reading';

const xml = sampleXml({
  urn: 'urn:nbn:de:gbv:089-3321752945',
  doi: '10.1234/salz',
  abstracts: [{ text: 'Ein Satz.' }],
  classifications: [{ scheme: 'MESH', value: 'Sodium' }],
});
const title = (language) => ({ title: { text: 'Salz und Zoll', language } });
const accepted = (dateAccepted) => ({ dateAccepted });

// What is replaced and by what, what is then read, and what is said about the changed line.
// prettier-ignore
test.each([
  ['lang="ger">Salz', 'lang="de">Salz', title('ger'), 'error valueNotAllowed, warning valueMended'],
  ['lang="ger">Salz', 'lang="fra">Salz', title('fre'), 'error valueNotAllowed, warning valueMended'],
  ['lang="ger">Salz', 'xml:lang="ger">Salz', title('ger'), 'error attributeMissing'],
  ['>ger<', '>deu<', { languages: ['ger'] }, 'warning valueMended'],
  ['>ger<', '>"eng"<', { languages: ['eng'] }, 'warning valueMended'],
  ['2025-07-03', '3. Juli 2025', accepted('2025-07-03'), 'error valueNotAllowed, warning valueMended'],
  ['2025-07-03', '01.02.2024', accepted('2024-02-01'), 'error valueNotAllowed, warning valueMended'],
  ['2025-07-03', '13/02/2024', accepted('2024-02-13'), 'error valueNotAllowed, warning valueMended'],
  ['2025-07-03', '01/02/2024', accepted('2024-02-01'), 'error valueNotAllowed, warning dateAmbiguous'],
  ['2025-07-03', '03/07/25', accepted('2025-07-03'), 'error valueNotAllowed, warning dateAmbiguous'],
  ['2025-07-03', '2025-07-03+02:00', accepted('2025-07-03'), 'warning valueMended'],
  ['2025-07-03', '2025-02-30', accepted('2025-02-30'), 'error valueNotAllowed'],
  ['>urn:nbn:de', '>https://nbn-resolving.org/urn:nbn:de', { urn: 'urn:nbn:de:gbv:089-3321752945' }, 'error valueNotAllowed, warning valueMended'],
  ['>10.1234', '>https://doi.org/10.1234', { doi: '10.1234/salz' }, 'warning valueMended'],
  ['Salz und Zoll', 'Salz\n      und Zoll', title('ger'), 'warning linesJoined'],
  ['Ein Satz.', 'Ein\n    Satz.\n\n    Noch einer.', { abstracts: [{ text: 'Ein Satz.\n\nNoch einer.' }] }, 'warning linesJoined'],
  ['Salz und Zoll', 'Salz und Zo\u00ADll', title('ger'), 'warning textCleaned'],
  ['Zoll', 'Z\uFFFDlle', {}, 'warning characterLost'],
  ['dcterms:MESH', 'dcterms:MeSH', { classifications: [{ scheme: 'MESH' }] }, 'error typeUnknown, warning valueMended'],
  ['"xMetaDiss:DDC-SG"', '"DDC-SG" xmlns="http://www.d-nb.de/standards/subject/"', { subjectGroups: ['610'] }, 'error namespaceWrong'],
  ['"xMetaDiss:DDC-SG"', '"subject:DDC-SG"', { subjectGroups: ['610'] }, 'error typeUnknown'],
  ['standards/xmetadissplus/"', 'standards/xmetadissplus"', title('ger'), 'error namespaceWrong'],
  ['>PhDThesis</thesis', '>Lizenziat</thesis', { levels: ['lizentiat'] }, 'error valueNotAllowed, warning valueMended'],
  ['>PhDThesis</thesis', '>Magister</thesis', { levels: ['magister'] }, 'error valueNotAllowed, warning valueMended'],
  ['>PhDThesis</thesis', '> PhDThesis </thesis', { levels: ['doctoral'] }, 'error spaceNotAllowed'],
  ['>PhDThesis</dc', '>sound</dc', { publicationType: 'Sound' }, 'error valueNotAllowed, warning valueMended'],
  [' xsi:type="pc:MetaPers"', '', { authors: [{ family: 'Muster' }] }, 'error typeMissing'],
  ['"pc:MetaPers"', '"pc:MetaPers" countryCode="ch"', { authors: [{ country: 'CH' }] }, 'error valueNotAllowed, warning valueMended'],
  ['<pc:person>', '<pc:person gender="d">', { authors: [{ gender: '' }] }, 'error valueNotAllowed, warning valueDropped'],
  ['</pc:name>', '</pc:name><pc:titleOfNobility>Graf</pc:titleOfNobility>', { authors: [{ nobilityTitles: ['Graf'] }] }, 'error elementUnknown, warning elementMoved'],
  ['</dc:creator>', '</dc:creator><dc:creator>Rossi, Eva</dc:creator>', { authors: [{}, { given: 'Eva', family: 'Rossi' }] }, 'warning nameUnstructured'],
  ['<ddb:rights', '<ddb:identifizier ddb:type="other">7</ddb:identifizier><ddb:rights', { identifiers: [{ value: '7' }] }, 'error elementUnknown, warning valueMended'],
  ['<dc:creator', '<dcterms:extent>9 S.</dcterms:extent><dc:creator', { extents: ['9 S.'] }, 'error elementOutOfOrder'],
  ['<dc:creator', '<dcterms:available>2010</dcterms:available><dc:creator', { rightsStatements: [] }, 'error elementUnknown, warning valueDropped'],
  ['<dc:creator', '<dcterms:available>2099</dcterms:available><dc:creator', { rightsStatements: ['dcterms:available: 2099'] }, 'error elementUnknown'],
  ['<ddb:rights', '<ddb:rights ddb:kind="domain"/><ddb:rights', { access: { kind: 'readingRoom' } }, 'error elementRepeated, warning valueDropped'],
  ['<thesis:degree>', '<thesis:degree>Dr.', { levels: ['doctoral'] }, 'error textNotAllowed, warning valueDropped'],
  ['<thesis:degree>', '<thesis:degree>\u00A0', { levels: ['doctoral'] }, 'error spaceNotPlain'],
  ['"pc:MetaPers"', '"pc:MetaPers" ddb:GND-Nr="100000003"', { authors: [{ gnd: '100000003' }] }, ''],
  ['<pc:person>', '<pc:person ddb:PND-Nr="100000004">', { authors: [{ pnd: '100000004' }] }, ''],
  ['<pc:person>', '<pc:person countryCode="CH">', { authors: [{ country: 'CH' }] }, 'error attributeUnknown'],
  ['<thesis:degree>', '<dcterms:license>Hauslizenz</dcterms:license><thesis:degree>', { rightsStatements: ['Hauslizenz'] }, ''],
  ['ddb:kind="free"', 'kind="free"', { access: { kind: 'open' } }, 'error attributeUnknown, error attributeMissing'],
  ['kind="free"/>', 'kind="domain">Gesperrt bis: 31.10.2035</ddb:rights>', { access: { kind: 'embargo', until: '2035-10-31', afterwards: 'open' } }, ''],
  ['kind="free"/>', 'kind="blocked">ab 1.2.2035 domain</ddb:rights>', { access: { kind: 'embargo', until: '2035-02-01', afterwards: 'readingRoom' } }, 'warning valueMended'],
])('%s written as %s', async (sound, faulty, expected, said) => {
  const { record, findings } = await readOne(xml.replace(sound, faulty));
  expect(record).toMatchObject(expected);
  expect(findings.map(({ severity, code }) => `${severity} ${code}`).join(', ')).toBe(said);
  expect(findings.filter(({ line }) => line !== lineOf(xml, sound))).toEqual([]);
});

test('prefixes do not matter, only namespaces', async () => {
  const renamed = xml
    .replace(/\bdc(?=[:=])/g, 'a')
    .replace(/(?<=[<\/" ])ddb:|(?<=xmlns:)ddb/g, (old) => old.replace('ddb', 'dc'));
  expect(renamed).toContain('<dc:transfer');
  expect(await readOne(renamed)).toEqual(await readOne(xml));
});

test('an undeclared prefix is taken as the usual one, and reported once', async () => {
  const { record, findings } = await readOne(xml.replace(/xmlns:pc="[^"]+"/, ''));
  expect(record.authors[0].given).toBe('Anna');
  expect(findings).toMatchObject([
    { code: 'namespaceMissing', path: 'xmlns:pc', severity: 'error' },
  ]);
});

test('a missing publisher is reported at the root', async () => {
  const { findings } = await readOne(xml.replace(/<dc:publisher.*<\/dc:publisher>/s, ''));
  expect(findings).toMatchObject([
    { code: 'elementMissing', params: { name: 'dc:publisher' }, line: 2 },
  ]);
});

test('personal details that are in the file count as published', async () => {
  const withEmail = xml.replace('</pc:name>', '$&<pc:email>anna@example.org</pc:email>');
  expect((await readOne(withEmail)).record.publishPersonalDetails).toBe(true);
  expect((await readOne(xml)).record.publishPersonalDetails).toBe(false);
});

test('another version of a licence is not taken for ours', async () => {
  const { record } = await readOne(
    sampleXml({}, 'xmetadissplus-2.0').replace('by/4.0/', 'by/3.0/'),
  );
  expect(record).toMatchObject({
    licence: '',
    rightsStatements: ['https://creativecommons.org/licenses/by/3.0/'],
  });
});
