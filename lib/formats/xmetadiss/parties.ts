import type { Name, Organisation, Person, ThesisRecord } from '../../record/schema';
import { element, elements, requiredElement, type Attributes, type Content } from '../xml';
import { knowsTerm, listedCountry, listedLanguage, type Edition } from './editions';
import { textOrUri, W3CDTF } from './value-types';

export function creators(record: ThesisRecord, edition: Edition): Content {
  return record.authors.map((author) =>
    element(
      'dc:creator',
      { 'xsi:type': 'pc:MetaPers', ...country(author) },
      person(author, edition),
    ),
  );
}

export function contributors(record: ThesisRecord, edition: Edition): Content {
  return record.contributors
    .filter(({ role }) => knowsTerm(edition, role))
    .map((contributor) =>
      element(
        'dc:contributor',
        {
          'xsi:type': 'pc:Contributor',
          'thesis:role': contributor.role,
          ...country(contributor),
        },
        person(contributor, edition),
      ),
    );
}

export function publishers(record: ThesisRecord, edition: Edition): Content {
  return record.publishers.map((publisher) =>
    element(
      'dc:publisher',
      {
        'xsi:type': 'cc:Publisher',
        'ddb:role': edition >= 2.0 && publisher.role,
        ...country(publisher),
      },
      organisation(publisher, edition),
      element('cc:address', { 'cc:Scheme': publisher.address.scheme }, publisher.address.value),
    ),
  );
}

export function grantors(record: ThesisRecord, edition: Edition): Content {
  return record.grantors.map((grantor) =>
    element(
      'thesis:grantor',
      { 'xsi:type': 'cc:Corporate', ...country(grantor) },
      organisation(grantor, edition),
    ),
  );
}

function country(party: { country: string }): Attributes {
  const countryCode = listedCountry(party.country);
  return { type: countryCode && 'dcterms:ISO3166', countryCode };
}

/** `pc:person`, in the order of its schema. */
function person(who: Person, edition: Edition): Content {
  const isCurrent = edition >= 2.5;
  return element(
    'pc:person',
    { gender: who.gender, 'PND-Nr': who.pnd, 'ddb:GND-Nr': isCurrent && who.gnd },
    isCurrent && element('ddb:ORCID', {}, who.orcid),
    isCurrent &&
      who.otherIds.map(({ type, value }) => element(`ddb:${type || 'OtherID'}`, {}, value)),
    name(who, { type: 'nameUsedByThePerson' }, edition),
    who.otherNames.map((other) =>
      name(
        other,
        { type: 'otherName', otherNameType: knowsTerm(edition, other.type) && other.type },
        edition,
      ),
    ),
    elements('pc:academicTitle', {}, who.academicTitles),
    element('pc:dateOfBirth', W3CDTF, who.birthDate),
    schemed('pc:placeOfBirth', [who.birthPlace]),
    schemed('pc:nativePlace', who.nativePlaces),
    schemed('pc:profession', who.professions),
    schemed('pc:workingFields', who.workingFields),
    who.publicationCountries
      .filter(listedCountry)
      .map((countryCode) =>
        requiredElement('pc:countryPubl', { type: 'dcterms:ISO3166', countryCode }),
      ),
    schemed('pc:fieldOfStudy', who.fieldsOfStudy),
    element(
      'pc:affiliation',
      {},
      who.affiliations.map((affiliation) => organisation(affiliation, edition)),
    ),
    link('pc:note', who.note),
    who.publications.map(({ title, language, citation, issued }) =>
      element(
        'pc:publications',
        {},
        element(
          'dc:title',
          language
            ? { 'xsi:type': 'ddb:titleISO639-2', lang: listedLanguage(edition, language) }
            : {},
          title,
        ),
        edition >= 2.0 && element('dcterms:bibliographicCitation', {}, citation),
        element('dcterms:issued', W3CDTF, issued),
      ),
    ),
    who.homePages.map((homePage) => link('pc:homePage', homePage)),
    elements('pc:email', {}, who.emails),
    schemed('pc:address', [who.address]),
  );
}

function name(parts: Name, attributes: Attributes, edition: Edition): Content {
  return element(
    'pc:name',
    { ...attributes, Scheme: parts.nameScheme },
    mainPartOfName(parts, edition),
    element('pc:prefix', {}, parts.prefix),
    elements('pc:titleOfNobility', {}, parts.nobilityTitles),
  );
}

function mainPartOfName({ given, family, organisation }: Name, edition: Edition): Content {
  if (organisation && edition >= 2.0) return element('pc:organisationName', {}, organisation);
  if (!organisation && given && family) {
    return [element('pc:foreName', {}, given), element('pc:surName', {}, family)];
  }
  return element('pc:personEnteredUnderGivenName', {}, organisation || given || family);
}

function schemed(elementName: string, values: Person['address'][]): Content {
  return values.map(({ value, scheme }) => element(elementName, { Scheme: scheme }, value));
}

function link(elementName: string, { value, mediaType }: Person['note']): Content {
  return element(elementName, { type: textOrUri(value), encoding: mediaType }, value);
}

/** `cc:universityOrInstitution` */
function organisation(body: Organisation, edition: Edition): Content {
  return element(
    'cc:universityOrInstitution',
    { 'cc:GKD-Nr': body.gkd, 'cc:GND-Nr': edition >= 2.5 && body.gnd },
    element('cc:name', {}, body.name),
    edition >= 2.0 && elements('cc:name', {}, body.otherNames),
    elements('cc:place', {}, body.places),
    body.departments.map((department) =>
      element(
        'cc:department',
        {},
        element('cc:name', {}, department.name),
        elements('cc:place', {}, department.places),
      ),
    ),
  );
}
