import { expect, test } from 'vitest';
import { brief } from '../../../test/findings';
import { readOne, sampleXml } from '../../../test/reading';
import { writeRecord } from '../formats';
import { checkRead } from './check-read';

const SOUND = { ch: sampleXml({}, 'xmetadiss'), de: sampleXml() };
const check = async (xml, profile) => brief(checkRead(await readOne(xml), profile));
const TEXT = '<dc:type xsi:type="dcterms:DCMIType">Text</dc:type>';
const abstract = (text) =>
  `<dcterms:abstract xsi:type="ddb:contentISO639-2" lang="ger">${text}</dcterms:abstract>$&`;

test.each(['ch', 'de'])('what we deliver to %s has not even a warning', async (profile) => {
  expect(await check(SOUND[profile], profile)).toEqual([]);
});

// prettier-ignore
test.each([
  ['de',    'error publicationTypeNotFirst dc:type', /<dc:type.*/g, ''],
  ['ch de', 'error publicationTypeNotFirst dc:type', '<dc:type', `${TEXT}$&`],
  ['ch',    'error publicationTypeNotFirst dc:type', /<dc:type.*/, TEXT],
  ['de',    'warning contentTypeMissing dc:type', TEXT, ''],
  ['de',    'error typeContradictsLevel publicationType', 'PublType">PhDThesis', 'PublType">MasterThesis'],
  ['ch de', 'error mediaTypeInvalid mediaTypes.0', 'application/pdf', 'pdf'],
  ['de',    'error protectedFile useRestrictions.0.type', '</xMetaDiss:x', '<ddb:useRestrictionInfo ddb:type="print_prot"/>$&'],
  ['de',    'error protectedFile useRestrictions.0.type', '</xMetaDiss:x', '<ddb:useRestrictionInfo ddb:type="copy_prot"/>$&'],
  ['de',    'error checksumInvalid checksum.value', /(SHA256">)\w+/, '$1xyz'],
  ['ch de', 'error issuedInFuture dateIssued', '2026-01-15', '2062'],
  ['ch de', 'error mainTitleMissing dc:title', '<dc:title ', '$&ddb:type="translated" '],
  ['ch de', 'warning abstractHasLinks abstracts.0.text', '<dc:publisher', abstract('Mehr unter https://example.org/a.')],
  ['ch de', 'error folderInFileName files.0.name', 'fileName="', '$&teil/'],
  ['ch de', 'error driveInFolder files.0.directory', 'ddb:fileName', 'ddb:fileDirectory="C:\\a" $&'],
  ['ch de', 'error fileSizeInvalid files.0.size', '"1234"', '"1.2 MB"'],
  ['ch de', 'warning contactIdUnusual contactId', 'F0000-0000', 'x'],
  ['ch de', 'warning schemeMissing dc:language', ' xsi:type="dcterms:ISO639-2"', ''],
  ['ch de', 'error elementOutOfOrder dcterms:dateAccepted', /(<dcterms:dateAccepted.*)\s*(<dcterms:issued.*)/, '$2$1'],
  ['de',    'error subjectGroupUnknown dc:subject', '>610<', '>949.4<'],
  ['ch',    'warning keywordsInOne keywords', '<dc:publisher', '<dc:subject xsi:type="xMetaDiss:noScheme">Handel; Salz; Zoll</dc:subject>$&'],
  ['ch',    'warning keywordsInOne keywords', '<dc:publisher', '<dc:subject xsi:type="xMetaDiss:noScheme">Handel, Salz, Zoll</dc:subject>$&'],
  ['ch',    'warning notInSwissEdition dc:subject', 'dcterms:DDC', 'xMetaDiss:DDC-SG'],
  ['ch',    'warning notUsedInSwitzerland dc:publisher/@ddb:role', '<dc:publisher ', '$&ddb:role="Bibliothek" '],
  ['ch',    'warning notUsedInSwitzerland dc:rights', '<thesis:degree', '<dc:rights xsi:type="ddb:noScheme">©</dc:rights>$&'],
])('%s: %s', async (profiles, finding, sound, changed) => {
  for (const profile of profiles.split(' '))
    expect(await check(SOUND[profile].replace(sound, changed), profile)).toEqual([finding]);
});

test.each([
  '<img src="a.png"/>',
  '&lt;img src="a.png"&gt;',
  '<a href="a.html">hier</a>',
  '![a](a.png)',
])('an abstract with %s does not pass in silence', async (markup) => {
  expect(
    await check(SOUND.de.replace('<dc:publisher', abstract(`Salz ${markup}`)), 'de'),
  ).not.toEqual([]);
});

test('Switzerland takes a German URN only as a further identifier, where `convert` puts it', async () => {
  const german = SOUND.ch.replace(/urn:nbn:ch:[\w-]+/, 'urn:nbn:de:gbv:089-3321752945');
  expect(await check(german, 'ch')).toContain('error swissUrnRequired dc:identifier');
  const converted = writeRecord((await readOne(german)).record, 'xmetadiss');
  expect(converted).toMatch(/"urn:nbn">urn:nbn:ch:UNBEKANNT<.*"URN">urn:nbn:de:gbv/s);
  expect(await check(converted, 'ch')).toEqual(['warning urnNotSwiss urn']);
});

test.each([
  ['Nur für Mitarbeitende der NB', 'Nur für Mitarbeitende der NB'],
  ['Mitarbeitende der NB', 'Zugang beschränkt: Mitarbeitende der NB'],
])('the Swiss limit “%s” is not widened to the reading room', async (text, written) => {
  const { record } = await readOne(
    SOUND.ch.replace('kind="free"/>', `kind="domain">${text}</ddb:rights>`),
  );
  const xml = writeRecord(record, 'xmetadiss');
  expect(xml).toContain(`<ddb:rights ddb:kind="domain">${written}</ddb:rights>`);
  expect((await readOne(xml)).record.access).toEqual(record.access);
  for (const format of ['xmetadissplus', 'onb-qdc', 'marcxml', 'slb-mets']) {
    expect(writeRecord(record, format)).toContain(written);
    expect(writeRecord(record, format)).not.toMatch(/Lesesaal|Publikumsräume/);
  }
});

test('a remark that is no limit leaves the reading room named', () => {
  const xml = sampleXml({ access: { kind: 'readingRoom', note: 'Patent' } }, 'xmetadiss');
  expect(xml).toContain('>Nur im Lesesaal zugänglich. Patent<');
});

test('each library gets the subject groups of its own list', async () => {
  const groups = async (format) =>
    (await readOne(sampleXml({ subjectGroups: ['949.4', '914.3'] }, format))).record.subjectGroups;
  expect([await groups('xmetadiss'), await groups('xmetadissplus')]).toEqual([
    ['949.4', '910'],
    ['940', '914.3'],
  ]);
});

test('the Swiss 999 is no class, even beside a keyword', async () => {
  const xml = sampleXml({ keywords: ['Keller, Gottfried'] }, 'xmetadiss').replace('>610<', '>999<');
  expect((await readOne(xml)).record).toMatchObject({ subjectGroups: [], classifications: [] });
  expect(await check(xml, 'ch')).toEqual([]);
});

test('a correction’s date and several languages go out as each standard has them', () => {
  const written = ['xmetadiss', 'xmetadissplus-2.0', 'xmetadissplus', 'onb-qdc'].map((format) =>
    sampleXml({ datesModified: ['2026-02-01'], languages: ['ger', 'eng'] }, format)
      .match(/(?<=<(dcterms:modified|dc:language) [^>]*>)[^<]+/g)
      .join(' '),
  );
  expect(written).toEqual([
    'ger eng',
    '2026-02-01 ger eng',
    '2026-02-01 mul',
    '2026-02-01 ger eng',
  ]);
});
