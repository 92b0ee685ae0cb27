import type { Organisation, Person, ThesisRecord } from '../../record/schema';
import { isOrcid, isUrl } from '../../record/values/identifiers';
import { invertedName } from '../../record/values/names';
import type { Term } from '../../record/values/vocabularies';
import { joined } from '../cataloguing';
import { element, type Content, type XmlElement } from '../xml';

// Of a person, only name, public identifiers and affiliations go out, whatever consent was given.

export const GND = 'https://d-nb.info/gnd/';

const CONTRIBUTOR_TYPES: Partial<Record<Term<'role'> | '', string>> = {
  advisor: 'Supervisor',
  editor: 'Editor',
};

export function creators({ authors }: ThesisRecord): XmlElement | undefined {
  return element(
    'creators',
    {},
    authors.map((author) => element('creator', {}, person('creatorName', author))),
  );
}

/** There is no type for a referee, nor for the university that grants the degree. */
export function contributors(record: ThesisRecord): Content {
  const contributor = (contributorType: string, content: Content): Content =>
    element('contributor', { contributorType }, content);
  return element(
    'contributors',
    {},
    record.contributors.map((one) =>
      contributor(CONTRIBUTOR_TYPES[one.role] ?? 'Other', person('contributorName', one)),
    ),
    record.grantors.map((one) => contributor('Other', organisation(one))),
    record.publishers.map((one) => contributor('HostingInstitution', organisation(one))),
  );
}

/** A citation names one publisher, and for a thesis that is its university. */
export function publisherOf({ grantors, publishers }: ThesisRecord): string | undefined {
  return [...grantors, ...publishers].find(({ name }) => name)?.name;
}

function person(nameElement: string, one: Person): Content {
  const name = invertedName(one);
  if (!name) return undefined;
  const isPerson = !one.organisation;
  return [
    element(nameElement, { nameType: isPerson ? 'Personal' : 'Organizational' }, name),
    isPerson && element('givenName', {}, one.given),
    isPerson && element('familyName', {}, joined(' ', one.prefix, one.family)),
    nameIdentifier('ORCID', 'https://orcid.org/', isOrcid(one.orcid) ? one.orcid : ''),
    nameIdentifier('GND', GND, one.gnd),
    one.otherIds.map(
      ({ type, value }) =>
        type === 'ISNI' && nameIdentifier(type, 'https://isni.org/isni/', value.replace(/ /g, '')),
    ),
    one.affiliations.map((affiliation) => element('affiliation', {}, affiliation.name)),
  ];
}

function organisation({ name, departments, gnd }: Organisation): Content {
  const fullName = joined(', ', name, ...departments.map((department) => department.name));
  return (
    name && [
      element('contributorName', { nameType: 'Organizational' }, fullName),
      nameIdentifier('GND', GND, gnd),
    ]
  );
}

function nameIdentifier(nameIdentifierScheme: string, schemeURI: string, id: string): Content {
  const address = isUrl(id) ? id : id && schemeURI + id;
  return element('nameIdentifier', { nameIdentifierScheme, schemeURI }, address);
}
