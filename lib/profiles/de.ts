import type { ThesisRecord } from '../record/schema';
import { languagesMissingFromNewList } from '../record/values/code-lists';
import { filledRows } from '../record/walk';
import { commonToXMetaDiss } from './common';
import { error, type Finding, type Rule } from './finding';
import { subjectGroupIsChosen } from './rules/content';
import { issueIsDated } from './rules/dates';
import { typeFitsLevel } from './rules/degree';
import { filesAreCounted } from './rules/files';
import { hasPersistentIdentifier } from './rules/identifiers';
import { codesAreListed, publicationTypeIsListed } from './rules/values';

/** The German National Library: XMetaDissPlus, and what its pages ask of a deposit. */
export const de: Rule[] = [
  ...commonToXMetaDiss,
  filesAreCounted({ isRequired: false }),
  subjectGroupIsChosen,
  issueIsDated,
  publicationTypeIsListed,
  typeFitsLevel,
  codesAreListed(languagesMissingFromNewList),
  deposit,
];

function* deposit(record: ThesisRecord): Iterable<Finding> {
  if (!hasPersistentIdentifier(record)) yield error('identifierMissing', 'urn');
  if (record.transferUrls.length === 0) yield error('transferMissing', 'transferUrls');
  for (const { row, path } of filledRows(record.useRestrictions, 'useRestrictions')) {
    if (row.type && row.type !== 'other') yield error('protectedFile', `${path}.type`);
  }
}
