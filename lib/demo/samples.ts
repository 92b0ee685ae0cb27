import { OWN_ONB_SCHEMA, type Country, type Institution } from '../record/institution';
import { makeRecord, type RecordSketch, type ThesisRecord } from '../record/schema';

// Sample data. The university, the people and the theses are all made up.

export function sampleEmail(name: string): string {
  return `${name}@sample.example`;
}

const FACULTIES = [
  'Philosophisch-historische Fakultät',
  'Naturwissenschaftliche Fakultät',
  'Medizinische Fakultät',
  'Rechtswissenschaftliche Fakultät',
];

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
    faculties: FACULTIES,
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

// prettier-ignore
const TOPICS = [
  { language: 'ger', faculty: 0, group: '940', title: 'Salz, Zoll und Saumpfade', subtitle: 'Alpenhandel im späten Mittelalter', keywords: ['Handel', 'Alpen', 'Mittelalter'] },
  { language: 'eng', faculty: 1, group: '550', title: 'Meltwater pathways beneath retreating valley glaciers', subtitle: '', keywords: ['glaciology', 'hydrology'] },
  { language: 'ger', faculty: 3, group: '340', title: 'Haftung für lernende Maschinen', subtitle: 'Eine rechtsvergleichende Untersuchung', keywords: ['Haftpflichtrecht', 'Künstliche Intelligenz'] },
  { language: 'eng', faculty: 2, group: '610', title: 'Sleep and recovery after cardiac surgery', subtitle: 'A prospective cohort study', keywords: ['sleep', 'rehabilitation'] },
  { language: 'fre', faculty: 0, group: '840', title: 'Écrire la frontière', subtitle: 'Récits de passage dans le roman francophone', keywords: ['roman', 'frontière'] },
  { language: 'eng', faculty: 1, group: '004', title: 'Type systems for programs that outlive their authors', subtitle: '', keywords: ['type theory', 'software preservation'] },
  { language: 'ita', faculty: 0, group: '720', title: 'Maestranze di confine', subtitle: 'Cantieri e botteghe nel Seicento', keywords: ['architettura', 'barocco'] },
];

const ABSTRACTS: Record<string, string> = {
  ger: 'Dies sind Beispieldaten. An dieser Stelle fasst eine echte Dissertation ihre Fragestellung, ihr Vorgehen und ihre wichtigsten Ergebnisse zusammen.',
  eng: 'This is sample data. Here a real thesis would sum up its question, its method and its main results.',
  fre: 'Ceci est un exemple. Une véritable thèse résumerait ici sa question, sa méthode et ses principaux résultats.',
  ita: 'Questi sono dati di esempio. Qui una vera tesi riassumerebbe la domanda, il metodo e i risultati principali.',
};

const GIVEN_NAMES = ['Anna', 'Luca', 'Zoë', 'Matthias', 'Inès', 'Noah', 'Mira', 'Jérôme'];
const FAMILY_NAMES = ['Muster', 'Beispiel', 'Exemple', 'Esempio', 'Doe'];

const cycle = <Item>(items: Item[], index: number): Item => items[index % items.length] as Item;

/** A complete record. The same number and year give the same one. */
export function sampleRecord(number: number, year: number): ThesisRecord {
  const { language, faculty, group, title, subtitle, keywords } = cycle(TOPICS, number);
  const access: RecordSketch['access'][] = [
    { kind: 'open' },
    { kind: 'open' },
    { kind: 'open' },
    { kind: 'embargo', until: `${year + 2}-06-30`, afterwards: 'open' },
    { kind: 'open' },
    { kind: 'readingRoom' },
  ];
  return makeRecord({
    languages: [language],
    title: { text: title, subtitle },
    authors: [{ given: cycle(GIVEN_NAMES, number), family: cycle(FAMILY_NAMES, number) }],
    levels: ['doctoral'],
    grantors: [{ departments: [{ name: FACULTIES[faculty] }] }],
    dateAccepted: `${year - 1}-0${(number % 9) + 1}-1${number % 10}`,
    contributors: [
      { role: 'advisor', given: 'Erika', family: 'Mustermann' },
      { role: 'referee', given: 'Jean', family: 'Modèle' },
    ],
    abstracts: [{ text: ABSTRACTS[language] }],
    keywords,
    subjectGroups: [group],
    access: cycle(access, number),
    licence: number % 2 ? 'reserved' : 'cc-by',
    agreementAccepted: true,
  });
}
