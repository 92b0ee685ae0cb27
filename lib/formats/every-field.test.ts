import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fullRecord } from '../../test/full-record';
import { messages } from '../i18n/translator';
import { recordShape } from '../record/schema';
import { isBlank, leavesOf } from '../record/walk';

// These fail for a new field until it has all that it needs.

// XMetaDiss has no element for funders, and no format has one for these.
const OURS = [
  'hidesAbstract',
  'embargoReason',
  'messageToLibrary',
  'agreementAccepted',
  'suggested',
];

const namesIn = ({ item, fields = {} }) =>
  item
    ? namesIn(item)
    : Object.entries(fields).flatMap(([name, shape]) => [name, ...namesIn(shape)]);

test('the record that the writers and the reader are tested with fills every field', () => {
  const empty = Object.keys(fullRecord).filter((field) => isBlank(fullRecord[field]));
  expect(empty).toEqual(['funders', ...OURS]);
  const filled = new Set(leavesOf(fullRecord).flatMap(({ path }) => path.split('.')));
  expect(namesIn(recordShape).filter((name) => !filled.has(name))).toEqual([
    'funders',
    'grant',
    ...OURS,
  ]);
});

test('every field has a label', () => {
  expect(namesIn(recordShape).filter((name) => !messages.en.fields[name])).toEqual([]);
});

test('docs/reference/formats.md says where each field goes', () => {
  const page = readFileSync('docs/reference/formats.md', 'utf8');
  const unlisted = Object.keys(recordShape.fields).filter((name) => !page.includes(`\`${name}\``));
  expect(unlisted).toEqual(['publishPersonalDetails', ...OURS]);
});
