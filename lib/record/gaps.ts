import type { ThesisRecord } from './schema';
import { statedLicences } from './stated-licences';
import { subjectGroupsOf } from './subjects';
import { NO_SUBJECT_GROUP } from './values/ddc';

/** What records from another system often lack, and staff can set on many theses at once. */
export const bulkFields = ['faculty', 'subjectGroups', 'licence', 'access'] as const;

export type BulkField = (typeof bulkFields)[number];

/** What a record says of a field, wherever it says it. */
export function valuesOf(record: ThesisRecord, field: BulkField): string[] {
  const { grantors, licence, access } = record;
  switch (field) {
    case 'faculty':
      return [grantors[0]?.departments[0]?.name ?? ''].filter(Boolean);
    case 'subjectGroups':
      // Whether there is a group does not depend on the country.
      return subjectGroupsOf(record, 'de').filter((group) => group && group !== NO_SUBJECT_GROUP);
    case 'licence':
      return licence ? [licence] : statedLicences(record).map(({ name }) => name);
    case 'access':
      return access.kind && access.kind !== 'unknown' ? [access.kind] : [];
  }
}

export function gapsOf(record: ThesisRecord): BulkField[] {
  return bulkFields.filter((field) => valuesOf(record, field).length === 0);
}
