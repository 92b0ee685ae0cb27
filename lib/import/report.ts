import { BYTE_ORDER_MARK, csvLine } from '../formats/csv';
import type { Translator } from '../i18n/translator';
import type { Finding } from '../profiles/finding';
import { referenceOf } from '../record/values/reference';
import type { ImportOutcome } from './result';

/** What is kept of a record's result. */
export interface ReportRow {
  /** Its OAI identifier, or its file and line. */
  place: string;
  outcome: ImportOutcome;
  thesisId?: number | null;
  title: string;
  causes: Finding[];
}

export interface Cause {
  key: string;
  /** Of records. */
  count: number;
  example: Finding;
}

/** A file can be refused for many reasons, and each is a cause of its own. */
export function causeKeyOf({ code, params }: Finding): string {
  return params?.kind ? `${code} (${params.kind})` : code;
}

/** Counts rows by outcome and by cause, and keeps none. */
export class Report {
  readonly outcomes = new Map<ImportOutcome, number>();
  private readonly byKey = new Map<string, Cause>();

  add({ outcome, causes }: Pick<ReportRow, 'outcome' | 'causes'>): void {
    this.outcomes.set(outcome, (this.outcomes.get(outcome) ?? 0) + 1);
    for (const [key, example] of new Map(causes.map((cause) => [causeKeyOf(cause), cause]))) {
      const cause = this.byKey.get(key) ?? { key, count: 0, example };
      this.byKey.set(key, { ...cause, count: cause.count + 1 });
    }
  }

  /** The commonest first. */
  get causes(): Cause[] {
    return [...this.byKey.values()].sort((one, other) => other.count - one.count);
  }
}

export const CSV_HEAD =
  BYTE_ORDER_MARK + csvLine(['record', 'outcome', 'reference', 'title', 'causes', 'details'], ',');

export function csvRow(
  { place, outcome, thesisId, title, causes }: ReportRow,
  t: Translator,
): string {
  const keys = [...new Set(causes.map(causeKeyOf))].join('; ');
  const details = causes.map(({ code, params }) => t(`findings.${code}`, params)).join(' | ');
  return csvLine(
    [place, outcome, thesisId ? referenceOf(thesisId) : '', title, keys, details],
    ',',
  );
}
