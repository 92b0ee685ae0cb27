import { checkRegistration } from '../../profiles/check-registration';
import { isError, type Finding } from '../../profiles/finding';
import type { Version } from '../../publication/versions';
import { accessOn } from '../../record/access';
import { contradictionsIn, withOneAccess } from '../../record/access-statements';
import { isSame } from '../../record/changes';
import type { Circumstances } from '../../record/complete';
import { valuesOf, type BulkField } from '../../record/gaps';
import type { ThesisRecord } from '../../record/schema';
import { statedLicences } from '../../record/stated-licences';
import { tidy } from '../../record/tidy';
import { saysOpen } from '../../record/values/access-wording';
import { excerpt } from '../../record/values/text';
import type { Thesis } from '../../theses/thesis';
import { withEdit, type BulkEdit } from './edit';

export type SkipReason =
  | 'otherState'
  | 'replaced'
  | 'unreadable'
  | 'same'
  | 'filled'
  | 'correctionPending'
  | 'otherLicence'
  | 'embargo'
  | 'saysClosed'
  | 'newError'
  | 'changedMeanwhile';

interface Skip {
  skipped: SkipReason;
  /** The record's own words that stand in the way. */
  statement?: string;
  finding?: Finding;
}

/** What an edit would do to one thesis. */
export interface Verdict extends Partial<Skip> {
  old: string[];
  /** More people would get its files. */
  opens?: boolean;
}

/** An approved thesis is judged by its published version. */
export function judge(
  thesis: Thesis & { isReplaced: boolean },
  version: Version | undefined,
  edit: BulkEdit,
  circumstances: Circumstances,
): Verdict {
  const { today } = circumstances;
  const { record } = version ?? thesis;
  const old = valuesOn(today, record, edit.field);
  if (thesis.state !== 'submitted' && thesis.state !== 'approved')
    return { old, skipped: 'otherState' };
  if (thesis.isReplaced) return { old, skipped: 'replaced' };
  if (thesis.unreadable || version?.unreadable) return { old, skipped: 'unreadable' };
  if (isSame(old, [edit.value])) return { old, skipped: 'same' };
  if (old.length > 0 && !edit.overwrites) return { old, skipped: 'filled' };
  if (version && !isSame(old, valuesOn(today, tidy(thesis.record), edit.field)))
    return { old, skipped: 'correctionPending' };

  // A correction in the making may say what the published record does not.
  const records = version ? [record, thesis.record] : [record];
  const skip =
    records.map((each) => objectionIn(each, edit, today)).find(Boolean) ??
    newError(record, edit, { ...circumstances, files: (version ?? thesis).files });
  return { old, ...(skip ?? { opens: opens(record, edit, today) }) };
}

function valuesOn(day: string, record: ThesisRecord, field: BulkField): string[] {
  return valuesOf({ ...record, access: accessOn(record.access, day) }, field);
}

function opens(record: ThesisRecord, { field, value }: BulkEdit, today: string): boolean {
  const opennessOf = (kind: string): number => ['campus', 'open'].indexOf(kind);
  const { kind } = withOneAccess(record, today).access;
  return field === 'access' && opennessOf(value) > opennessOf(kind);
}

/** What only a person who reads this very record may overrule. */
function objectionIn(record: ThesisRecord, edit: BulkEdit, today: string): Skip | undefined {
  const [licence] = edit.field === 'licence' ? statedLicences(record) : [];
  if (licence) return { skipped: 'otherLicence', statement: excerpt(licence.name) };
  if (edit.field !== 'access') return undefined;
  if (accessOn(record.access, today).kind === 'embargo') return { skipped: 'embargo' };
  if (!opens(record, edit, today)) return undefined;

  const [closure] = contradictionsIn(withEdit(record, { ...edit, value: 'open' }), today);
  // The note explains why access is limited, in words that no pattern may know.
  const { note } = record.access;
  const statement = closure?.text.trim() ?? (saysOpen(note) ? '' : note);
  return statement ? { skipped: 'saysClosed', statement: excerpt(statement) } : undefined;
}

/** Old errors stand in nobody's way. A new one could cost the record its offers. */
function newError(
  record: ThesisRecord,
  edit: BulkEdit,
  circumstances: Circumstances,
): Skip | undefined {
  const errorsOf = (checked: ThesisRecord): Finding[] =>
    checkRegistration(checked, circumstances).filter(isError);
  const after = errorsOf(withEdit(record, edit));
  const before = after.length > 0 ? errorsOf(record) : [];
  const finding = after.find(({ code }) => !before.some((known) => known.code === code));
  return finding && { skipped: 'newError', finding };
}
