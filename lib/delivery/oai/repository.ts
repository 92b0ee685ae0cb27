import { formats } from '../../formats/formats';
import { declare } from '../../formats/namespaces';
import { PUBLICATION_TYPES } from '../../formats/xmetadiss/editions';
import { element, type Content } from '../../formats/xml';
import { messages } from '../../i18n/translator';
import type { DeliverySettings } from '../../institution/get-institution';
import { runtime } from '../../platform/runtime';
import { toDatestamp } from '../../publication/clock';
import { identifierStart, repositoryName } from '../../publication/oai-identifiers';
import { prefixes, type Prefix } from '../../publication/prefixes';
import { makeRecord } from '../../record/schema';
import { ofSubjectGroup } from '../../record/values/code-lists';
import { subjectGroupsIn } from '../../record/values/ddc';
import { vocabularies } from '../../record/values/vocabularies';

// What the repository says about itself.

export function oaiUrl(): string {
  return `${runtime().baseUrl}/oai`;
}

const field = (name: string, value: string | undefined): Content => element(name, {}, value);

export function identify({ institution, createdAt }: DeliverySettings): Content {
  const namespace = 'http://www.openarchives.org/OAI/2.0/oai-identifier';
  return [
    field('repositoryName', institution.libraryName),
    field('baseURL', oaiUrl()),
    field('protocolVersion', '2.0'),
    field('adminEmail', institution.contactEmail),
    field('earliestDatestamp', toDatestamp(createdAt)),
    field('deletedRecord', 'persistent'),
    field('granularity', 'YYYY-MM-DDThh:mm:ssZ'),
    field('compression', 'gzip'),
    element(
      'description',
      {},
      element(
        'oai-identifier',
        {
          xmlns: namespace,
          ...declare('xsi'),
          'xsi:schemaLocation': `${namespace} ${namespace}.xsd`,
        },
        field('scheme', 'oai'),
        field('repositoryIdentifier', repositoryName()),
        field('delimiter', ':'),
        field('sampleIdentifier', `${identifierStart()}1`),
      ),
    ),
  ];
}

export function describeFormat(prefix: Prefix, { institution }: DeliverySettings): Content {
  const root = formats[prefixes[prefix]].write(makeRecord(), {
    institution,
    baseUrl: runtime().baseUrl,
  });
  const [namespace, schema] = String(root.attributes['xsi:schemaLocation']).split(' ');
  return element(
    'metadataFormat',
    {},
    field('metadataPrefix', prefix),
    field('schema', schema),
    field('metadataNamespace', namespace),
  );
}

const { subjectGroups, vocabularies: terms } = messages.en;
const documentTypes = Object.values(PUBLICATION_TYPES).map((byEdition) => byEdition[2.0]);

/** The sets of the DINI certificate, with their names. */
export const SETS = new Map<string, string>([
  ['open_access', 'Open access'],
  ['ddc', 'Subject groups'],
  ...subjectGroupsIn('de').map(
    (code) => [`ddc:${code}`, ofSubjectGroup(subjectGroups, code)] as const,
  ),
  ['doc-type', 'Kinds of document'],
  ...documentTypes.map((type) => [`doc-type:${type}`, type] as const),
  ['status-type', 'Versions'],
  ...vocabularies.version.map(
    (version) => [`status-type:${version}`, terms.version[version]] as const,
  ),
]);

export function listSets(): Content {
  return [...SETS].map(([spec, name]) =>
    element('set', {}, field('setSpec', spec), field('setName', name)),
  );
}
