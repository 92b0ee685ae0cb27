import type { Passage, ThesisRecord } from '../../../record/schema';
import { RELATIONS } from './content-model';
import { identifiers } from './map-identifiers';
import { kindOfWork } from './map-kind';
import { institutions, people, publishers } from './map-parties';
import { rights } from './map-rights';
import { schemeOf, subjects } from './map-subjects';
import { titles } from './map-titles';
import type { FileEdition } from './names';
import type { Sourced } from './settle';
import {
  all,
  attribute,
  ddbAttribute,
  first,
  languageOf,
  localName,
  restated,
  take,
  textOf,
  type Element,
  type Report,
  type Source,
} from './tree';

/** Finds each element wherever it stands among its siblings, and in either edition. */
export function mapRecord(
  root: Element,
  edition: FileEdition,
  report: Report,
): Sourced<ThesisRecord> {
  const inDegree = (name: string): Element[] =>
    all(root, 'thesis:degree').flatMap((degree) => all(degree, name));
  const checksum = first(root, 'ddb:checksum');
  return {
    ...titles(root),
    authors: all(root, 'dc:creator').flatMap((creator) => people(creator, report)),
    ...subjects(root, edition, report),
    tablesOfContents: all(root, 'dcterms:tableOfContents').map(passage),
    abstracts: all(root, 'dcterms:abstract').map(passage),
    publishers: all(root, 'dc:publisher').flatMap(publishers),
    contributors: all(root, 'dc:contributor').flatMap((party) =>
      people(party, report).map((who) => ({
        role: attribute(party, 'thesis:role', 'role'),
        ...who,
      })),
    ),
    dateCreated: first(root, 'dcterms:created'),
    dateSubmitted: first(root, 'dcterms:dateSubmitted'),
    dateAccepted: first(root, 'dcterms:dateAccepted'),
    dateIssued: first(root, 'dcterms:issued'),
    datesModified: all(root, 'dcterms:modified'),
    ...kindOfWork(root, inDegree('thesis:level'), edition, report),
    version: first(root, 'dini:version_driver'),
    ...identifiers(root),
    extents: all(root, 'dcterms:extent'),
    mediaTypes: all(root, 'dcterms:medium').map(mediaType),
    citations: all(root, 'dcterms:bibliographicCitation'),
    sources: all(root, 'dc:source').map((value) => ({ value, scheme: schemeOf(value) })),
    languages: all(root, 'dc:language'),
    relations: all(root, ...RELATIONS).map((value) => ({
      value,
      type: restated(value, localName(value.name)),
      scheme: schemeOf(value),
    })),
    coverage: all(root, 'dc:coverage', 'dcterms:spatial', 'dcterms:temporal').map(coverage),
    ...rights(root, edition),
    grantors: inDegree('thesis:grantor').flatMap(institutions),
    disciplines: inDegree('thesis:discipline'),
    degreeNames: inDegree('thesis:name'),
    contactId: ddbAttribute(first(root, 'ddb:contact'), 'contactID'),
    fileCount: first(root, 'ddb:fileNumber'),
    files: all(root, 'ddb:fileProperties').map(file),
    checksum: { value: checksum, type: ddbAttribute(checksum, 'type') },
    transferUrls: all(root, 'ddb:transfer'),
    relatedIdentifiers: all(root, 'ddb:relatedIdentifier').map((value) => ({
      value,
      type: ddbAttribute(value, 'relatedIdentifierType'),
      relation: ddbAttribute(value, 'relationType'),
    })),
    acceptanceNotes: all(root, 'ddb:note'),
    servers: all(root, 'ddb:server').map((name) => ({
      name,
      descriptions: all(name, 'ddb:description'),
    })),
    datesDelivered: all(root, 'ddb:dateDelivered'),
    useRestrictions: all(root, 'ddb:useRestrictionInfo').map(restriction),
    annotations: all(root, 'ddb:annotation'),
  };
}

function passage(text: Element): Sourced<Passage> {
  return { text, language: languageOf(text) };
}

/** Letter case means nothing in a media type, and we compare them in lower case. */
function mediaType(medium: Element): Source | undefined {
  const isMediaType = /^(application|audio|image|text|video)\//i.test(textOf(medium));
  return isMediaType ? restated(medium, medium.text.toLowerCase()) : medium;
}

function coverage(value: Element): Sourced<ThesisRecord['coverage'][number]> {
  const scheme = ddbAttribute(value, 'Scheme') ?? schemeOf(value);
  const isImplied = ['noScheme', 'W3CDTF', 'Period', 'encoding'].includes(take(scheme));
  return { value, type: restated(value, localName(value.name)), scheme: isImplied ? '' : scheme };
}

const PROTECTIONS = new Map([
  ['passwd', 'Passwort'],
  ['copy_prot', 'Kopierschutz'],
  ['print_prot', 'Druckschutz'],
]);

/** A row without text is blank, and a protection must not get lost that way. */
function restriction(value: Element): Sourced<ThesisRecord['useRestrictions'][number]> {
  const type = ddbAttribute(value, 'type');
  const name = PROTECTIONS.get(textOf(type));
  return { type, value: name && !textOf(value) ? restated(value, name) : value };
}

function file(note: Element): Sourced<ThesisRecord['files'][number]> {
  return {
    name: ddbAttribute(note, 'fileName'),
    id: ddbAttribute(note, 'fileID'),
    size: ddbAttribute(note, 'fileSize'),
    format: ddbAttribute(note, 'format'),
    characterSet: ddbAttribute(note, 'characterSet'),
    directory: ddbAttribute(note, 'fileDirectory'),
    createdWith: ddbAttribute(note, 'creation'),
    note,
  };
}
