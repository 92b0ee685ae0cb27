import { isThesis } from '../../record/is-thesis';
import type { ThesisRecord } from '../../record/schema';
import { filledRows, isBlank } from '../../record/walk';
import { error, type Finding } from '../finding';
import { checkOrganisation } from './organisations';

export function* degreeIsStated(record: ThesisRecord): Iterable<Finding> {
  if (!isThesis(record) && isBlank([record.grantors, record.disciplines, record.degreeNames]))
    return;
  if (record.levels.length === 0) yield error('levelMissing', 'levels.0');
  if (!record.dateAccepted) yield error('dateAcceptedMissing', 'dateAccepted');

  const grantors = filledRows(record.grantors, 'grantors');
  if (grantors.length === 0) yield error('grantorMissing', 'grantors');
  for (const { row, path } of grantors) yield* checkOrganisation(row, path);
}

export function* facultyIsNamed(record: ThesisRecord): Iterable<Finding> {
  if (isBlank(record.grantors[0]?.departments)) {
    yield error('facultyMissing', 'grantors.0.departments.0.name');
  }
}

/** DINI's types of thesis, each with the levels that it stands for. */
const LEVELS_OF_TYPE: [RegExp, RegExp][] = [
  [/^(doctoral|phd)thesis|^habil/i, /doctoral|habil/i],
  [/^masterthesis/i, /master|staats|diplom|liz|magister/],
  [/^bachelorthesis/i, /bachelor/],
];

export function* typeFitsLevel({
  publicationType: value,
  levels,
}: ThesisRecord): Iterable<Finding> {
  const fitting = LEVELS_OF_TYPE.find(([type]) => type.test(value))?.[1];
  if (
    fitting &&
    levels.length > 0 &&
    !levels.some((level) => level === 'other' || fitting.test(level))
  )
    yield error('typeContradictsLevel', 'publicationType', { value });
}
