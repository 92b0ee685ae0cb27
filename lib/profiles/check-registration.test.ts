import { describe, expect, test } from 'vitest';
import { brief } from '../../test/findings';
import { circumstances, draftRecord } from '../../test/records';
import { unknownFacts } from '../inspect/unknown-facts';
import { makeRecord } from '../record/schema';
import { checkRegistration } from './check-registration';

const check = (sketch, country) =>
  brief(checkRegistration(draftRecord(sketch), circumstances(country)));
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe.each(['ch', 'de', 'at'])('profile %s', (country) => {
  test('asks for nothing that approval assigns', () => expect(check({}, country)).toEqual([]));

  test('overlooks rows that were added and left empty', () => {
    const blank = {
      contributors: [{ role: 'advisor' }],
      abstracts: [{ language: 'eng' }],
      translations: [{}],
    };
    expect(check(blank, country)).toEqual([]);
  });

  test('overlooks an embargo date that is no longer in use', () => {
    expect(check({ access: { kind: 'open', until: 'some day' } }, country)).toEqual([]);
  });

  test.each([
    [{ title: {} }, 'error titleMissing title.text'],
    [{ title: { text: 'x'.repeat(2_001) } }, 'error textTooLong title.text'],
    [{ abstracts: [{ text: 'x'.repeat(50_001) }] }, 'error textTooLong abstracts.0.text'],
    [{ languages: [] }, 'error languageMissing languages.0'],
    [{ languages: ['xx'] }, 'error languageUnknown languages.0'],
    [
      { translations: [{ text: 'Salt' }] },
      'error translationLanguageMissing translations.0.language',
    ],
    [
      { translations: [{ subtitle: 'S', language: 'eng' }] },
      'error translationMissing translations.0.text',
    ],
    [
      { translations: [{ text: 'S', language: 'ger' }] },
      'warning translationInSameLanguage translations.0.language',
    ],
    [{ authors: [{}] }, 'error authorMissing authors.0.family'],
    [{ authors: [{}, { orcid: '0000-0002-1825-0097' }] }, 'error nameMissing authors.1.family'],
    [
      { authors: [{ given: 'A', family: 'M', orcid: '0000-0002-1825-0098' }] },
      'error orcidInvalid authors.0.orcid',
    ],
    [{ authors: [{ family: 'Sukarno' }] }, 'warning singleName authors.0.given'],
    [{ authors: [{ given: 'Jan', family: 'vries' }] }, 'warning nameInLowerCase authors.0.family'],
    [{ title: { text: 'CO<sub>2</sub>' } }, 'warning markupLeft title.text'],
    [{ keywords: ['TNF-\uF061'] }, 'warning signUnreadable keywords.0'],
    [{ title: { text: 'GROßE GLETSCHER IM WANDEL' } }, 'warning titleInCapitals title.text'],
    [{ authors: [{ given: 'J.R.', family: 'DUPONT' }] }, 'warning nameInCapitals authors.0.family'],
    [{ contributors: [{ given: 'E', family: 'M' }] }, 'error roleMissing contributors.0.role'],
    [{ levels: [] }, 'error levelMissing levels.0'],
    [{ dateAccepted: '' }, 'error dateAcceptedMissing dateAccepted'],
    [{ dateAccepted: '31.2.2025' }, 'error dateUnreadable dateAccepted'],
    [{ dateAccepted: '2026-01-16' }, 'error acceptedInFuture dateAccepted'],
    [{ dateSubmitted: '2025-08' }, 'error submittedAfterAccepted dateSubmitted'],
    [{ subjectGroups: ['611'] }, 'error subjectGroupUnknown subjectGroups'],
    [
      { abstracts: [{ text: 'a' }, { text: 'b' }] },
      'warning abstractLanguageRepeated abstracts.1.language',
    ],
    [{ suggested: ['title.text'] }, 'error suggestionUnconfirmed title.text'],
    [{ access: { kind: 'unknown' } }, 'error accessMissing access.kind'],
    [{ access: {} }, 'error accessMissing access.kind'],
    [
      { access: { kind: 'embargo', until: '2030', afterwards: 'open' } },
      'error embargoDateMissing access.until',
    ],
    [
      { access: { kind: 'embargo', until: '2026-01-14', afterwards: 'open' } },
      'error embargoInPast access.until',
    ],
    [
      { access: { kind: 'embargo', until: '2030-01-01' } },
      'error embargoOutcomeMissing access.afterwards',
    ],
    [{ licence: '' }, 'error licenceMissing licence'],
    [{ agreementAccepted: false }, 'error agreementMissing agreementAccepted'],
  ])('case %#: $1', (sketch, finding) => expect(check(sketch, country)).toEqual([finding]));

  test('wants a PDF among the files', () => {
    const files = [{ deliveryName: 'a.txt', size: 1, mediaType: 'text/plain', sha256: '0' }];
    expect(brief(checkRegistration(draftRecord(), { ...circumstances(country), files }))).toEqual([
      'error pdfMissing files',
    ]);
  });

  test('copes with a record that has nothing in it', () => {
    expect(brief(checkRegistration(makeRecord(), circumstances(country)))).toContain(
      'error titleMissing title.text',
    );
  });
});

