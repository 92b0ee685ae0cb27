import { PROSE, type Sample } from './sample';

/** Sample data: invented people and works, laid out as real theses are. A test keeps each read right. */
export const realLayouts: Sample[] = [
  {
    name: 'a title in capitals with a line that looks like a name',
    layout: `14 Tesi di laurea

20b MISURA DELLA PORTATA
20b TORRENTI ALPINI
20b CON SENSORI ACUSTICI

12< Relatore:
12< Prof. Bellandi Corrado
12 | Laureando:
12 | Dragomir Ovidiu Sorin

12 Anno Accademico 2017-2018`,
    truth: {
      title: 'MISURA DELLA PORTATA TORRENTI ALPINI CON SENSORI ACUSTICI',
      authorGiven: 'Ovidiu Sorin',
      authorFamily: 'Dragomir',
      language: 'ita',
      year: 2018,
      supervisors: ['Corrado Bellandi'],
    },
  },
  {
    name: 'a double-spaced title in ordinary type',
    layout: `12 FLOOD FORECASTING AND EARLY WARNING USING COUPLED

12 RIVER MODELS


12 A Thesis
12 Submitted to the Faculty
12 by
12 Corin Ashdown`,
    truth: {
      title: 'FLOOD FORECASTING AND EARLY WARNING USING COUPLED RIVER MODELS',
      authorGiven: 'Corin',
      authorFamily: 'Ashdown',
      language: 'eng',
    },
  },
  {
    name: 'no author on the cover, and contents behind it',
    layout: `20b Salt and trade in the western Alps
12 Word count: 9,900
12 Dissertation submitted in September 2021
---
12< Masterarbeit | 2
12< von Clausewitz Reconsidered | 4
12< Literature Review | 8
12< Research Design | 21`,
    truth: {
      title: 'Salt and trade in the western Alps',
      language: 'eng',
      year: 2021,
    },
  },
  {
    name: 'an author alone above the title',
    layout: `14 Henrike Saalfeld

20b Zünfte und Märkte im alten Lüneburg

12 Dissertation
12 Universität Hildesheim

12 Bad Gandersheim
12 Paderborn, 2019`,
    truth: {
      title: 'Zünfte und Märkte im alten Lüneburg',
      authorGiven: 'Henrike',
      authorFamily: 'Saalfeld',
      language: 'ger',
      university: 'Universität Hildesheim',
      year: 2019,
    },
  },
  {
    name: 'an author on two lines, larger than the title',
    layout: `24b Henrike
24b Saalfeld

18 Zünfte und Märkte im alten Lüneburg

12 Dissertation`,
    truth: {
      title: 'Zünfte und Märkte im alten Lüneburg',
      authorGiven: 'Henrike',
      authorFamily: 'Saalfeld',
      language: 'ger',
    },
  },
  {
    name: 'an announced author on two lines, and a university cut after "degli Studi"',
    layout: `18b UNIVERSITÀ DEGLI STUDI
15 DELL’AQUILA

20b Il lessico della seta nei libri di bottega

12 Tesi di Laurea di:
12 Ottavia
12 Brembati

12 A.A. 2021/22`,
    truth: {
      title: 'Il lessico della seta nei libri di bottega',
      authorGiven: 'Ottavia',
      authorFamily: 'Brembati',
      language: 'ita',
      university: 'Università degli Studi dell’Aquila',
      year: 2022,
    },
  },
  {
    name: 'two given names above the family name',
    layout: `20b Tidal marshes under rising seas

12 A thesis submitted by
14 Edda Rosalind
14 Thornquist

12 for the degree of Doctor of Philosophy`,
    truth: {
      title: 'Tidal marshes under rising seas',
      authorGiven: 'Edda Rosalind',
      authorFamily: 'Thornquist',
      language: 'eng',
    },
  },
  {
    name: 'an author in the head of the page',
    layout: `9< Masterarbeit – Henrike Saalfeld


20b Zünfte und Märkte im alten Lüneburg`,
    truth: {
      title: 'Zünfte und Märkte im alten Lüneburg',
      authorGiven: 'Henrike',
      authorFamily: 'Saalfeld',
      language: 'ger',
    },
  },
  {
    name: 'an author who is named only in the declaration',
    layout: `20b Tidal marshes under rising seas
12 Doctoral thesis
---
16b Declaration
11< I, Corin Ashdown, confirm that this work is my own.`,
    truth: {
      title: 'Tidal marshes under rising seas',
      authorGiven: 'Corin',
      authorFamily: 'Ashdown',
      language: 'eng',
    },
  },
  {
    name: 'an author among other names, and an e-mail line',
    layout: `18b How do University Mergers affect Towns?

12 Corin Ashdown
12 E-Mail (Universität): c.ashdown@example.org

12 Master Thesis

12 Prof. Dr. Ilse Rauch
12 Tom Harker`,
    truth: {
      title: 'How do University Mergers affect Towns?',
      authorGiven: 'Corin',
      authorFamily: 'Ashdown',
      language: 'eng',
    },
  },
  {
    name: 'a date and a name in larger type than the title',
    layout: `9b Entwurf eines Baukastens für den Unterricht
9b mit einem Beispiel

9 Abschlussarbeit zur Erlangung des akademischen Grades Bachelor of Science
9 vorgelegt von

16b Jost Achterberg – 7012345

9 am

14b 12. November 2018

9 1. Betreuer: | Prof. Dr. Ilse Rauch
9 2. Betreuer: | Dr. Ing. The Minh Quach`,
    truth: {
      title: 'Entwurf eines Baukastens für den Unterricht mit einem Beispiel',
      authorGiven: 'Jost',
      authorFamily: 'Achterberg',
      language: 'ger',
      year: 2018,
      supervisors: ['Ilse Rauch', 'The Minh Quach'],
    },
  },
  {
    name: 'a chair’s name in capitals',
    layout: `20b PROFESSUR FÜR
20b VERTEILTE UND MOBILE SYSTEME


16b Zeitabgleich in großen Sensornetzen

12 Dissertation
12 vorgelegt von
12 Jost Achterberg`,
    truth: {
      title: 'Zeitabgleich in großen Sensornetzen',
      authorGiven: 'Jost',
      authorFamily: 'Achterberg',
      language: 'ger',
    },
  },
  {
    name: 'a chair’s subject in capitals above its professor',
    layout: `20b VERTEILTE UND MOBILE SYSTEME
11 Prof. Dr. Ilse Rauch


16b Zeitabgleich in großen Sensornetzen

12 Dissertation
12 vorgelegt von
12 Jost Achterberg`,
    truth: {
      title: 'Zeitabgleich in großen Sensornetzen',
      authorGiven: 'Jost',
      authorFamily: 'Achterberg',
      language: 'ger',
    },
  },
  {
    name: 'a title in quotation marks, and a printer’s notice',
    layout: `12 Dissertation

16b „Die Verehrung der Heiligen in den Briefen

16b von Hedwig Amsel“
11 Gedruckt mit Unterstützung des Fördervereins

12 vorgelegt von
12 Jost Achterberg

12 Bamberg 2016
12 Überarbeitete Fassung vom März 2019`,
    truth: {
      title: 'Die Verehrung der Heiligen in den Briefen von Hedwig Amsel',
      authorGiven: 'Jost',
      authorFamily: 'Achterberg',
      language: 'ger',
      year: 2016,
    },
  },
  {
    name: 'short thanks that name a supervisor',
    layout: `20b Il lessico della seta nei libri di bottega

12< Relatore: | Candidata:
12< Prof. Corrado Bellandi | De Santi Ilaria
---
12< Ringrazio il Prof. Corrado Bellandi, relatore della tesi, per l’aiuto fornito nella
12< stesura di questo lavoro e Anna Maria Verdi.`,
    truth: {
      title: 'Il lessico della seta nei libri di bottega',
      authorGiven: 'Ilaria',
      authorFamily: 'De Santi',
      language: 'ita',
      supervisors: ['Corrado Bellandi'],
    },
  },
  {
    name: 'a jury with each role on the line below',
    layout: `18b Les ports de la Manche et le commerce du sel

12 Thèse présentée par
14 VASSEUR Élodie

11< Composition du jury
11< Mme LENOIR Sophie
10< Présidente
11< M. GIRAUD Pierre
10< Rapporteur
11< Mme PICARD Hélène
10< Rapporteure
11< M. FERRAND Louis
10< Examinateur
11< M. AUBRY Marc
10< Directeur de thèse`,
    truth: {
      title: 'Les ports de la Manche et le commerce du sel',
      authorGiven: 'Élodie',
      authorFamily: 'Vasseur',
      language: 'fre',
      referees: ['Pierre Giraud', 'Hélène Picard'],
      supervisors: ['Marc Aubry'],
    },
  },
  {
    name: 'a jury with each role behind the affiliation',
    layout: `18b Les ports de la Manche et le commerce du sel

12 Thèse présentée par
14 VASSEUR Élodie

11< Devant le jury composé de :
11< Sophie Lenoir
10< Professeure, Sorbonne Université | Présidente du jury
11< Pierre Giraud
10< Directeur de recherche, CNRS | Rapporteur
11< Louis Ferrand
10< Maître de conférences, Lille | Examinateur
11< Marc Aubry
10< Professeur, Caen | Directeur de thèse`,
    truth: {
      title: 'Les ports de la Manche et le commerce du sel',
      authorGiven: 'Élodie',
      authorFamily: 'Vasseur',
      language: 'fre',
      referees: ['Pierre Giraud'],
      supervisors: ['Marc Aubry'],
    },
  },
  {
    name: 'a jury with each role on the line above',
    layout: `18b Les ports de la Manche et le commerce du sel

12 Thèse présentée par
14 VASSEUR Élodie

11< Jury
10< Présidente
11< Sophie Lenoir
10< Rapporteur
11< Pierre Giraud
10< Directeur de thèse
11< Marc Aubry`,
    truth: {
      title: 'Les ports de la Manche et le commerce du sel',
      authorGiven: 'Élodie',
      authorFamily: 'Vasseur',
      language: 'fre',
      referees: ['Pierre Giraud'],
      supervisors: ['Marc Aubry'],
    },
  },
  {
    name: 'members of a jury without roles',
    layout: `18b Les ports de la Manche et le commerce du sel

12 Thèse présentée par
14 VASSEUR Élodie

11< Directeur de thèse : Marc Aubry

11< Membres du jury :
11< Madame le Professeur Sophie LENOIR, présidente
11< Monsieur le Docteur Pierre GIRAUD
11< Monsieur le Professeur Marc AUBRY`,
    truth: {
      title: 'Les ports de la Manche et le commerce du sel',
      authorGiven: 'Élodie',
      authorFamily: 'Vasseur',
      language: 'fre',
      referees: ['Pierre Giraud'],
      supervisors: ['Marc Aubry'],
    },
  },
  {
    name: 'a Promotionskommission',
    layout: `18b Zeitabgleich in großen Sensornetzen

12 Dissertation
12 vorgelegt von
12 Jost Achterberg

11< Promotionskommission:
11< Prof. Dr. Urs Amrein (Vorsitz)
11< Prof. Dr. Ilse Rauch
11< PD Dr. Kai Lorenz`,
    truth: {
      title: 'Zeitabgleich in großen Sensornetzen',
      authorGiven: 'Jost',
      authorFamily: 'Achterberg',
      language: 'ger',
      referees: ['Ilse Rauch', 'Kai Lorenz'],
    },
  },
  {
    name: 'a Prüfungsausschuss that names its referees',
    layout: `18b Zeitabgleich in großen Sensornetzen

12 Dissertation
12 vorgelegt von
12 Jost Achterberg

11< Prüfungsausschuss:
11< Prof. Dr. Ilse Rauch (Betreuerin) und Dr. Kai Lorenz (Gutachter)
11< Prof. Dr. Urs Amrein`,
    truth: {
      title: 'Zeitabgleich in großen Sensornetzen',
      authorGiven: 'Jost',
      authorFamily: 'Achterberg',
      language: 'ger',
      referees: ['Kai Lorenz'],
      supervisors: ['Ilse Rauch'],
    },
  },
  {
    name: 'referees who sign side by side',
    layout: `18b Zeitabgleich in großen Sensornetzen

12 Dissertation
12 vorgelegt von
12 Jost Achterberg

11< Betreuung: Univ.Prof. Dipl. -Ing. Dr. Ilse Rauch
11< Zweitbetreuung: Assistant Prof. Dr. Urs Amrein

11< Diese Dissertation haben begutachtet:



11 ______________ | ______________
11 Kai Lorenz | Piet van der Meer


11 Wien, 3. Mai 2021 | Jost Achterberg`,
    truth: {
      title: 'Zeitabgleich in großen Sensornetzen',
      authorGiven: 'Jost',
      authorFamily: 'Achterberg',
      language: 'ger',
      referees: ['Kai Lorenz', 'Piet van der Meer'],
      supervisors: ['Ilse Rauch', 'Urs Amrein'],
    },
  },
  {
    name: 'examiners known by their family names',
    layout: `18b Zeitabgleich in großen Sensornetzen

12 Dissertation
12 vorgelegt von
12 Jost Achterberg

11< Betreuer
11 Erstprüfer: | Prof. Amrein
11 Zweitprüfer: | Prof. von Arx
11< Musterwerke AG: Herr Lorenz`,
    truth: {
      title: 'Zeitabgleich in großen Sensornetzen',
      authorGiven: 'Jost',
      authorFamily: 'Achterberg',
      language: 'ger',
      referees: ['Amrein', 'von Arx'],
      supervisors: ['Lorenz'],
    },
  },
  {
    name: 'a Thesis Committee, and names after "and"',
    layout: `18b Tidal marshes under rising seas

12 A dissertation submitted by
12 Corin Ashdown

11 Supervised by Prof. Ilse Rauch, PhD, and Tom Harker
11 and Dr. Urs Amrein

11 Thesis Committee:
11 Kai Lorenz, Mira Kost and Piet van der Meer`,
    truth: {
      title: 'Tidal marshes under rising seas',
      authorGiven: 'Corin',
      authorFamily: 'Ashdown',
      language: 'eng',
      referees: ['Kai Lorenz', 'Mira Kost', 'Piet van der Meer'],
      supervisors: ['Ilse Rauch', 'Tom Harker', 'Urs Amrein'],
    },
  },
  {
    name: 'a subject in the type of the title, and a date behind the name',
    layout: `24b Thèse de doctorat

17 Discipline : Histoire moderne

17b Les ports de la Manche et le commerce du sel

12 Présentée par Madame Élodie VASSEUR en juin 2016

11< M. Pierre GIRAUD PR Université de Lille | Rapporteur`,
    truth: {
      title: 'Les ports de la Manche et le commerce du sel',
      authorGiven: 'Élodie',
      authorFamily: 'Vasseur',
      language: 'fre',
      referees: ['Pierre Giraud'],
    },
  },
  {
    name: 'an author on the back of the title page',
    layout: `20b Tidal marshes under rising seas

12 Dissertation submitted to the Faculty of Physics
12 Doctor of Philosophy
---
11< Author:
11< Corin Ashdown`,
    truth: {
      title: 'Tidal marshes under rising seas',
      authorGiven: 'Corin',
      authorFamily: 'Ashdown',
      language: 'eng',
    },
  },
  {
    name: 'a title page that holds the abstract',
    layout: `20b Tidal marshes under rising seas
11 Corin Ashdown (7012345)
11 November 2022

14b< Abstract
${`11< ${PROSE.eng}\n`.repeat(6)}`,
    truth: {
      title: 'Tidal marshes under rising seas',
      authorGiven: 'Corin',
      authorFamily: 'Ashdown',
      language: 'eng',
    },
  },
  {
    name: 'a logo in large letters, and two given names above the family name',
    layout: `36 NORD
14 Università degli Studi di Verbania

22b Un laboratorio remoto per la misura della seta
12 Relazione di tirocinio

14 Relatore: | Presentata da:
14 Prof. Corrado | Ilaria Maria
14 Bellandi | Brembati`,
    truth: {
      title: 'Un laboratorio remoto per la misura della seta',
      authorGiven: 'Ilaria Maria',
      authorFamily: 'Brembati',
      university: 'Università degli Studi di Verbania',
      language: 'ita',
      supervisors: ['Corrado Bellandi'],
    },
  },
  {
    name: 'a title in smaller type than the table below it',
    layout: `10 Master Thesis

10b Der Salzhandel als Quelle städtischen Wohlstands

12 Name: | Dr. Jost Achterberg
12 Adresse: | Am alten Markt 3 in Celle
12< Referent: Dr. Ilse Rauch Korreferent: offen`,
    truth: {
      title: 'Der Salzhandel als Quelle städtischen Wohlstands',
      authorGiven: 'Jost',
      authorFamily: 'Achterberg',
      language: 'ger',
      referees: ['Ilse Rauch'],
    },
  },
  {
    name: 'a translation that shares the title’s terms, and an earlier degree',
    layout: `18b Flood Early Warning mit gekoppelten Modellen
14 Flood Early Warning with Coupled Models

12 Dissertation
12 Applicant: Corin Ashdown
12 BS, Northfield State University, 2006

12 Universität Hildesheim`,
    truth: {
      title: 'Flood Early Warning mit gekoppelten Modellen',
      authorGiven: 'Corin',
      authorFamily: 'Ashdown',
      university: 'Universität Hildesheim',
      language: 'ger',
    },
  },
  {
    name: 'two authors after one phrase',
    layout: `12 Mémoire de fin de formation

16b Mise en place d’un cadastre des puits

12 Réalisé par : AUBRAC Hélène et TISSOT Marc`,
    truth: {
      title: 'Mise en place d’un cadastre des puits',
      authorGiven: 'Hélène',
      authorFamily: 'Aubrac',
      language: 'fre',
    },
  },
  {
    name: 'a German subtitle below a short English title',
    layout: `26b The Great Salt Road Challenge
12 Vorhersage von Handelsmengen aus den Rechnungsbüchern der Zollstellen


14 Bachelorarbeit
12< Bearbeiter/in: | Jost Achterberg`,
    truth: {
      title: 'The Great Salt Road Challenge',
      subtitle: 'Vorhersage von Handelsmengen aus den Rechnungsbüchern der Zollstellen',
      authorGiven: 'Jost',
      authorFamily: 'Achterberg',
      language: 'ger',
    },
  },
  {
    name: 'a bare cover, and a statement that has the set phrases',
    layout: `22 An Analysis of Salt and Trade in the Alps


22 Corin Ashdown
---
16b Statement of Original Authorship
12< This dissertation is submitted to the University of Northfield
12< in fulfilment of the requirement for the degree.
12< Name: Corin Ashdown`,
    truth: {
      title: 'An Analysis of Salt and Trade in the Alps',
      authorGiven: 'Corin',
      authorFamily: 'Ashdown',
      language: 'eng',
    },
  },
  {
    name: 'contents that begin below the title',
    layout: `30 Salt and trade in the Alps

20 Corin Ashdown

14 Table of Contents
12< Introduction | 2
12< The Roads | 7
12< Literature Review | 21`,
    truth: {
      title: 'Salt and trade in the Alps',
      authorGiven: 'Corin',
      authorFamily: 'Ashdown',
      language: 'eng',
    },
  },
  {
    name: 'a running head that makes a chapter look like a title page',
    layout: `26 Zünfte und Märkte im alten Lüneburg
---
12< Einleitung | 3
12< Die Zünfte | 9
12< Die Märkte | 21
---
10< Masterarbeit an der Universität Hildesheim
18< 1 Quellen und ihre Überlieferung`,
    truth: {
      title: 'Zünfte und Märkte im alten Lüneburg',
      language: 'ger',
    },
  },
  {
    name: 'the kind of work in larger type than the title',
    layout: `34 Mémoire d’entreprise



28 Création du cadastre des puits



14 par Hélène Aubrac`,
    truth: {
      title: 'Création du cadastre des puits',
      authorGiven: 'Hélène',
      authorFamily: 'Aubrac',
      language: 'fre',
    },
  },
  {
    name: 'a version and particulars in the title’s type',
    layout: `16 La sécurité des barrages alpins
16 Version 3.3
16 Rédactrice : Hélène Aubrac`,
    truth: {
      title: 'La sécurité des barrages alpins',
      authorGiven: 'Hélène',
      authorFamily: 'Aubrac',
      language: 'fre',
    },
  },
  {
    name: 'a course above the title, in the same type',
    layout: `12b Economic History Project
12 Course Code: HIST-2041



12b Salt and Trade in the Alps: A Study of the Toll Books



12 Prepared By: Corin Ashdown`,
    truth: {
      title: 'Salt and Trade in the Alps: A Study of the Toll Books',
      authorGiven: 'Corin',
      authorFamily: 'Ashdown',
      language: 'eng',
    },
  },
  {
    name: 'a subject below “Tesi di laurea” and “In”',
    layout: `16b TESI DI LAUREA
16 In
16 Storia economica – T


16b Il commercio del sale nelle Alpi


16< Candidato: Corrado Bellandi`,
    truth: {
      title: 'Il commercio del sale nelle Alpi',
      authorGiven: 'Corrado',
      authorFamily: 'Bellandi',
      language: 'ita',
    },
  },
  {
    name: 'a declaration below the particulars',
    layout: `24b Zünfte und Märkte im alten Lüneburg
17 Jost Achterberg
---
12< Autor | Jost Achterberg
12< Erstprüferin: | Prof. Dr. Ilse Rauch
12< Fachbereich Geschichte


12b Selbständigkeitserklärung
12< Hiermit erkläre ich, dass ich die Arbeit ohne fremde Hilfe verfasst habe.`,
    truth: {
      title: 'Zünfte und Märkte im alten Lüneburg',
      authorGiven: 'Jost',
      authorFamily: 'Achterberg',
      language: 'ger',
      referees: ['Ilse Rauch'],
    },
  },
  {
    name: 'a supervisor right below the title',
    layout: `14 Thèse de doctorat
14 présentée par Hélène AUBRAC

24b La sécurité des barrages alpins
14 Thèse dirigée par Marc TISSOT`,
    truth: {
      title: 'La sécurité des barrages alpins',
      authorGiven: 'Hélène',
      authorFamily: 'Aubrac',
      language: 'fre',
      supervisors: ['Marc Tissot'],
    },
  },
  {
    name: 'a translation that follows the title without a gap',
    layout: `17b Aufbau einer Schnittstelle zwischen der Waage und
17b einer alten Wetterstation
17b Development of a gateway between the scales and
17b an old weather station

14 verfasst von Jost Achterberg`,
    truth: {
      title: 'Aufbau einer Schnittstelle zwischen der Waage und einer alten Wetterstation',
      authorGiven: 'Jost',
      authorFamily: 'Achterberg',
      language: 'ger',
    },
  },
  {
    name: 'the kind of work before the title, on one line',
    layout: `20 Mémoire de fin d’études : La sécurité des barrages

14 Hélène Aubrac et Marc Tissot`,
    truth: {
      title: 'La sécurité des barrages',
      authorGiven: 'Hélène',
      authorFamily: 'Aubrac',
      language: 'fre',
    },
  },
  {
    name: 'an author right below a title in quotation marks',
    layout: `16b “Can the toll books be trusted to show
16b the trade in salt?”
16 Corin Ashdown

16 Submitted for the degree of Master of Arts`,
    truth: {
      title: 'Can the toll books be trusted to show the trade in salt?',
      authorGiven: 'Corin',
      authorFamily: 'Ashdown',
      language: 'eng',
    },
  },
];
