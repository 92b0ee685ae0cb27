import { OWN_ONB_SCHEMA, type Country, type Institution } from '../record/institution';
import { makeRecord, type RecordSketch, type ThesisRecord } from '../record/schema';
import { FACULTIES, TOPICS, type Language, type Topic } from './topics';

// Sample data. The university, the people and the theses are all made up.

export function sampleEmail(name: string): string {
  return `${name}@sample.example`;
}

export function sampleInstitution(country: Country): Institution {
  return {
    country,
    libraryName: 'Universitätsbibliothek Musterstadt',
    place: 'Musterstadt',
    address: 'Beispielgasse 1, Musterstadt',
    contactEmail: sampleEmail('library'),
    contactId: 'F0000-0000',
    urnNamespace: `urn:nbn:${country}:sample`,
    onbNamespace: '',
    onbSchema: OWN_ONB_SCHEMA,
    university: 'Universität Musterstadt',
    faculties: Object.values(FACULTIES),
    licences: [],
    recommendedLicence: 'cc-by',
    longestEmbargoMonths: '',
    asksEmbargoReason: false,
    reviewDays: '5',
    campusAddresses: [],
    allowedDomains: [],
    libraryAddresses: [],
    deliveredLevels: [],
    nationalContact: '',
  };
}

const NOTICES: Record<Language, string> = {
  ger: 'Dies sind Beispieldaten: Die Arbeit und ihre Ergebnisse sind erfunden.',
  eng: 'This is sample data: the thesis and its findings are invented.',
  fre: 'Ceci est un exemple. La thèse et ses résultats sont inventés.',
  ita: 'Questi sono dati di esempio: la tesi e i suoi risultati sono inventati.',
};

// prettier-ignore
const GIVEN_NAMES = [
  'Anna', 'Luca', 'Zoë', 'Matthias', 'Inès', 'Noah', 'Mira', 'Jérôme', 'Ayşe', 'Łukasz', 'Mei', 'Tomás',
  'Priya', 'Søren', 'Amara', 'Reto', 'Giulia',
];
// prettier-ignore
const FAMILY_NAMES = [
  'Muster', 'Beispiel', 'Exemple', 'Esempio', 'Doe', 'Ejemplo', 'Örnek', 'Przykład', 'Voorbeeld',
  'Eksempel', 'Exemplo', 'Sample', 'Esimerkki',
];
const SUPERVISORS = [
  { given: 'Erika', family: 'Mustermann' },
  { given: 'Pinco', family: 'Pallino' },
  { given: 'Otto', family: 'Normal' },
];
const LICENCES = ['cc-by', 'reserved', 'cc-by', 'cc-by-nc-nd', 'cc-by-sa'] as const;

/** ORCID keeps this one for examples. */
const SAMPLE_ORCID = '0000-0002-1825-0097';

const cycle = <Item>(items: readonly Item[], index: number): Item =>
  items[index % items.length] as Item;

/** A complete record. Once the topics are used up, they come again with a number. */
export function sampleRecord(number: number, dateAccepted: string): ThesisRecord {
  const record = recordOn(cycle(TOPICS, number), number, dateAccepted);
  const round = Math.floor(number / TOPICS.length) + 1;
  const title = { ...record.title, text: `${record.title.text} (${round})` };
  return round === 1 ? record : { ...record, title };
}

/** The number chooses its people and licence. */
export function recordOn(
  [language, faculty, group, titles, keywords, summary, ...peculiarities]: Topic,
  number: number,
  dateAccepted: string,
): ThesisRecord {
  const [text, subtitle] = titles.split(': ');
  const sketch: RecordSketch = Object.assign({}, ...peculiarities);
  const { access = { kind: 'open' } } = sketch;
  const until = access.kind === 'embargo' ? `${new Date().getFullYear() + 2}-06-30` : '';
  return makeRecord({
    languages: [language],
    title: { text, subtitle },
    authors: [
      {
        given: cycle(GIVEN_NAMES, number),
        family: cycle(FAMILY_NAMES, number),
        orcid: sketch.relatedIdentifiers ? SAMPLE_ORCID : '',
      },
    ],
    levels: ['doctoral'],
    grantors: [{ departments: [{ name: FACULTIES[faculty] }] }],
    dateAccepted,
    contributors: [
      { role: 'advisor', ...cycle(SUPERVISORS, Math.floor(number / 4)) },
      { role: 'referee', given: 'Jean', family: 'Modèle' },
    ],
    abstracts: [{ text: `${summary} ${NOTICES[language]}` }],
    keywords: keywords.split(', '),
    subjectGroups: [group],
    licence: ['open', 'embargo'].includes(access.kind ?? '') ? cycle(LICENCES, number) : 'reserved',
    agreementAccepted: true,
    ...sketch,
    access: { ...access, until },
  });
}
