import { makeRecord, type RecordField, type RecordSketch, type ThesisRecord } from './schema';
import { isContainer } from './walk';

/** Both records must have come out of the schema, which gives them the same keys. */
export function changedFields(before: ThesisRecord, after: ThesisRecord): RecordField[] {
  return (Object.keys(after) as RecordField[]).filter(
    (field) => !isSame(before[field], after[field]),
  );
}

export function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (!isContainer(one) || !isContainer(other) || one.length !== other.length) return false;
  for (const key in one) if (!isSame(one[key], other[key])) return false;
  return true;
}

export function pickFields(record: ThesisRecord, fields: RecordField[]): Partial<ThesisRecord> {
  return Object.fromEntries(fields.map((field) => [field, record[field]]));
}

/** The record with some fields replaced. Only those are parsed, however large the others are. */
export function withFields(record: ThesisRecord, fields: RecordSketch): ThesisRecord {
  return { ...record, ...pickFields(makeRecord(fields), Object.keys(fields) as RecordField[]) };
}
