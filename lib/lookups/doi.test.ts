import { expect, test } from 'vitest';
import { isAgency } from './doi';

test.each([
  ['https://api.crossref.org/v1/works/x', true],
  ['https://data.crosscite.org/x', true],
  ['https://data.crosscite.org:8443/x', false],
  ['https://crossref.org.example.org/x', false],
  ['https://example.org/crossref.org', false],
])('%s is an agency’s address: %s', (address, verdict) => {
  expect(isAgency(new URL(address))).toBe(verdict);
});
