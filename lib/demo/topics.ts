import type { RecordSketch } from '../record/schema';

// Sample data. No such thesis exists, and no finding below is true.

export const FACULTIES = {
  arts: 'Philosophisch-historische Fakultät',
  science: 'Naturwissenschaftliche Fakultät',
  medicine: 'Medizinische Fakultät',
  law: 'Rechtswissenschaftliche Fakultät',
  economics: 'Wirtschaftswissenschaftliche Fakultät',
};

export type Language = 'ger' | 'eng' | 'fre' | 'ita';

export type Topic = [
  language: Language,
  faculty: keyof typeof FACULTIES,
  subjectGroup: string,
  titleAndSubtitle: string,
  keywords: string,
  summary: string,
  ...peculiarities: RecordSketch[],
];

const embargo: RecordSketch = { access: { kind: 'embargo', afterwards: 'open' } };
const secret: RecordSketch = { hidesAbstract: true };
const readingRoom: RecordSketch = { access: { kind: 'readingRoom' } };
const habilitation: RecordSketch = { levels: ['habilitation'] };
const master: RecordSketch = { levels: ['master'] };
const funded: RecordSketch = { funders: [{ name: 'Musterstiftung', grant: 'MS-0042' }] };

// 10.5555 is the prefix for examples.
const cumulative: RecordSketch = {
  relatedIdentifiers: [
    { relation: 'HasPart', type: 'DOI', value: '10.5555/sample.paper.1' },
    { relation: 'HasPart', type: 'DOI', value: '10.5555/sample.paper.2' },
    { relation: 'HasPart', type: 'DOI', value: '10.5555/sample.paper.3' },
    { relation: 'IsSupplementedBy', type: 'DOI', value: '10.5555/sample.data.1' },
  ],
};

const headings = (...terms: string[]): RecordSketch => ({
  classifications: terms.map((value) => ({ scheme: 'SWD', value })),
});
const inEnglish = (text: string): RecordSketch => ({ translations: [{ text, language: 'eng' }] });

