import {
  listedCountry,
  listedLanguage,
  PUBLICATION_TYPES,
} from '../lib/formats/xmetadiss/editions';
import { isThesis } from '../lib/record/is-thesis';
import { makeRecord } from '../lib/record/schema';
import { subjectGroupsOf } from '../lib/record/subjects';
import { tidy } from '../lib/record/tidy';
import { isDoi, isHandle, isUrl } from '../lib/record/values/identifiers';
import { isBlank, leavesOf, withoutBlankRows } from '../lib/record/walk';

/** A record without the differences that XMetaDissPlus 2.5 cannot tell apart or has no place for. */
export function normalForm(untidy) {
  const record = structuredClone(tidy(untidy));
  keepListedCodes(record);
  dropEmptyElements(record);
  spellOutDefaults(record);
  record.subjectGroups = subjectGroupsOf(record, 'de');
  if (record.contentTypes.length === 0 && isThesis(record)) record.contentTypes = ['Text'];
  if (record.languages.length > 1) record.languages = ['mul'];
  promoteParallelTitle(record);
  pairSubtitles(record);
  promoteIdentifiers(record);
  const people = [...record.authors, ...record.contributors];
  for (const person of people) [person, ...person.otherNames].forEach(keepOneKindOfName);

  for (const body of [
    ...record.grantors,
    ...record.publishers,
    ...people.flatMap(({ affiliations }) => affiliations),
  ]) {
    body.name ||= body.otherNames.shift() ?? '';
  }

  // Consent and agreement are ours. A file shows only whether personal details are in it.
  Object.assign(record, {
    agreementAccepted: false,
    hidesAbstract: false,
    embargoReason: '',
    messageToLibrary: '',
  });
  record.funders = [];
  record.publishPersonalDetails = people.some(
    ({ birthDate, birthPlace, nativePlaces, emails, address }) =>
      !isBlank([birthDate, birthPlace, nativePlaces, emails, address]),
  );
  if (
    Object.values(PUBLICATION_TYPES[record.levels[0] ?? 'other']).includes(record.publicationType)
  )
    record.publicationType = '';
  return makeRecord(withoutBlankRows(record));
}

function keepListedCodes(record) {
  for (const { path, shape, value } of leavesOf(record)) {
    const keys = path.split('.');
    const holder = keys.slice(0, -1).reduce((part, key) => part[key], record);
    if (shape.kind === 'country') holder[keys.at(-1)] = listedCountry(value) ?? '';
    if (keys.at(-1) === 'language') holder.language = listedLanguage(2.5, value);
  }
}

/** Attributes go with their element, and an element without text is not written. */
function dropEmptyElements(record) {
  const hasText = ({ name, otherNames, places, departments }) =>
    !isBlank([name, otherNames, places, departments]);
  const emptied = (part) => (part.value ? part : {});
  for (const person of [...record.authors, ...record.contributors]) {
    for (const key of ['birthPlace', 'address', 'note']) person[key] = emptied(person[key]);
    person.homePages = person.homePages.map(emptied);
    person.affiliations = person.affiliations.filter(hasText);
    for (const publication of person.publications)
      if (!publication.title) publication.language = '';
  }
  for (const publisher of record.publishers) {
    publisher.address = emptied(publisher.address);
    if (!hasText(publisher)) Object.assign(publisher, { gnd: '', gkd: '' });
  }
  record.publishers = record.publishers.filter((body) => hasText(body) || body.address.value);
  record.grantors = record.grantors.filter(hasText);
  record.checksum = emptied(record.checksum);
}

function spellOutDefaults(record) {
  const fill = (rows, key, value) => rows.forEach((row) => (row[key] ||= value));
  fill(record.otherTitles, 'type', 'other');
  fill(record.identifiers, 'type', 'other');
  fill(record.useRestrictions, 'type', 'other');
  fill(record.relations, 'type', 'relation');
  fill(record.coverage, 'type', 'coverage');
  fill(record.otherLicences, 'type', 'otherScheme');
  fill(record.serverAccess, 'kind', 'unknown');
  for (const person of [...record.authors, ...record.contributors])
    fill(person.otherIds, 'type', 'OtherID');
  for (const row of record.classifications.filter(({ gnd }) => gnd)) {
    if (row.value) row.scheme ||= 'GND';
    else Object.assign(row, { scheme: 'GND', value: row.gnd, gnd: '' });
  }
  record.keywords.push(
    ...record.classifications.filter(({ scheme }) => !scheme).map(({ value }) => value),
  );
  record.classifications = record.classifications.filter(({ scheme }) => scheme);
}

/** A parallel title is written like the main one, so the one in the thesis's language becomes that. */
function promoteParallelTitle(record) {
  const { title, languages, otherTitles } = record;
  const parallel = otherTitles.find(
    ({ type, language }) => type === 'parallel' && languages.includes(language),
  );
  if (!parallel || [...languages, 'mis'].includes(title.language)) return;
  record.title = { text: parallel.text, subtitle: '', language: parallel.language };
  record.otherTitles = [
    { type: 'parallel', text: title.text, language: title.language },
    { type: 'subtitle', text: title.subtitle, language: title.language },
    ...otherTitles.filter((row) => row !== parallel),
  ];
}

/** Subtitles stand apart from titles, so each goes to the first title of its kind and language. */
function pairSubtitles(record) {
  const titles = [record.title, ...record.translations];
  const typeFor = (title) => (title === record.title ? 'subtitle' : 'translatedSubtitle');
  const isSubtitle = ({ type }) => /subtitle/i.test(type);
  const loose = [
    ...titles.map((title) => ({
      type: typeFor(title),
      text: title.subtitle,
      language: title.language,
    })),
    ...record.otherTitles.filter(isSubtitle),
  ].filter(({ text }) => text);
  for (const title of titles) {
    const index = loose.findIndex(
      ({ type, language }) => type === typeFor(title) && language === title.language,
    );
    title.subtitle = index < 0 ? '' : loose.splice(index, 1)[0].text;
  }
  record.otherTitles = [...record.otherTitles.filter((row) => !isSubtitle(row)), ...loose];
}

/** The first identifier of a kind is the record's own. */
function promoteIdentifiers(record) {
  for (const [field, kind, fits] of [
    ['url', 'URL', isUrl],
    ['doi', 'DOI', isDoi],
    ['handle', 'handle', isHandle],
  ]) {
    const index = record.identifiers.findIndex(({ type, value }) => type === kind && fits(value));
    if (!record[field] && index >= 0) record[field] = record.identifiers.splice(index, 1)[0].value;
  }
}

/** A name is an organisation's, a single one, or given and family name. */
function keepOneKindOfName(name) {
  if (name.organisation) Object.assign(name, { given: '', family: '' });
  else if (!name.family) Object.assign(name, { given: '', family: name.given });
}
