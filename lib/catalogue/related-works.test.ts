import { expect, test } from 'vitest';
import { makeRecord } from '../record/schema';
import { relatedWorksOf } from './related-works';

test('papers are named once, whether by DOI, address or citation', () => {
  const { papers, data, others } = relatedWorksOf(
    makeRecord({
      relatedIdentifiers: [
        { relation: 'HasPart', type: 'DOI', value: '10.5555/a#1' },
        { relation: 'HasPart', type: 'DOI', value: '10.5555/B' },
        { relation: 'IsSupplementedBy', type: 'URN', value: 'urn:nbn:ch:bel-9596' },
      ],
      relations: [
        { type: 'hasPart', value: 'https://doi.org/10.5555/b' },
        { type: 'hasPart', value: 'Muster, A. (2020). Salz.' },
      ],
    }),
  );
  expect([...papers, ...data, ...others].map(({ address }) => address)).toEqual([
    'https://doi.org/10.5555/a%231',
    'https://doi.org/10.5555/b',
    'Muster, A. (2020). Salz.',
    'https://nbn-resolving.org/urn:nbn:ch:bel-9596',
  ]);
});
