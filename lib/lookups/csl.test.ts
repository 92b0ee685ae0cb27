import { expect, test } from 'vitest';
import { citationOf, cslWork } from './csl';

const authors = (count) => Array.from({ length: count }, (_, index) => ({ family: `M${index}` }));

test.each([
  [{ title: 'Salt?' }, 'Salt?'],
  [
    { title: ['Salt'], subtitle: ['A study'], issued: { 'date-parts': [['2020']] } },
    'Salt: A study (2020).',
  ],
  [{ title: 'Salt', author: null, issued: { 'date-parts': [[null]] }, volume: {} }, 'Salt.'],
  [{ title: 'Salt', author: authors(900) }, 'M0; M1; M2; M3; M4; M5 et al. Salt.'],
  [
    { title: 'Data', author: [{ literal: 'Salt Lab' }], publisher: 'Archive' },
    'Salt Lab. Data. Archive.',
  ],
  [
    {
      title: 'Sa\u0000lt',
      author: [{ given: 'J.', 'non-dropping-particle': 'de', family: 'Vries' }],
      'container-title': ['Examples'],
      volume: 7,
      'article-number': 'e12',
    },
    'de Vries, J. Salt. Examples, 7, e12.',
  ],
])('case %#', (work, citation) => {
  expect(citationOf(cslWork.parse(work))).toBe(citation);
});