// prettier-ignore
export const TOPICS: Topic[] = [
  ['ger', 'arts', '940', 'Salz, Zoll und Saumpfade: Alpenhandel im späten Mittelalter', 'Handel, Alpen, Mittelalter', 'Zollbücher dreier Pässe zeigen, dass nicht die Städte, sondern die Säumergenossenschaften den Salzpreis bestimmten.', headings('Salzhandel', 'Alpenpass'), inEnglish('Salt, tolls and mule tracks')],
  ['eng', 'science', '550', 'Meltwater pathways beneath retreating valley glaciers', 'glaciology, hydrology', 'Three summers of dye tracing show that channels under thin ice stay open through the winter.', cumulative, funded],
  ['ger', 'law', '340', 'Haftung für lernende Maschinen: Eine rechtsvergleichende Untersuchung', 'Haftpflichtrecht, Künstliche Intelligenz', 'Wer haftet, wenn ein Gerät nach dem Verkauf dazulernt? Vier Rechtsordnungen geben fünf Antworten.'],
  ['eng', 'medicine', '610', 'Sleep and recovery after cardiac surgery: A prospective cohort study', 'sleep, rehabilitation', 'Patients on a ward that stays dark through the night went home a day earlier.', embargo],
  ['fre', 'arts', '840', 'Écrire la frontière: Récits de passage dans le roman francophone', 'roman, frontière', 'Douze romans font du poste de douane le lieu où le narrateur change de langue.'],
  ['eng', 'science', '004', 'Type systems for programs that outlive their authors', 'type theory, software preservation', 'A calculus in which every dependency has a date of expiry is proved sound.', readingRoom],
  ['ita', 'arts', '720', 'Maestranze di confine: Cantieri e botteghe nel Seicento', 'architettura, barocco', 'I libri paga di nove cantieri seguono una famiglia di stuccatori per tre generazioni.'],
  ['ger', 'arts', '780', 'Töne aus dem Turm: Glockenspiele und städtische Zeit', 'Glocke, Stadtgeschichte', 'Ratsprotokolle belegen, wie heftig über jede neue Melodie gestritten wurde.'],
  ['eng', 'science', '510', 'Counting lattice paths that avoid a parabola', 'combinatorics, asymptotics', String.raw`The number of such paths of length $n$ grows like $\frac{4^n}{\sqrt{\pi n^3}}$, and $\sum_{n \ge 0} a_n x^n$ is not algebraic.`],
  ['ger', 'medicine', '610', 'Hausbesuche im Bergtal: Versorgung ohne Praxis', 'Hausarztmedizin, ländlicher Raum', 'Eine fahrende Sprechstunde ersparte jede dritte Einweisung.', embargo],
  ['fre', 'law', '340', 'Le droit de glaner: Usages ruraux et propriété privée', 'propriété, coutume', 'Un usage que l’on croyait éteint survit dans quarante règlements communaux.'],
  ['eng', 'economics', '330', 'Queues as prices: Three essays on waiting', 'rationing, field experiment', 'Customers of a bakery value a minute in the queue at the price of half a roll.', readingRoom],
  ['ger', 'science', '590', 'Der Winterschlaf des Siebenschläfers in Dachböden', 'Winterschlaf, Stadtökologie', 'Über geheizten Räumen erwachen die Tiere elf Tage früher als im Wald.', headings('Siebenschläfer', 'Winterschlaf')],
  ['eng', 'science', '540', 'Copper catalysts that turn CO₂ into formate at room temperature', 'catalysis, carbon dioxide', 'A porous copper foam keeps its selectivity for a thousand hours.', cumulative],
  ['ger', 'arts', '430', 'Grüezi, Servus, Moin: Grussformeln im Wandel', 'Dialektologie, Pragmatik', 'Achttausend Begrüssungen am Marktstand zeigen eine Grenze, die jedes Jahr nach Süden wandert.', habilitation],
  ['ita', 'economics', '330', 'Il prezzo della neve: Turismo invernale e bilanci comunali', 'turismo, finanza locale', 'Un inverno senza neve pesa sui conti di un comune per quattro anni.'],
  ['eng', 'medicine', '610', 'β-blockers and the fear of public speaking', 'anxiety, randomised trial', 'Among candidates defending a thesis, a rehearsal did as well as the drug.'],
  ['ger', 'law', '340', 'Das digitale Erbe: Passwörter im Nachlass', 'Erbrecht, Datenschutz', 'Die Arbeit schlägt ein Register vor, das Zugänge verwahrt wie ein Testament.'],
  ['fre', 'science', '580', 'Les mousses des vieux murs: Un inventaire urbain', 'bryologie, biodiversité', 'Le mortier à la chaux abrite trois fois plus d’espèces que le ciment.', master],
  ['eng', 'arts', '820', 'Weather in the margins: Readers’ notes in Victorian almanacs', 'book history, marginalia', 'Owners corrected the forecasts, and so kept a climate record without meaning to.'],
  ['ger', 'economics', '650', 'Nachfolge in der Dorfbäckerei', 'Familienunternehmen, Handwerk', 'Übergaben gelingen eher, wenn die Rezepte vorher aufgeschrieben wurden.', master],
  ['eng', 'science', '530', 'Why wet sand sings: Acoustic modes in granular slopes', 'granular matter, acoustics', String.raw`The pitch follows $f = 0.4\sqrt{g/d}$ for grains of diameter $d$, whatever the height of the dune.`, funded],
  ['ger', 'medicine', '610', 'Zahnschmelz als Archiv der Kindheit', 'Zahnmedizin, Spurenelemente', 'Wachstumslinien in Milchzähnen datieren Fieber auf die Woche genau.', headings('Zahnschmelz')],
  ['ita', 'arts', '850', 'Lettere mai spedite: La minuta come genere letterario', 'epistolario, Ottocento', 'Le minute di sei scrittrici dicono ciò che le lettere tacciono.', inEnglish('Letters never sent')],
  ['eng', 'law', '340', 'Who owns a river that moves?', 'boundaries, water law', 'Treaties that follow the water have caused fewer disputes than those that follow the map.', habilitation],
  ['ger', 'arts', '370', 'Schönschreiben nach der Tastatur: Handschrift in der Primarschule', 'Handschrift, Unterricht', 'Kinder, die beides lernen, schreiben längere Geschichten.'],
  ['eng', 'science', '570', 'How bumblebees forget', 'memory, pollinators', 'A colour that is no longer rewarded is forgotten overnight, but only after sleep.', cumulative],
  ['fre', 'medicine', '610', 'La salle d’attente comme soin: Architecture et anxiété', 'hôpital, anxiété', 'Une fenêtre sur un arbre abaisse la tension mesurée à la consultation.', readingRoom],
  ['ger', 'science', '550', 'Seesedimente als Erdbebenkalender', 'Paläoseismologie, Sediment', 'Vierzehn Rutschungen in drei Seen fallen auf dieselben Jahre.'],
  ['eng', 'economics', '330', 'Small change: The disappearance of the five-cent coin', 'cash, rounding', 'Rounding at the till cost households less than the time they had spent counting.'],
  ['ger', 'arts', '100', 'Über das Zögern: Eine Theorie des aufgeschobenen Urteils', 'Urteil, Handlungstheorie', 'Zögern wird als eigene Leistung der Vernunft verteidigt, nicht als ihr Ausfall.', inEnglish('On hesitating')],
  ['eng', 'science', '540', 'A glue that lets go on command', 'polymers, recycling', 'The bond holds for years, and opens within a minute under blue light.', embargo, secret],
  ['fre', 'arts', '940', 'Horlogères à domicile: Le travail invisible des vallées', 'horlogerie, travail des femmes', 'Les carnets d’établissage rendent un nom à deux mille ouvrières.', headings('Uhrenindustrie', 'Heimarbeit')],
  ['ger', 'law', '340', 'Lärm, Licht und Hühner: Nachbarrecht in der verdichteten Stadt', 'Nachbarrecht, Immissionen', 'Dreihundert Urteile zeigen, dass sich das Ortsübliche schneller ändert als das Gesetz.'],
  ['eng', 'science', '510', 'Knots that cannot be tied in a short rope', 'knot theory, ropelength', String.raw`A knot with crossing number $c$ needs a rope of length at least $\kappa\, c^{3/4}$. We show that $\kappa > \sqrt{2}$.`],
  ['eng', 'medicine', '610', 'Stairs, lifts and blood pressure: Three studies in office buildings', 'prevention, hypertension', 'A slower lift did more for the staff’s health than any poster.', cumulative, funded, headings('Hypertonie', 'Prävention')],
  ['ger', 'economics', '380', 'Der letzte Bus: Fahrpläne und Wohnortwahl', 'Nahverkehr, Mieten', 'Eine Verbindung nach Mitternacht hebt die Mieten eines Dorfes um zwei Prozent.'],
  ['eng', 'science', '520', 'Dust rings around quiet stars', 'debris discs, infrared', 'Gaps in nine rings point to planets too faint to be seen.'],
  ['ita', 'law', '340', 'I boschi di tutti: Proprietà collettive e diritto moderno', 'beni comuni, foreste', 'Gli statuti di venti patriziati resistono a due codificazioni.'],
  ['ger', 'medicine', '610', 'Beipackzettel, die gelesen werden', 'Arzneimittel, Verständlichkeit', 'Eine Seite in einfacher Sprache halbierte die Einnahmefehler.'],
  ['eng', 'arts', '930', 'Bread ovens of a frontier fort', 'archaeology, Roman army', 'Charred crumbs show that each unit baked to the recipe of its home province.'],
  ['fre', 'economics', '330', 'Monnaies locales et fidélité des commerces', 'monnaie, commerce de détail', 'Un billet local change six fois de mains avant de quitter la ville.'],
  ['ger', 'science', '004', 'Fehlermeldungen, die weiterhelfen', 'Übersetzerbau, Gebrauchstauglichkeit', 'Wer ein Beispiel zu sehen bekommt, behebt den Fehler doppelt so schnell.'],
  ['eng', 'science', '630', 'Old apples for warm springs', 'pomology, late frost', 'Eleven forgotten varieties flower late enough to escape the frost.'],
  ['ger', 'arts', '750', 'Das Blau der Votivtafeln', 'Pigment, Volkskunst', 'Am Blau lässt sich ablesen, wann der Hausierer ins Tal kam.'],
  ['eng', 'medicine', '610', 'Hearing aids left in the drawer', 'audiology, adherence', 'One telephone call in the second week kept most devices in use.'],
  ['ita', 'science', '550', 'Frane lente e campanili storti', 'geomorfologia, monitoraggio', 'L’inclinazione dei campanili misura tre secoli di movimento del versante.'],
  ['ger', 'law', '340', 'Das Kleingedruckte im Sprachassistenten', 'Vertragsrecht, Konsumentenschutz', 'Was niemand vorgelesen bekommt, wird nicht Teil des Vertrags.'],
  ['eng', 'economics', '650', 'Meetings that end early', 'organisation, time use', 'Rooms without chairs saved a third of the time and none of the decisions were worse.', master],
  ['fre', 'arts', '440', 'Les noms des vents: Lexique des bateliers du lac', 'lexicologie, patois', 'Les bateliers distinguaient vingt-trois vents, dont sept ont gardé leur nom.'],
  ['ger', 'science', '570', 'Pilzgeflechte unter Strassenbäumen', 'Mykorrhiza, Stadtboden', 'Linden mit verbundenen Baumscheiben überstehen trockene Sommer besser.', embargo],
  ['eng', 'arts', '150', 'The tip of the tongue in three languages', 'bilingualism, word finding', 'The missing word is most often blocked by its own translation.'],
  ['ger', 'medicine', '610', 'Nachtdienst und Handschrift', 'Müdigkeit, Patientensicherheit', 'Die Lesbarkeit von Verordnungen sinkt ab der vierzehnten Stunde.', readingRoom],
  ['eng', 'science', '620', 'Timber bridges that report their own decay', 'sensors, timber', 'Screws that measure moisture warn of rot two years ahead.'],
  ['ita', 'arts', '780', 'Bande di paese: Repertori e rivalità', 'musica popolare, associazioni', 'Dove le bande erano due, il repertorio si rinnovava ogni anno.'],
  ['ger', 'economics', '330', 'Pfand und Gewohnheit', 'Mehrweg, Verhaltensökonomie', 'Nicht die Höhe des Pfands entscheidet, sondern der Weg zur Rückgabe.'],
  ['eng', 'law', '340', 'Apologies in court', 'remedies, mediation', 'Where an apology is no admission, more claims are settled.'],
  ['fre', 'science', '530', 'La forme des glaçons', 'solidification, instabilité', 'Les rides d’un glaçon dépendent du sel dissous, et non du froid.'],
  ['ger', 'arts', '020', 'Zettelkästen: Ordnung vor der Datenbank', 'Katalog, Bibliotheksgeschichte', 'Abgegriffene Karten verraten, wonach ein Jahrhundert gesucht hat.', habilitation],
  ['eng', 'medicine', '610', 'Pollen calendars for a longer spring', 'allergy, phenology', 'Treatment should now begin nineteen days earlier than the leaflets say.'],
  ['ger', 'science', '590', 'Dialekte der Goldammer', 'Vogelgesang, Bioakustik', 'Eine Autobahn trennt seit fünfzig Jahren zwei Gesangsformen.'],
  ['eng', 'economics', '330', 'Tips, cards and guilt', 'tipping, defaults', 'The middle one of three suggested amounts is chosen, whatever it is.'],
  ['fre', 'law', '340', 'Le silence de l’administration', 'procédure, délais', 'Quand le silence vaut accord, les réponses arrivent plus vite.'],
  ['ita', 'medicine', '610', 'Camminare dopo cena: Uno studio sulla glicemia', 'diabete, movimento', 'Dieci minuti dopo il pasto valgono mezz’ora al mattino.'],
  ['ger', 'arts', '390', 'Wetterregeln auf dem Prüfstand', 'Volkskunde, Bauernkalender', 'Von zweihundert Regeln treffen elf öfter zu als der Zufall.'],
];

/** What the library brought along from its former repository. */
// prettier-ignore
export const OLD_TOPICS: Topic[] = [
  ['ger', 'arts', '910', 'Flurnamen des oberen Mustertals', 'Namenkunde, Kulturlandschaft', 'Neunhundert Namen bewahren Äcker, die längst Wald geworden sind.'],
  ['eng', 'science', '530', 'Noise in very small thermometers', 'thermometry, fluctuations', 'Below a certain size, the noise is the better measure of temperature.'],
  ['ger', 'medicine', '610', 'Kurorte und ihre Versprechen', 'Medizingeschichte, Bäder', 'Die Heilanzeigen einer Quelle folgten der Mode, nicht der Analyse.'],
  ['fre', 'law', '340', 'La signature à l’âge du télécopieur', 'preuve, forme écrite', 'Les tribunaux ont admis la copie bien avant le législateur.'],
];
