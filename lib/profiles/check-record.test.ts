import { describe, expect, test } from 'vitest';
import { brief } from '../../test/findings';
import { fullRecord } from '../../test/full-record';
import { deliveredRecord } from '../../test/records';
import { makeRecord } from '../record/schema';
import { checkRecord } from './check-record';

const PROFILES = ['ch', 'de', 'at'];
const many = (count, item) => Array.from({ length: count }, () => item);
const author = (details) => ({ authors: [{ given: 'A', family: 'M', ...details }] });
const file = { name: 'a.pdf', id: 'f1' };
const place = { value: 'Bern' };

test.each(['ch', 'de'])('a record that uses every element has no error for %s', (profile) => {
  expect(brief(checkRecord(fullRecord, profile))).toEqual([
    'warning singleName contributors.1.given',
  ]);
});

// Each row: the profiles that object, the one finding that they make, and what was changed.
// prettier-ignore
describe.each([
  ['ch de at', 'error birthPlaceAndOrigin authors.0.birthPlace.value', author({ birthPlace: place, nativePlaces: [place] })],
  ['ch de at', 'error tooManyRepetitions authors.0.nativePlaces', author({ nativePlaces: many(4, place) })],
  ['ch de at', 'warning titleInName authors.0.given', author({ given: 'Prof. Dr Anna' })],
  ['ch de at', 'warning titleInName authors.0.family', author({ given: 'Dre Drago', family: 'Muster, PhD' })],
  ['ch de at', 'error nameAndOrganisation authors.0.organisation', author({ organisation: 'Verein' })],
  ['ch de at', 'error nameMissing authors.0.otherNames.0.family', author({ otherNames: [{ prefix: 'von' }] })],
  ['ch de at', 'error organisationPlaceMissing authors.0.affiliations.0.places', author({ affiliations: [{ name: 'U' }] })],
  ['ch de at', 'error organisationNameMissing authors.0.affiliations.0.name', author({ affiliations: [{ places: ['Bern'] }] })],
  ['ch de at', 'error publicationIncomplete authors.0.publications.0.issued', author({ publications: [{ title: 'T' }] })],
  ['ch de at', 'error publicationIncomplete authors.0.publications.0.title', author({ publications: [{ issued: '2020' }] })],
  ['ch de at', 'error facultyMissing authors.0.affiliations.0.departments.0.name', author({ affiliations: [{ name: 'U', places: ['Bern'], departments: [{ places: ['Bern'] }] }] })],
  ['ch de at', 'error notUriText identifiers.0.value', { identifiers: [{ value: '100% sicher' }] }],
  ['ch de at', 'error notUriText authors.0.note.value', author({ note: { value: '100% sicher' } })],
  ['ch de at', 'error urlInvalid authors.0.homePages.0.value', author({ homePages: [{ value: 'my page' }] })],
  ['ch de at', 'error mediaTypeNotListed authors.0.note.mediaType', author({ note: { value: 'x', mediaType: 'html' } })],
  ['ch de at', 'error emailInvalid authors.0.emails.0', author({ emails: ['nobody'] })],
  ['ch de at', 'error bornAfterThesis authors.0.birthDate', author({ birthDate: '2026' })],
  ['ch de at', 'error modifiedBeforeCreated datesModified', { dateCreated: '2025', datesModified: ['2024'] }],
  ['ch de at', 'warning createdLate dateCreated', { dateCreated: '2025-08' }],
  ['ch de at', 'warning issuedBeforeAccepted dateIssued', { dateIssued: '2024' }],
  ['ch de at', 'error urnCheckDigit urn', { urn: 'urn:nbn:ch:bel-14403' }],
  ['ch de at', 'error urnInvalid urn', { urn: 'urn:isbn:1' }],
  ['ch de at', 'error doiInvalid doi', { doi: '11.1/x' }],
  ['ch de at', 'error handleInvalid handle', { handle: 'x' }],
  ['ch de at', 'error isbnInvalid sources.0.value', { sources: [{ scheme: 'ISBN', value: '978-3-16-148410-1' }] }],
  ['ch de at', 'warning isbnAsIdentifier identifiers.0.value', { identifiers: [{ type: 'ISBN', value: '978-3-16-148410-0' }] }],
  ['ch de at', 'error relatedIdentifierIncomplete relatedIdentifiers.0.relation', { relatedIdentifiers: [{ type: 'DOI', value: '10.1/x' }] }],
  ['ch de',    'error publisherMissing publishers', { publishers: [] }],
  ['ch',       'error publisherAddressMissing publishers.0.address.value', { publishers: [{ name: 'B', places: ['Bern'] }] }],
  ['ch de',    'error fileCountMissing fileCount', { fileCount: 'one' }],
  ['ch',       'error fileCountMissing fileCount', { fileCount: '' }],
  ['ch de',    'error fileIdNotUnique files.0.id', { files: [{ name: 'a.pdf' }] }],
  ['ch de',    'error fileNameNotUnique files.1.name', { fileCount: '2', files: [file, { ...file, id: 'f2' }] }],
  ['ch de',    'error characterSetUnknown files.0.characterSet', { files: [{ ...file, characterSet: 'UTF-16' }] }],
  ['ch de',    'error checksumTypeMissing checksum.type', { checksum: { value: 'ab' } }],
  ['ch de',    'warning tooManyRepetitions relations', { relations: [...many(11, { type: 'hasPart', value: 'x' }), ...many(10, { type: 'requires', value: 'x' })] }],
  ['ch de',    'warning tooManyRepetitions otherTitles', { otherTitles: many(10, { type: 'other', text: 'x' }) }],
  ['ch de',    'warning tooManyRepetitions identifiers', { identifiers: many(10, { value: 'x' }) }],
  ['ch de',    'warning tooManyRepetitions authors.0.professions', author({ professions: many(11, place) })],
  ['ch de',    'warning countryNotListed authors.0.country', author({ country: 'RS' })],
  ['ch de',    'warning languageNotListed languages.0', { languages: ['cnr'] }],
  ['ch',       'warning languageNotListed languages.0', { languages: ['gsw'] }],
  ['ch',       'error contactIdMissing contactId', { contactId: '' }],
  ['ch',       'error contactEmailMissing servers', { servers: [] }],
  ['ch',       'error urlMissing url', { url: '' }],
  ['ch',       'error filesMissing files', { files: [], fileCount: '0' }],
  ['ch',       'error mediaTypeMissing mediaTypes', { mediaTypes: [] }],
  ['ch',       'warning urnLeftToLibrary urn', { urn: 'urn:nbn:ch:UNBEKANNT', doi: '10.1/x' }],
  ['ch',       'warning fileFormatOnlyAccepted files.0', { files: [{ ...file, name: 'a.TeX' }] }],
  ['ch',       'warning fileFormatNotListed files.0', { files: [{ ...file, name: 'a.xlsx' }] }],
  ['ch',       'warning editorNotInSwissEdition contributors.0.role', { contributors: [{ role: 'editor', given: 'A', family: 'M' }] }],
  ['de at',    'error dateIssuedMissing dateIssued', { dateIssued: '' }],
  ['de',       'error transferMissing transferUrls', { transferUrls: [] }],
  ['de',       'error publicationTypeUnknown publicationType', { publicationType: 'Dissertation' }],
  ['de',       'error protectedFile useRestrictions.0.type', { useRestrictions: [{ type: 'passwd', value: 'x' }] }],
  ['at',       'error subjectGroupNotNumeric subjectGroups', { subjectGroups: ['B'] }],
  ['at',       'error notRepeatable contentTypes.1', { contentTypes: ['Text', 'Sound'] }],
  ['at',       'error notRepeatable tablesOfContents.1', { tablesOfContents: many(2, { text: 'x' }) }],
  ['de',       'error typeContradictsLevel publicationType', { publicationType: 'MasterThesis' }],
  ['de',       'error protectedFile useRestrictions.0.type', { useRestrictions: [{ type: 'print_prot', value: 'x' }] }],
  ['ch de',    'warning abstractHasLinks abstracts.0.text', { abstracts: [{ text: 'Siehe https://example.org/a' }] }],
  ['ch',       'warning keywordsInOne keywords', { keywords: ['Handel; Salz; Zoll', 'Muster, Anna'] }],
  ['ch',       'warning urnNotSwiss urn', { urn: 'urn:nbn:de:gbv:089-3321752945' }],
  ['ch',       'warning thesisNotPdf files', { mediaTypes: ['text/html'] }],
  ['de at',    'error subjectGroupMissing subjectGroups', { subjectGroups: [], classifications: [{ scheme: 'DDC', value: '999' }] }],
])('%s: %s', (objecting, finding, changes) => {
  test.each(PROFILES)('%s', (profile) => {
    const record = makeRecord({ ...deliveredRecord({}, profile), ...changes });
    expect(brief(checkRecord(record, profile))).toEqual(objecting.includes(profile) ? [finding] : []);
  });
});

