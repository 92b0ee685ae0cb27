import { isThesis } from '../../record/is-thesis';
import type { ThesisRecord } from '../../record/schema';
import { oldPublicationTypes } from '../../record/values/code-lists';
import { declare } from '../namespaces';
import {
  element,
  elements,
  requiredElement,
  type Attributes,
  type Content,
  type XmlElement,
} from '../xml';
import { coverage, passages, relations, sources, titles } from './content';
import {
  LEVELS,
  PUBLICATION_TYPES,
  SEVERAL_LANGUAGES,
  XMETADISS_NAMESPACE,
  XMETADISSPLUS_NAMESPACE,
  type Edition,
} from './editions';
import { furtherIdentifiers, mainIdentifier } from './identifiers';
import { contributors, creators, grantors, publishers } from './parties';
import { archiveRights, licences, statedRights } from './rights';
import { subjects } from './subjects';
import { W3CDTF } from './value-types';

/** The elements in the order that every edition prescribes. */
export function writeXMetaDiss(record: ThesisRecord, edition: Edition): XmlElement {
  const isPlus = edition >= 2.0;
  const isCurrent = edition >= 2.5;
  return requiredElement(
    'xMetaDiss:xMetaDiss',
    rootAttributes(edition),
    titles(record, edition),
    creators(record, edition),
    subjects(record, edition),
    passages('dcterms:tableOfContents', record.tablesOfContents, edition),
    passages('dcterms:abstract', record.abstracts, edition),
    publishers(record, edition),
    contributors(record, edition),
    element('dcterms:created', W3CDTF, record.dateCreated),
    element('dcterms:dateSubmitted', W3CDTF, record.dateSubmitted),
    element('dcterms:dateAccepted', W3CDTF, record.dateAccepted),
    element('dcterms:issued', W3CDTF, record.dateIssued),
    // Switzerland marks it as not in use.
    isPlus && elements('dcterms:modified', W3CDTF, record.datesModified),
    element(
      'dc:type',
      { 'xsi:type': isPlus ? 'dini:PublType' : 'ddb:PublType' },
      publicationType(record, edition),
    ),
    elements('dc:type', { 'xsi:type': 'dcterms:DCMIType' }, contentTypes(record, edition)),
    isPlus && element('dini:version_driver', {}, record.version),
    mainIdentifier(record, edition),
    elements('dcterms:extent', {}, isCurrent ? record.extents : record.extents.slice(0, 1)),
    elements('dcterms:medium', { 'xsi:type': 'dcterms:IMT' }, record.mediaTypes),
    elements('dcterms:bibliographicCitation', {}, record.citations),
    sources(record, edition),
    elements(
      'dc:language',
      { 'xsi:type': 'dcterms:ISO639-2' },
      isCurrent && record.languages.length > 1 ? [SEVERAL_LANGUAGES] : record.languages,
    ),
    relations(record, edition),
    record.coverage.map((row) => coverage(row, edition)),
    statedRights(record, edition),
    degree(record, edition),
    record.contactId && requiredElement('ddb:contact', { 'ddb:contactID': record.contactId }),
    files(record),
    isCurrent &&
      element('ddb:checksum', { 'ddb:type': record.checksum.type }, record.checksum.value),
    elements(
      'ddb:transfer',
      { 'ddb:type': 'dcterms:URI' },
      record.transferUrls.slice(0, isCurrent ? undefined : 1),
    ),
    isCurrent &&
      record.relatedIdentifiers.map(({ type, relation, value }) =>
        element(
          'ddb:relatedIdentifier',
          { 'ddb:relatedIdentifierType': type, 'ddb:relationType': relation },
          value,
        ),
      ),
    furtherIdentifiers(record, edition),
    archiveRights(record, edition),
    isCurrent && licences(record),
    elements('ddb:note', {}, record.acceptanceNotes),
    record.servers.map(({ name, descriptions }) =>
      element('ddb:server', {}, name, elements('ddb:description', {}, descriptions)),
    ),
    elements('ddb:dateDelivered', W3CDTF, record.datesDelivered.slice(0, isPlus ? undefined : 1)),
    record.useRestrictions.map(({ type, value }) =>
      element('ddb:useRestrictionInfo', { 'ddb:type': type || 'other' }, value),
    ),
    elements('ddb:annotation', {}, record.annotations),
  );
}

function rootAttributes(edition: Edition): Attributes {
  const [namespace, schema] =
    edition >= 2.0
      ? [XMETADISSPLUS_NAMESPACE, 'http://files.dnb.de/standards/xmetadissplus/xmetadissplus.xsd']
      : [XMETADISS_NAMESPACE, 'http://www.nb.admin.ch/standards/xmetadiss_13/xmetadiss.xsd'];
  return {
    'xmlns:xMetaDiss': namespace,
    ...declare('xsi', 'dc', 'dcterms', 'thesis', 'pc', 'cc', 'ddb', 'urn'),
    ...(edition >= 2.0 && declare('doi', 'hdl', 'dini')),
    'xsi:schemaLocation': `${namespace} ${schema}`,
  };
}

function publicationType(
  { publicationType: stated, levels }: ThesisRecord,
  edition: Edition,
): string {
  const implied = PUBLICATION_TYPES[levels[0] ?? 'other'][edition];
  if (edition < 2.0 || !stated) return implied;
  if (edition >= 2.5) return stated;
  return oldPublicationTypes.find((type) => type.toLowerCase() === stated.toLowerCase()) ?? implied;
}

/** The DNB asks for one at least. */
function contentTypes(record: ThesisRecord, edition: Edition): string[] {
  const isImplied = edition >= 2.0 && record.contentTypes.length === 0 && isThesis(record);
  return isImplied ? ['Text'] : record.contentTypes;
}

function degree(record: ThesisRecord, edition: Edition): Content {
  return element(
    'thesis:degree',
    {},
    elements('thesis:level', {}, [
      ...new Set(record.levels.map((level) => LEVELS[level][edition])),
    ]),
    grantors(record, edition),
    elements('thesis:discipline', {}, record.disciplines),
    elements('thesis:name', {}, record.degreeNames),
  );
}

function files(record: ThesisRecord): Content {
  return [
    element('ddb:fileNumber', {}, record.fileCount),
    record.files.map((file) =>
      requiredElement(
        'ddb:fileProperties',
        {
          'ddb:fileName': file.name,
          'ddb:fileID': file.id,
          'ddb:format': file.format,
          'ddb:characterSet': file.characterSet,
          'ddb:fileSize': file.size,
          'ddb:fileDirectory': file.directory,
          'ddb:creation': file.createdWith,
        },
        file.note,
      ),
    ),
  ];
}
