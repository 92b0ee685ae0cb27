import * as z from 'zod';
import { parseInput } from '../../platform/input';
import { withFields } from '../../record/changes';
import { bulkFields, type BulkField } from '../../record/gaps';
import type { Institution } from '../../record/institution';
import type { ThesisRecord } from '../../record/schema';
import { subjectGroupCodes } from '../../record/values/code-lists';
import { vocabularies, type Term } from '../../record/values/vocabularies';

/** One value for one field of many theses. */
export interface BulkEdit {
  field: BulkField;
  value: string;
  /** Without this, only a thesis that lacks a value gets it. */
  overwrites: boolean;
}

/** An embargo is no choice here, because its end is each thesis's own. */
export function choicesOf({
  faculties,
  campusAddresses,
}: Institution): Record<BulkField, readonly string[]> {
  return {
    faculty: faculties,
    subjectGroups: subjectGroupCodes,
    licence: vocabularies.licence,
    access: ['open', ...(campusAddresses.length > 0 ? ['campus'] : []), 'readingRoom'],
  };
}

export function parseEdit(typed: unknown, institution: Institution): BulkEdit {
  const schema = z
    .object({ field: z.enum(bulkFields), value: z.string(), overwrites: z.boolean() })
    .refine(({ field, value }) => choicesOf(institution)[field].includes(value), {
      path: ['value'],
    });
  return parseInput(schema, typed);
}

export function withEdit(record: ThesisRecord, { field, value }: BulkEdit): ThesisRecord {
  switch (field) {
    case 'faculty': {
      const [grantor, ...others] = record.grantors;
      const [faculty, ...institutes] = grantor?.departments ?? [];
      const departments = [{ ...faculty, name: value }, ...institutes];
      return withFields(record, { grantors: [{ ...grantor, departments }, ...others] });
    }
    case 'subjectGroups':
      return withFields(record, { subjectGroups: [value] });
    case 'licence':
      return withFields(record, { licence: value as Term<'licence'> });
    case 'access':
      return withFields(record, { access: { ...record.access, kind: value as Term<'access'> } });
  }
}
