import type { ThesisRecord } from '../../record/schema';
import { languageTag } from '../../record/values/languages';
import { labelled, releaseDate, resolverUrls } from '../cataloguing';
import { accessRight, opensLater, resourceType, VERSIONS } from '../datacite/coar';
import {
  alternateIdentifiers,
  mainIdentifiers,
  OTHER_RELATION,
  relatedIdentifiers,
  relatedWorks,
} from '../datacite/identifiers';
import { licencesOf } from '../datacite/licences';
import { contributors, creators, publisherOf } from '../datacite/parties';
import {
  dates,
  fundingReferences,
  geoLocations,
  issueDate,
  sizes,
  subjects,
  titles,
} from '../datacite/properties';
import { declare, namespaces } from '../namespaces';
import { splitOffSeries } from '../series';
import {
  element,
  elements,
  prefixed,
  requiredElement,
  type Content,
  type XmlElement,
} from '../xml';

/** The OpenAIRE Guidelines for Literature Repositories 4.0. */
export function writeOpenAire(record: ThesisRecord): XmlElement {
  const [type, access] = [resourceType(record), accessRight(record)];
  const version = VERSIONS[record.version || 'publishedVersion'];
  const [series] = splitOffSeries(record.relations).series;
  return requiredElement(
    'oaire:resource',
    {
      ...declare('oaire', 'datacite', 'dc', 'xsi'),
      'xsi:schemaLocation': `${namespaces.oaire} https://www.openaire.eu/schema/repo-lit/4.0/openaire.xsd`,
    },
    prefixed(
      'datacite',
      titles(record),
      creators(record),
      contributors(record),
      identifier(record),
      alternateIdentifiers(record),
      relatedIdentifiers(
        relatedWorks(record).filter(({ relationType }) => relationType !== OTHER_RELATION),
      ),
      dates(record),
      element('rights', { rightsURI: access.uri }, access.label),
      subjects(record),
      sizes(record),
      geoLocations(record),
    ),
    elements(
      'dc:language',
      {},
      record.languages.map((code) => languageTag(code) ?? ''),
    ),
    element('dc:publisher', {}, publisherOf(record)),
    [...record.abstracts, ...record.tablesOfContents].map(({ text, language }) =>
      element('dc:description', { 'xml:lang': languageTag(language) }, text),
    ),
    elements('dc:format', {}, [...new Set(record.mediaTypes)]),
    record.sources.map(({ scheme, value }) => element('dc:source', {}, labelled(scheme, value))),
    record.coverage.map((row) => row.type !== 'spatial' && element('dc:coverage', {}, row.value)),
    prefixed(
      'oaire',
      element('resourceType', { resourceTypeGeneral: 'literature', uri: type.uri }, type.label),
      element('version', { uri: version.uri }, version.label),
      fundingReferences(record),
      licenceCondition(record),
      files(record),
      element('citationTitle', {}, series?.title),
      element('citationVolume', {}, series?.numbering),
    ),
  );
}

/** As an address, like the guidelines' examples. */
function identifier(record: ThesisRecord): Content {
  const [main] = mainIdentifiers(record);
  if (!main) return undefined;
  const { doi, urn, handle } = resolverUrls(record);
  const addresses: Partial<Record<string, string>> = { DOI: doi, URN: urn, Handle: handle };
  const identifierType = main.type.toUpperCase();
  return element('identifier', { identifierType }, addresses[main.type] ?? main.value);
}

/** There is room for one licence. It begins when the thesis can be read. */
function licenceCondition(record: ThesisRecord): Content {
  const [licence] = licencesOf(record);
  const startDate = opensLater(record.access) ? releaseDate(record.access) : issueDate(record);
  return element('licenseCondition', { uri: licence?.url, startDate }, licence?.name);
}

/**
 * Only open files are named. Ours go by their public addresses, since the transfer address is the
 * national library's. Of a record from elsewhere we know no other.
 */
function files(record: ThesisRecord): Content {
  const { access, url, transferUrls, mediaTypes } = record;
  if (access.kind !== 'open') return undefined;
  const accessRightsURI = accessRight(record).uri;
  if (!transferUrls.includes(`${url}/transfer`))
    return elements('file', { accessRightsURI, objectType: 'fulltext' }, transferUrls);
  return record.files.map(({ name }, index) =>
    element(
      'file',
      {
        accessRightsURI,
        mimeType: mediaTypes[index],
        objectType: index === mediaTypes.indexOf('application/pdf') ? 'fulltext' : 'other',
      },
      name && `${url}/files/${encodeURIComponent(name)}`,
    ),
  );
}
