import type { ThesisRecord } from '../../record/schema';
import { withNumberedGroup } from '../../record/subjects';
import { countryCodes } from '../../record/values/code-lists';
import { isDate } from '../../record/values/dates';
import { isDoi, isUrl, readDoi } from '../../record/values/identifiers';
import { invertedName } from '../../record/values/names';
import { isUrn, readUrn } from '../../record/values/urn';
import type { Term } from '../../record/values/vocabularies';
import {
  accessStatement,
  ddcDivision,
  fundingNotes,
  isRestricted,
  joined,
  labelled,
  LEVEL_NAMES,
  relationsWithDois,
  releaseDate,
  resolverUrls,
} from '../cataloguing';
import type { WritingContext } from '../context';
import { plainSubjects } from '../headings';
import { declare } from '../namespaces';
import { splitOffSeries } from '../series';
import {
  element,
  elements,
  requiredElement,
  type Attributes,
  type Content,
  type XmlElement,
} from '../xml';
import { announced } from './announced';

/** The ÖNB's collection of modern publications. */
const OWNER = 'NEU';

/** ONB-FORM has two terms for theses. Any other is a monograph. */
const FORMS: Partial<Record<Term<'level'>, string>> = {
  doctoral: 'Dissertation',
  diplom: 'Diplomarbeit',
  magister: 'Diplomarbeit',
  master: 'Diplomarbeit',
};

const ROLES: Record<Term<'role'>, string> = {
  advisor: '[Betreuer]',
  referee: '[Gutachter]',
  committeeMember: '[Kommissionsmitglied]',
  chair: '[Vorsitz]',
  'co-chair': '[Stellv. Vorsitz]',
  editor: '[Hrsg.]',
};

/** The refinements that the ÖNB uses. */
const RELATIONS: Partial<Record<string, string>> = {
  isPartOf: 'dcterms:isPartOf',
  references: 'dcterms:references',
};

const DCMI_SUBJECT_SCHEMES = ['LCC', 'LCSH', 'UDC', 'MESH'];

/** The rows of the ÖNB's table in its order, without those that it marks as not in use. */
export function writeOnbQdc(
  record: ThesisRecord,
  { institution, baseUrl }: WritingContext = {},
): XmlElement {
  const { namespace, schema } = announced(institution, baseUrl);
  const { series, others } = splitOffSeries(relationsWithDois(record));
  const { title, levels } = record;
  // A day of release would say that anyone may read it from then on.
  const opens = record.access.afterwards === 'open';
  const [university] = record.grantors;
  const [contents] = record.tablesOfContents;
  return requiredElement(
    'metadata',
    {
      xmlns: namespace,
      ...declare('xsi', 'dc', 'dcterms'),
      'xsi:schemaLocation': `${namespace} ${schema}`,
    },
    inLanguage('dc:title', title),
    [
      { ...title, text: title.subtitle },
      ...record.translations.flatMap((other) => [other, { ...other, text: other.subtitle }]),
      ...record.otherTitles,
    ].map((alternative) => inLanguage('dcterms:alternative', alternative)),
    elements('dc:creator', {}, record.authors.map(invertedName)),
    subjects(record),
    elements('dc:description', {}, [
      thesisNote(record),
      accessNote(record.access),
      ...record.acceptanceNotes,
      ...fundingNotes(record),
      ...others.filter((row) => !addressOf(row.value)).map(relationNote),
    ]),
    contents && inLanguage('dcterms:tableOfContents', contents),
    record.abstracts.map((abstract) => inLanguage('dcterms:abstract', abstract)),
    element('dcterms:nameOfPublisher', {}, university?.name),
    element('dcterms:placeOfPublisher', {}, university?.places[0]),
    record.contributors.map(({ role, ...name }) =>
      element('dc:contributor', {}, joined(' ', invertedName(name), role && ROLES[role])),
    ),
    element('dcterms:issued', scheme('W3CDTF'), record.dateIssued || record.dateAccepted),
    element('dcterms:created', scheme('W3CDTF'), record.dateCreated),
    element('dcterms:available', scheme('W3CDTF'), opens && releaseDate(record.access)),
    elements('dcterms:modified', scheme('W3CDTF'), record.datesModified),
    element('dcterms:dateAccepted', scheme('W3CDTF'), record.dateAccepted),
    element('dcterms:dateSubmitted', scheme('W3CDTF'), record.dateSubmitted),
    element('dc:type', scheme('DCMIType'), record.contentTypes[0] ?? 'Text'),
    element('dc:type', scheme('ONB-FORM'), FORMS[levels[0] ?? 'other'] ?? 'Monographie'),
    identifiers(record),
    record.sources.map(source),
    elements('dc:language', scheme('ISO639-2'), record.languages),
    series.map(({ title, numbering }) =>
      element('dcterms:isPartOf', {}, joined(' ; ', title, numbering)),
    ),
    others.map(({ type, value }) =>
      element(RELATIONS[type] ?? 'dc:relation', scheme('URI'), addressOf(value)),
    ),
    record.coverage.map(coverage),
    element('dcterms:provenance', {}, provenance(record)),
    element('dcterms:onb-owner', {}, OWNER),
  );
}