test('a file that is counted but not described stops only Switzerland', () => {
  const check = (profile) =>
    brief(checkRecord(makeRecord({ ...deliveredRecord({}, profile), fileCount: '2' }), profile));
  expect(PROFILES.map(check)).toEqual([
    ['error fileCountDiffers fileCount'],
    ['warning fileCountDiffers fileCount'],
    [],
  ]);
});

test('the DNB wants one persistent identifier, of whichever kind', () => {
  const check = (changes) =>
    brief(checkRecord(makeRecord({ ...deliveredRecord({}, 'de'), urn: '', ...changes }), 'de'));
  expect(check({})).toEqual(['error identifierMissing urn']);
  expect([check({ doi: '10.1/x' }), check({ handle: '1/2' })]).toEqual([[], []]);
});

test('the ÖNB wants an address, for which a URN or a DOI will do', () => {
  const check = (changes) =>
    brief(checkRecord(makeRecord({ ...deliveredRecord({}, 'at'), url: '', ...changes }), 'at'));
  expect(check({ urn: '' })).toEqual(['error urlMissing url']);
  expect([check({}), check({ urn: '', doi: '10.1/x' })]).toEqual([[], []]);
});

test('an article needs no degree for the DNB, and is no thesis for Switzerland', () => {
  const article = makeRecord({
    ...deliveredRecord(),
    publicationType: 'article',
    levels: [],
    grantors: [],
    dateAccepted: '',
  });
  expect(checkRecord(article, 'de')).toEqual([]);
  expect(brief(checkRecord(article, 'ch'))).toContain('error notAThesis publicationType');
  expect(brief(checkRecord({ ...article, publicationType: 'PhDThesis' }, 'de'))).toContain(
    'error grantorMissing grantors',
  );
});