test.each([
  [
    {
      translations: [
        { text: 'Salt', language: 'eng' },
        { text: 'Sel', language: 'fre' },
      ],
    },
    { ch: ['error onlyOneTranslation translations.1.text'], de: [] },
  ],
  [
    { subjectGroups: [] },
    {
      ch: ['warning subjectMissing subjectGroups'],
      de: ['error subjectGroupMissing subjectGroups'],
    },
  ],
  [{ grantors: [] }, { ch: ['error facultyMissing grantors.0.departments.0.name'], de: [] }],
  [{ keywords: many(9, (index) => `k${index}`) }, { ch: [], de: [] }],
  [
    { keywords: many(10, (index) => `k${index}`) },
    { ch: ['warning tooManySubjects keywords'], de: [] },
  ],
  [
    { subjectGroups: [], classifications: [{ scheme: 'DDC', value: '62' }] },
    { ch: [], de: [] },
  ],
  [{ authors: many(11, () => ({ given: 'A', family: 'M' })) }, { ch: [], de: [] }],
  [
    { contributors: many(11, () => ({ role: 'referee', given: 'A', family: 'M' })) },
    {
      ch: ['warning tooManyRepetitions contributors'],
      de: ['warning tooManyRepetitions contributors'],
    },
  ],
])('Switzerland and Germany, case %#', (sketch, expected) => {
  expect({ ch: check(sketch, 'ch'), de: check(sketch, 'de') }).toEqual(expected);
});

test('without a URN namespace, a German library must give a DOI or a handle', () => {
  const german = circumstances('de');
  const without = { ...german, institution: { ...german.institution, urnNamespace: '' } };
  expect(brief(checkRegistration(draftRecord(), without))).toContain('error noUrnNamespace doi');
  expect(checkRegistration(draftRecord({ doi: '10.1/x' }), without)).toEqual([]);
});

test('a thesis that was published as HTML may stay so in Switzerland, and only there', () => {
  const check = (country, wasPublished, deliveryName = 'thesis.html') => {
    const usual = circumstances(country);
    const files = [{ ...usual.files[0], deliveryName, mediaType: 'text/html' }];
    return brief(checkRegistration(draftRecord(), { ...usual, files, wasPublished }));
  };
  expect(check('ch', true)).toEqual([
    'warning thesisNotPdf files',
    'warning fileFormatOnlyAccepted files.0',
  ]);
  for (const findings of [check('ch', false), check('de', true), check('ch', true, 'data.csv')])
    expect(findings).toContain('error pdfMissing files');
});

test('a date of issue in the future is an error, unless an embargo may explain it', () => {
  const access = { kind: 'embargo', until: '2027-12-31', afterwards: 'open' };
  expect(check({ dateIssued: '2062' })).toEqual(['error issuedInFuture dateIssued']);
  expect(check({ dateIssued: '2028', access })).toEqual(['warning issuedInFuture dateIssued']);
  expect(check({ dateIssued: '2026' })).toEqual([]);
});

test.each([
  [false, ['warning pdfHasCv files.1']],
  [true, []],
])('a CV in a supplement that is closed (%s) gives %j', (isClosed, findings) => {
  const usual = circumstances('de');
  const facts = { ...unknownFacts('application/pdf'), cvPages: [2] };
  const supplement = {
    ...usual.files[0],
    name: 'cv.pdf',
    deliveryName: 'cv.pdf',
    sha256: 'c'.repeat(64),
    isSupplement: true,
    isClosed,
    facts,
  };
  const files = [usual.files[0], supplement];
  expect(brief(checkRegistration(draftRecord(), { ...usual, files }))).toEqual(findings);
});