function scheme(name: string): Attributes {
  return { 'xsi:type': `dcterms:${name}` };
}

/** The ÖNB writes `xml:lang` with three letters. */
function inLanguage(name: string, { text, language }: { text: string; language: string }): Content {
  return element(name, { 'xml:lang': language }, text);
}

function subjects(record: ThesisRecord): Content {
  const { keywords, classifications } = record;
  return [
    elements('dc:subject', scheme('DDC'), [...new Set(withNumberedGroup(record).map(ddcDivision))]),
    elements('dc:subject', {}, keywords),
    classifications.map((row) =>
      DCMI_SUBJECT_SCHEMES.includes(row.scheme)
        ? element('dc:subject', scheme(row.scheme), row.value)
        : elements('dc:subject', {}, plainSubjects(row)),
    ),
  ];
}

/** The table has no row for the exact kind of thesis, the faculty or a second university. */
function thesisNote({ levels, grantors }: ThesisRecord): string {
  return joined(
    ', ',
    ...levels.map((level) => LEVEL_NAMES[level]),
    ...grantors.flatMap(({ name, departments }) => [name, ...departments.map((part) => part.name)]),
  );
}

function identifiers(record: ThesisRecord): Content {
  const { doi, handle } = resolverUrls(record);
  const ofType = (...types: string[]): string[] =>
    record.identifiers.filter(({ type }) => types.includes(type)).map(({ value }) => value);
  const addresses = ofType('URL', 'URL_Frontdoor', 'URL_Publikation').filter(isUrl);
  return [
    elements('dc:identifier', scheme('URI'), [record.urn, doi, handle, record.url]),
    elements('dc:identifier', scheme('URI'), [...record.transferUrls, ...addresses]),
    element('dc:identifier', scheme('ISBN'), ofType('ISBN')[0]),
    element('dc:identifier', scheme('ISSN'), ofType('ISSN')[0]),
    ofType('other', '').map((value) => catalogueNumber('dc:identifier', value)),
  ];
}

/** The record has no types for the union catalogue's numbers and the ÖNB's shelf marks. Their form tells. */
function catalogueNumber(name: string, text: string): Content {
  const value = text.replace(/^(OBV-AC|ONB-SIG):? /, '');
  if (/^AC\d{8}$/.test(value)) return element(name, scheme('OBV-AC'), value);
  const isShelfMark = text.startsWith('ONB-SIG') || /^\d{4,8}-[A-E](\.| |$)/.test(value);
  return isShelfMark && element(name, scheme('ONB-SIG'), value);
}

function source(row: ThesisRecord['sources'][number]): Content {
  return (
    catalogueNumber('dc:source', row.value) ||
    element('dc:source', scheme('URI'), addressOf(row.value)) ||
    element('dc:source', {}, labelled(row.scheme, row.value))
  );
}

/** The URL that a text is, or under which the DOI or URN that it is resolves. */
function addressOf(text: string): string {
  if (isUrl(text)) return text;
  const [doi, urn] = [readDoi(text), /\s/.test(text) ? '' : readUrn(text)];
  const urls = resolverUrls({ doi: isDoi(doi) ? doi : '', urn: isUrn(urn) ? urn : '', handle: '' });
  return urls.doi || urls.urn;
}

/** The elements for relations take only URLs. */
function relationNote({ scheme, value }: ThesisRecord['relations'][number]): string {
  return value && `Siehe auch: ${labelled(scheme, value)}`;
}

/** The ÖNB uses no element for rights, and would take silence for open access. */
function accessNote(access: ThesisRecord['access']): string {
  if (access.kind === 'open') return '';
  if (isRestricted(access)) return accessStatement(access);
  return joined('. ', 'Zugriffsrechte am Volltext ungeklärt, nicht freigeben', access.note);
}

function provenance({ publishers }: ThesisRecord): string {
  const library = publishers.at(-1);
  return library?.name ? `Abgeliefert von: ${joined(', ', library.name, library.places[0])}` : '';
}

/** The two refinements take only codes and dates. Words go into the general element. */
function coverage({ type, value }: ThesisRecord['coverage'][number]): Content {
  if (type === 'spatial' && countryCodes.includes(value)) {
    return element('dcterms:spatial', scheme('ISO3166'), value);
  }
  if (type === 'temporal' && isDate(value)) {
    return element('dcterms:temporal', scheme('W3CDTF'), value);
  }
  return element('dc:coverage', {}, value);
}
