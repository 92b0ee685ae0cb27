import type { Classification, ThesisRecord } from '../../record/schema';
import { isIsbn } from '../../record/values/identifiers';
import { licenceUrl, type Term } from '../../record/values/vocabularies';
import { accessStatement, isRestricted, joined, labelled, LEVEL_NAMES } from '../cataloguing';
import { termAndNumber } from '../headings';
import { lacksTitle, splitOffSeries } from '../series';
import { publicationYear } from './control';
import { field, fields, notes, type Field } from './fields';
import { gndLink, nameFields } from './names';
import { titleFields } from './titles';

/** The data fields that say what the thesis is, whichever library catalogues it. */
export function descriptiveFields(record: ThesisRecord, hasMainEntry: boolean): Field[] {
  const { licence } = record;
  return [
    ...record.identifiers.map(identifier),
    ...languages(record),
    ...fields('082', '74', record.subjectGroups, ['2', '23sdnb']),
    ...nameFields(record, hasMainEntry),
    ...titleFields(record, hasMainEntry),
    ...imprints(record),
    ...fields('300', '  ', record.extents),
    field('336', '  ', ['b', 'txt'], ['2', 'rdacontent']),
    field('337', '  ', ['b', 'c'], ['2', 'rdamedia']),
    field('338', '  ', ['b', 'cr'], ['2', 'rdacarrier']),
    ...notes('500', '  ', record.acceptanceNotes),
    ...thesisNotes(record),
    ...notes(
      '505',
      '8 ',
      record.tablesOfContents.map(({ text }) => text),
    ),
    accessNote(record.access),
    ...fields('516', '  ', record.mediaTypes),
    ...notes(
      '520',
      '3 ',
      record.abstracts.map(({ text }) => text),
    ),
    ...notes('524', '  ', record.citations),
    ...record.funders.map(({ name, grant }) => field('536', '  ', ['a', name], ['c', grant])),
    field('540', '  ', ['a', licenceName(licence)], ['u', licence && licenceUrl(licence)]),
    ...notes('540', '  ', [
      ...record.rightsStatements,
      ...record.otherLicences.map(({ value }) => value),
    ]),
    ...record.classifications.map(classification),
    ...fields('653', '  ', record.keywords),
    ...record.coverage.map(({ type, value }) =>
      field('653', ` ${COVERAGE_TYPES[type] ?? ' '}`, ['a', value]),
    ),
    ...record.sources.map(source),
    ...splitOffSeries(record.relations).others.map(relation),
    ...record.relatedIdentifiers.map(({ relation, type, value }) =>
      field('787', '08', ['i', relation], ['o', labelled(type, value)]),
    ),
    field('856', '40', ['u', record.url]),
  ];
}

const COVERAGE_TYPES: Partial<Record<string, string>> = { temporal: '4', spatial: '5' };

function bareIsbn(isbn: string): string {
  return isbn.toUpperCase().replace(/[^\dX]/g, '');
}

function identifier({ type, value }: ThesisRecord['identifiers'][number]): Field {
  if (type === 'ISBN')
    return field('020', '  ', isIsbn(value) ? ['a', bareIsbn(value)] : ['z', value]);
  if (type === 'ISSN') return field('022', '  ', ['a', value]);
  if (type.startsWith('URL')) return field('856', '4 ', ['u', value]);
  return field('024', '8 ', ['a', value], ['q', type !== 'other' && type]);
}

/** The source is named because MARC's own list of languages lacks a few of ISO's. */
function languages({ languages, abstracts, tablesOfContents }: ThesisRecord): Field[] {
  const coded = (code: string, values: string[]): [string, string][] =>
    [...new Set(values)].map((value) => [code, value]);
  if (languages.length === 0) return [];
  return [
    field(
      '041',
      ' 7',
      ...coded('a', languages),
      ...coded(
        'b',
        abstracts.map(({ language }) => language),
      ),
      ...coded(
        'f',
        tablesOfContents.map(({ language }) => language),
      ),
      ['2', 'iso639-2b'],
    ),
  ];
}

function imprints(record: ThesisRecord): Field[] {
  const publishers = record.publishers.length > 0 ? record.publishers : record.grantors.slice(0, 1);
  const year = publicationYear(record);
  if (publishers.length === 0) return [field('264', ' 1', ['c', year])];
  return publishers.map(({ name, places }) =>
    field(
      '264',
      ' 1',
      ['a', places.length > 0 && `${places.join(' ; ')} :`],
      ['b', name && year ? `${name},` : name],
      ['c', year],
    ),
  );
}

/** 502, once for each university that grants the degree. */
function thesisNotes({
  levels,
  grantors,
  dateAccepted,
  degreeNames,
  disciplines,
}: ThesisRecord): Field[] {
  const universities = grantors.length > 0 ? grantors.map(({ name }) => name) : [''];
  return universities.map((university) =>
    field(
      '502',
      '  ',
      ['b', levels.map((level) => LEVEL_NAMES[level]).join(', ')],
      ['c', university],
      ['d', dateAccepted.slice(0, 4)],
      ['g', joined(', ', ...degreeNames, ...disciplines)],
    ),
  );
}

function accessNote(access: ThesisRecord['access']): Field {
  const restriction = access.kind === 'open' ? '0' : isRestricted(access) ? '1' : ' ';
  return field('506', `${restriction} `, ['a', accessStatement(access)]);
}

function licenceName(licence: ThesisRecord['licence']): string {
  return licence === 'reserved'
    ? 'Alle Rechte vorbehalten'
    : licence.toUpperCase().replace('-', ' ');
}

const SUBJECT_FIELDS: Partial<
  Record<Term<'subjectScheme'> | '', [tag: string, indicators: string]>
> = {
  LCC: ['050', ' 4'],
  NLM: ['060', ' 4'],
  UDC: ['080', '  '],
  DDC: ['082', '04'],
  LCSH: ['650', ' 0'],
  MESH: ['650', ' 2'],
  '': ['653', '  '],
};

function classification(row: Classification): Field {
  const { scheme, value } = row;
  const { term, gnd } = termAndNumber(row);
  if (scheme === 'GND' || (gnd && (scheme === 'SWD' || !scheme)))
    return field('650', ' 7', ['a', term], ['0', gndLink(gnd)], ['2', 'gnd']);
  if (scheme === 'SWD') return field('650', ' 7', ['a', value], ['2', 'swd']);
  // OPUS writes 62 for 620, and MARC wants three digits at least.
  if (scheme === 'DDC' && /^\d\d?$/.test(value))
    return field('082', '04', ['a', value.padEnd(3, '0')]);
  const own = SUBJECT_FIELDS[scheme];
  return own
    ? field(...own, ['a', value])
    : field('084', '  ', ['a', value], ['2', scheme.toLowerCase()]);
}

/** The ISBN of the printed edition identifies that edition, so it does not belong in 020. */
function source({ scheme, value }: ThesisRecord['sources'][number]): Field {
  return scheme === 'ISBN'
    ? field('776', '08', ['i', 'Druckausgabe'], ['z', value])
    : field('786', '0 ', ['n', labelled(scheme, value)]);
}

function relation(row: ThesisRecord['relations'][number]): Field {
  const { type, scheme, value } = row;
  const subfield = scheme ? 'o' : lacksTitle(row) ? 'g' : 't';
  return field('787', '08', ['i', type], [subfield, labelled(scheme, value)]);
}
