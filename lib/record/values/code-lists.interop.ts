import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { referenceFile } from '../../../test/reference';
import { subjectGroupsIn } from './ddc';
import { hasValidCheckDigit } from './urn';

const lines = (path) => readFileSync(referenceFile(path), 'utf8').trim().split('\n');

test('published URNs have the check digit that we compute', () => {
  const urns = lines('data/urns-with-valid-check-digit.txt').filter((line) =>
    line.startsWith('urn:'),
  );
  expect(urns).toHaveLength(109);
  expect(urns.filter((urn) => !hasValidCheckDigit(urn))).toEqual([]);
});

test('our subject groups are the national bibliography’s', () => {
  expect(subjectGroupsIn('de')).toEqual(
    lines('data/ddc-sachgruppen.tsv')
      .slice(1)
      .map((line) => line.split('\t')[0]),
  );
});
