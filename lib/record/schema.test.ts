import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../test/fuzz';
import { makeRecord } from './schema';
import { sections } from './sections';
import { toSketch } from './walk';

test('cleans an abstract that was pasted from a PDF', () => {
  const pasted = '\uFEFF  E\uFB03zient\u000Bund \uFFFEgru\u0308nd\u00ADlich\uD800 \r\n\r\n𝛼\u0000 ';
  expect(makeRecord({ abstracts: [{ text: pasted }] }).abstracts[0].text).toBe(
    'Effizient\nund gründlich\n\n𝛼',
  );
  expect(makeRecord({ title: { text: pasted } }).title.text).toBe('Effizient und gründlich 𝛼');
});

test('cleaning twice is the same as cleaning once, or every save would look like a change', () => {
  const pieces = fc.constantFrom(
    ' ',
    '\n',
    '\t',
    '\u00A0',
    '\u0308',
    'u',
    '\u00AD',
    '\uFB01',
    '\uD835',
    '\uDEFC',
    '\0',
    'www.',
    'doi:',
    '10.1/',
    'urn:nbn:CH:',
    '%3A',
    '<a@b.c>',
    'ß',
    '2025',
  );
  fc.assert(
    fc.property(fc.string({ unit: pieces }), (typed) => {
      const once = makeRecord({
        title: { text: typed, language: typed },
        abstracts: [{ text: typed }],
        authors: [{ orcid: typed, emails: [typed], country: typed, birthDate: typed }],
        urn: typed,
        doi: typed,
        url: typed,
      });
      expect(makeRecord(once)).toEqual(once);
    }),
    runs(500),
  );
});

test('keeps what it cannot read, for the candidate to mend', () => {
  const record = makeRecord({
    dateAccepted: 'im Sommer',
    authors: [{ orcid: '0000-12' }],
    languages: ['deu', 'de-CH', 'xx'],
  });
  expect(record).toMatchObject({
    dateAccepted: 'im Sommer',
    authors: [{ orcid: '0000-12' }],
    languages: ['ger', 'xx'],
  });
});

test('is stored without its empty values, and comes back the same', () => {
  const record = makeRecord({ title: { text: 'T' }, authors: [{}, { family: 'M' }] });
  expect(toSketch(record)).toEqual({ title: { text: 'T' }, authors: [{}, { family: 'M' }] });
  expect(makeRecord(toSketch(record))).toEqual(record);
});

test('every field belongs to exactly one section', () => {
  expect(Object.values(sections).flat().sort()).toEqual(Object.keys(makeRecord()).sort());
});
