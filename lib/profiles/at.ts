import type { ThesisRecord } from '../record/schema';
import { isNumbered, withNumberedGroup } from '../record/subjects';
import { filledRows } from '../record/walk';
import { common } from './common';
import { error, type Finding, type Rule } from './finding';
import { issueIsDated } from './rules/dates';

/** The Austrian National Library: its table of Qualified Dublin Core. */
export const at: Rule[] = [...common, issueIsDated, obligatoryFields, nonRepeatableFields];

function* obligatoryFields(record: ThesisRecord): Iterable<Finding> {
  if (!withNumberedGroup(record).some(isNumbered)) {
    yield error(
      record.subjectGroups.length > 0 ? 'subjectGroupNotNumeric' : 'subjectGroupMissing',
      'subjectGroups',
    );
  }
  if (!record.url && !record.urn && !record.doi) yield error('urlMissing', 'url');
}

function* nonRepeatableFields(record: ThesisRecord): Iterable<Finding> {
  const identifiers = filledRows(record.identifiers, 'identifiers');
  const lists = [
    filledRows(record.tablesOfContents, 'tablesOfContents'),
    filledRows(record.contentTypes, 'contentTypes'),
    identifiers.filter(({ row }) => row.type === 'ISBN'),
    identifiers.filter(({ row }) => row.type === 'ISSN'),
  ];
  for (const [, second] of lists) {
    if (second) yield error('notRepeatable', second.path);
  }
}
