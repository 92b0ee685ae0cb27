import { warning, type Finding } from '../profiles/finding';
import { recordShape, type ThesisRecord } from '../record/schema';
import { tidy } from '../record/tidy';
import { vocabularies, type Term, type Vocabulary } from '../record/values/vocabularies';
import { leavesOf, type Leaf } from '../record/walk';
import { ddcDivision } from './cataloguing';
import { descriptiveFormats, formats, type FormatName } from './formats';
import { sampleOf } from './sample';
import { listedLanguage, SEVERAL_LANGUAGES } from './xmetadiss/editions';

// No list says what a format holds: it would drift from the writer. The writer is asked instead.
// A value is lost if the output is the same without it, and changed if it is the same with a
// broader one.

/** Whether the output stays the same when a leaf is given this value. An empty one removes it. */
type IsSameWith = (value: string) => boolean;

type Broadening = (value: string) => string;
type Fate = 'kept' | 'lost' | Broadening;

/** A warning for each value that the format leaves out or says less exactly. Paths are in the tidy record. */
export function lossesIn(untidy: ThesisRecord, formatName: FormatName): Finding[] {
  if (!descriptiveFormats.includes(formatName)) return [];
  const record = tidy(untidy);
  const { title: format, write, capped } = formats[formatName];
  // A sample could not show what is left out for its number.
  const held = capped?.(record) ?? record;
  const heldPaths = new Set(leavesOf(held).map(({ path }) => path));
  // Every question costs a whole output, so they are put to a sample, and only once.
  const sample = sampleOf(held, recordShape);
  const context = { madeAt: new Date() };
  const outputOf = (value: unknown): string =>
    JSON.stringify(write(value as ThesisRecord, context));
  const output = outputOf(sample.value);
  const isSameAt = (keys: string[], value: string): boolean =>
    outputOf(replaced(sample.value, keys, value)) === output;
  const fateAt = (leaf: Leaf, keys: string[]): Fate => {
    // A role can cost a contributor the whole row. Removing just the role would bring the row back.
    const isRowLost = keys.at(-1) === 'role' && isSameAt(keys.slice(0, -1), '');
    return isRowLost ? 'lost' : fateOf(leaf, (value) => isSameAt(keys, value));
  };
  const fates = new Map<string, Fate>();

  return leavesOf(record)
    .filter((leaf) => saysSomething(leaf, record))
    .flatMap((leaf) => {
      const { path, value } = leaf;
      if (!heldPaths.has(path)) return warning('notInFormat', path, { format, value });
      const keys = sample.locate(path.split('.'));
      const fate = fates.get(keys.join('.')) ?? fateAt(leaf, keys);
      fates.set(keys.join('.'), fate);
      if (fate === 'kept') return [];
      if (fate === 'lost') return warning('notInFormat', path, { format, value });
      return warning('changedInFormat', path, { format, value, written: fate(value) });
    });
}

/** Consents are for us alone. That a text is in the thesis's language, or an address a URI, is plain. */
function saysSomething({ path, shape, value }: Leaf, { languages }: ThesisRecord): boolean {
  if (shape.kind === 'flag') return false;
  if (path.endsWith('.language')) return value !== languages[0];
  return !(path.endsWith('.scheme') && value === 'URI');
}

function fateOf(leaf: Leaf, isSameWith: IsSameWith): Fate {
  const other = counterexample(leaf);
  if (isSameWith('') && (other === undefined || isSameWith(other))) return 'lost';
  const { value } = leaf;
  return (
    broadenings(leaf).find((broaden) => broaden(value) !== value && isSameWith(broaden(value))) ??
    'kept'
  );
}

/** What writers assume when the record is silent. */
const IMPLIED: { [Name in Vocabulary]?: Term<Name> } = {
  level: 'other',
  access: 'unknown',
  accessAfterEmbargo: 'readingRoom',
  titleType: 'other',
  personIdType: 'OtherID',
  contentType: 'Text',
  version: 'publishedVersion',
  relation: 'relation',
  relatedIdentifierType: 'other',
  coverageType: 'coverage',
  identifierType: 'other',
  serverAccess: 'unknown',
  licenceType: 'otherScheme',
  restrictionType: 'other',
};

/** An implied or repeated value can be removed unnoticed and still be there. Another one would show. */
function counterexample({ shape, value }: Leaf): string | undefined {
  if (shape.kind === 'date') return `1000${value.slice(4)}`;
  if (shape.kind !== 'choice') return `?${value}`;
  const terms: readonly string[] = vocabularies[shape.vocabulary];
  return value === IMPLIED[shape.vocabulary] ? terms.find((term) => term !== value) : undefined;
}

function broadenings({ path, shape }: Leaf): Broadening[] {
  if (path.startsWith('levels.')) return [() => 'other', (level) => BROADER_LEVELS[level] ?? level];
  if (path.startsWith('subjectGroups.')) return [ddcDivision];
  if (path.startsWith('languages.')) return [() => SEVERAL_LANGUAGES];
  if (shape.kind === 'language') return [(code) => listedLanguage(1.3, code)];
  if (shape.kind === 'date') return [(date) => date.slice(0, 4)];
  return [];
}

const BROADER_LEVELS: Partial<Record<string, Term<'level'>>> = {
  habilitation: 'doctoral',
  postDoctoral: 'doctoral',
  staatsexamen: 'master',
  diplom: 'master',
  lizentiat: 'master',
  magister: 'master',
};

function replaced(whole: unknown, [key, ...rest]: string[], value: string): unknown {
  if (key === undefined) return value;
  const part = replaced((whole as Record<string, unknown>)[key], rest, value);
  if (!Array.isArray(whole)) return { ...(whole as object), [key]: part };
  return whole.with(Number(key), part).filter(Boolean);
}
