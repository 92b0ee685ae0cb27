import { expect, test } from 'vitest';
import { withoutPrivateDetails } from './private-details';
import { makeRecord } from './schema';
import { toSketch } from './walk';

test('personal details leave only with consent', () => {
  const authors = [
    {
      family: 'M',
      birthDate: '1990',
      birthPlace: { value: 'Bern' },
      emails: ['m@example.org'],
      address: { value: 'Weg 1' },
    },
  ];
  expect(toSketch(withoutPrivateDetails(makeRecord({ authors }))).authors).toEqual([
    { family: 'M' },
  ]);
  expect(
    toSketch(withoutPrivateDetails(makeRecord({ authors, publishPersonalDetails: true }))).authors,
  ).toEqual(authors);
});
