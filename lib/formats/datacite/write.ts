import { isThesis } from '../../record/is-thesis';
import type { Passage, ThesisRecord } from '../../record/schema';
import { languageTag } from '../../record/values/languages';
import { joined } from '../cataloguing';
import { declare, namespaces } from '../namespaces';
import { splitOffSeries } from '../series';
import { element, elements, requiredElement, type Content, type XmlElement } from '../xml';
import { accessRight, resourceType } from './coar';
import {
  alternateIdentifiers,
  mainIdentifiers,
  relatedIdentifiers,
  relatedWorks,
  type RelatedWork,
} from './identifiers';
import { licencesOf } from './licences';
import { contributors, creators, publisherOf } from './parties';
import {
  dates,
  fundingReferences,
  geoLocations,
  issueDate,
  sizes,
  subjects,
  titles,
} from './properties';

/** DataCite's codes for a required value that is unavailable, or yet to be assigned. */
const UNAVAILABLE = '(:unav)';
const NO_IDENTIFIER = { type: 'DOI', value: '(:tba)' };
/** The schema takes only digits there. */
const NO_YEAR = '0000';

/** DataCite's kernel 4. Without a DOI, the next best identifier stands in its place, under its own type. */
export function writeDataCite(record: ThesisRecord): XmlElement {
  const [identifier = NO_IDENTIFIER] = mainIdentifiers(record);
  const works = relatedWorks(record);
  const { series, others } = splitOffSeries(record.relations);
  return requiredElement(
    'resource',
    {
      xmlns: namespaces.datacite,
      ...declare('xsi'),
      'xsi:schemaLocation': `${namespaces.datacite} https://schema.datacite.org/meta/kernel-4/metadata.xsd`,
    },
    element('identifier', { identifierType: identifier.type }, identifier.value),
    creators(record) ??
      element('creators', {}, element('creator', {}, element('creatorName', {}, UNAVAILABLE))),
    titles(record) ?? element('titles', {}, element('title', {}, UNAVAILABLE)),
    element('publisher', {}, publisherOf(record) ?? UNAVAILABLE),
    element('publicationYear', {}, issueDate(record)?.slice(0, 4) ?? NO_YEAR),
    element(
      'resourceType',
      { resourceTypeGeneral: isThesis(record) ? 'Dissertation' : 'Text' },
      resourceType(record).label,
    ),
    subjects(record),
    contributors(record),
    dates(record),
    element('language', {}, languageTag(record.languages[0] ?? '')),
    alternateIdentifiers(record),
    relatedIdentifiers(works),
    sizes(record),
    element('formats', {}, elements('format', {}, [...new Set(record.mediaTypes)])),
    rightsList(record),
    element(
      'descriptions',
      {},
      record.abstracts.map((passage) => description('Abstract', passage)),
      record.tablesOfContents.map((passage) => description('TableOfContents', passage)),
      series.map(({ title, numbering }) =>
        element(
          'description',
          { descriptionType: 'SeriesInformation' },
          joined(', ', title, numbering),
        ),
      ),
    ),
    geoLocations(record),
    fundingReferences(record),
    element('relatedItems', {}, relatedWorks({ ...record, relations: others }).map(namedWork)),
  );
}

function rightsList(record: ThesisRecord): Content {
  const access = accessRight(record);
  const licences = licencesOf(record);
  const statements = record.rightsStatements.filter((text) =>
    licences.every(({ name, url }) => text !== name && text !== url),
  );
  return element(
    'rightsList',
    {},
    licences.map(({ name, url, spdx }) =>
      element(
        'rights',
        { rightsURI: url, rightsIdentifier: spdx, rightsIdentifierScheme: spdx && 'SPDX' },
        name,
      ),
    ),
    element('rights', { rightsURI: access.uri }, access.label),
    elements('rights', {}, statements),
  );
}

function description(descriptionType: string, { text, language }: Passage): Content {
  return element('description', { descriptionType, 'xml:lang': languageTag(language) }, text);
}

function namedWork({ relationType, identifier, text }: RelatedWork): Content {
  return (
    !identifier &&
    element(
      'relatedItem',
      { relatedItemType: 'Other', relationType },
      element('titles', {}, element('title', {}, text)),
    )
  );
}
