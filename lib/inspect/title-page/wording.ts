// The set phrases of title pages in German, French, Italian and English, for a line's plain text.

const anyOf = (...phrases: string[]): string => `(?:${phrases.join('|')})`;

export const UNIVERSITY_WORD = String.raw`\b(?:universi[td](?:a|at|aet|e|y|ad|eit)|\w*hochschule|polytechnique|politecnico|institute? of (?:science and )?technology|instituts? fur technologie|\w+universitat|eth|epfl|rwth|tu|scuola (?:normale|superiore)|ecole (?:normale|nationale|centrale)|imperial college)\b`;
export const FACULTY_WORD = String.raw`\b(?:\w*fakulta?e?t|faculty|faculte|facolta|fachbereiche?s?|sektion)\b`;
export const DEPARTMENT_WORD = String.raw`\b(?:ecole doctorale|departe?ment|dipartimento|school)\b`;

export const INSTITUTION = new RegExp(
  anyOf(
    UNIVERSITY_WORD,
    FACULTY_WORD,
    DEPARTMENT_WORD,
    String.raw`\b(?:\w*institute?s?|istituto|\w*klinik(?:um)?|promotionsausschus+|lehrstuhl|professur|arbeitsbereich|lehrgebiet|forschungsgruppe|fachgruppe|research group|chaire|cattedra|ufr|ministere|abteilung|fachgebiet|arbeitsgruppe|laborato\w+|college|cent(?:re|er|ro)|\w*zentrum|scuola|ecole|academy|akademie|chair (?:of|for)|alma mater|studiorum|cnrs|inria)\b`,
  ),
);

const THESIS_WORD = String.raw`(?:inaugural\W*)?dissertation(?:sschrift)?|(?:master|bachelor)?thesis|these|tesi|habilitation(?:sschrift)?|(?:doktor|master|bachelor|bakkalaureats|diplom|magister|lizentiats|abschluss|studien|projekt|examens)\W?arbeit|memoire|abhandlung|promotionsschrift`;

/** Says what kind of work this is, or what degree it is for. */
export const DEGREE_FORMULA = new RegExp(
  anyOf(
    // No repeated word may end in punctuation: sharing it with \W+ takes exponential time.
    String.raw`^\W*(?:(?:a|an|this|als|eine|doctoral|ph\.? ?d|(?:master|bachelor)(?:'?s)?|diploma|kumulative|cumulative|genehmigten?|vorgelegte|inaugural)\W+)*(?:${THESIS_WORD})(?:\W*$|\W+(?:zur|zum|der|des|de|di|in|im|an|submitted|presented|presentee|for|pour|en vue|no|nr|n|doctoral|ph|zwecks|to|presentata|angenommen|eingereicht|vorgelegt|a diriger|von|by|is|was|presente|triennale|magistrale|sperimentale|d'exercice|professionnel(?:le)?)\b)`,
    String.raw`\b(?:erlangung|erwerb des|erwerbung|akademischen? grad|doktor(?:grad|wurde|s\b|in\b| der)|grades eine|genehmigten?\b|vollstandiger abdruck|for the degree|the degree of(?: (?:an? )?(?:do[ck]t|dr\b|master|bachelor|ph)|\W*$)|academic degree|degree of doctor|fulfil+ment|requirements for|l'obtention|obtenir le|grade de|titre de docteur|doctor (?:of(?! the)|rerum|philosophiae|medicinae|iuris)|dottorato|dottore di|corso ?di(?: ?(?:laurea|studi|perfez)|$)|laurea (?:magistrale|triennale|specialistica|in\b)|conseguimento|soutenue)`,
    String.raw`^\W*(?:(?:doktor|master|bachelor|diplom)\W?arbeit|(?:doctoral|ph\.? ?d\.?|[mb]\.? ?sc\.?|master'?s?|bachelor'?s?) (?:thesis|dissertation))\b`,
    String.raw`^\W*(?:(?:relazione|elaborato|prova) (?:finale|di laurea)|(?:travail|projet|rapport) (?:de (?:master|bachelor|diplome|fin d|stage|recherche)|encadre)|(?:final year |honours )(?:project|thesis|dissertation)|(?:master|bachelor)\W?(?:thesis|studi\w+)|diplome d'etat|m\.? ?sc\b|b\.? ?sc\b\.? (?:in|\(hons)|vorgelegt als)\b`,
    String.raw`^\W*(?:doctorat|docteure?|doktor|inaugural\W*$|diss\b|dr\W+(?:rer|phil|sc|med|ing|techn|iur|jur|oec)\b|(?:master|bachelor)(?:'?s)? (?:of|in|en|de|degree|[12])\b|ph\.? ?d\b|doctoral (?:program|school|degree|course))`,
  ),
);

/** In a short line, wherever it stands, this names the kind of work and not its subject. */
export const KIND_OF_WORK =
  /\b(?:master'?s?|bachelor'?s?|thesis|dissertation|internship|(?:final|project) report|project$|tesi|tirocinio|^licence|memoire d(?:e |')(?:fin|stage|recherche|entreprise)|(?:master|bachelor|diplom)arbeit)\b/;

const SUBMITTED = String.raw`(?:vorgelegt|eingereicht|verfas+t|angefertigt|bearbeitet|ausgefuhrt|erstellt|submitted|presented|put forward|written|defended|prepared|presentee?s?|soutenue?|realisee?|redigee?|elaboree?|preparee?|publiquement|presentata|redatta|discussa)`;

/** Ends where the author's name begins. */
export const AUTHOR_CUE = new RegExp(
  anyOf(
    String.raw`\b${SUBMITTED}\b.*?\b(?:von|by|par|da|dal(?= dott)|dalla(?= dott)|durch)\b:?`,
    String.raw`^(?:(?:${THESIS_WORD})(?: di dottorato(?: di ricerca)?| di laurea(?: triennale| magistrale| specialistica)?)? )?(?:von|by|par|di|da)\b:?`,
    String.raw`\b(?:${THESIS_WORD}|vorgelegt)\b.* (?:von|by|par):?$`,
    String.raw`^(?:(?:ph\.? ?d\.?|doctoral|il|la) )?(?:autor(?:in|e|en|i)?|authors?|auteure?s?|redact(?:eur|rice)|verfasser(?:in)?|doktorand(?:in)?|doctorante?|candidat[eoa]?|dottorand[oa]|laureand[oa]|student(?:in|en?|essa)?|etudiante?|bearbeiter(?:in)?|kandidat(?:in)?|studierender?|diplomand(?:in)?|tesista|applicant|allievo|nom et prenom|name(?:, vorname)?)(?:'s)?(?: name)?(?: ?\/ ?\w+)?(?: ?:|$)`,
    String.raw`\b(?:genehmigte|vorgelegte) dissertation von\b`,
    String.raw`^(?:\S+ ){1,3}(?:thesis|dissertation) by\b`,
    String.raw`^(?:tesi di dottorato di|doctoral dissertation of):?`,
    String.raw`\b(?:degree of|doctor (?:of|in)) .*? by\b`,
  ),
);

/** Follows the author's name. */
export const ORIGIN =
  /^\(?(?:aus|geboren|geb\.|born|nee? (?:le|a)|nat[oa] (?:a|il)|citizen of|from|originaire|matri[kc]\w+|matr?\W+(?:nr|no|n|\d+)|student (?:number|id|no)|numero (?:d')?etudiant|registration n\w+|heimatort|geburts\w+)(?:\W|$)/;

const ORDINAL = String.raw`(?:erst|zweit|dritt|haupt|mit|ko|co|kor|cor|fach|firmen|praxis|projekt)?-?`;
const ROLES = {
  supervisor: String.raw`${ORDINAL}(?:betreuer(?:in)?(?:nen)?|themensteller(?:in)?|betreuung|betreuende[rs]?(?: \w+)?|supervisors?|supervision(?= ?:)|promot(?:eur|rice|or|er)s?|encadreurs?|tut(?:eur|rice)s?|(?:faculty )?mentors?(?= ?:)|major professor|(?:professeur|enseignant)e? referente?|advis[oe]rs?|relat(?:ore|rice|ori)|tutore?|supervisore|encadrante?s?|doktor(?:vater|mutter))|${ORDINAL}(?:direct(?:eur|rice)s?|maitre) (?:de (?:la )?|du )(?:these|memoire|stage)|co-?direct(?:eur|rice)|direct(?:eur|rice)(?=$| ?:)|(?:betreut|supervised|advised) (?:von|durch|by)|(?:co-?)?(?:dirige|encadre|supervise)e?s? par|sous la (?:co-?)?(?:direction|supervision) d[eu]|under the (?:supervision|direction|guidance) of|unter (?:der )?(?:anleitung|leitung|betreuung) von|leit(?:er|erin|ung) der (?:dissertation|arbeit)|thesis directors?`,
  referee: String.raw`${ORDINAL}(?:gutachter(?:in)?(?:nen)?|gutachten|begutachter(?:in)?|referent(?:in|en)?|berichterstatter(?:in)?|berichter(?:in)?|prufer(?:in)?|prufende|beurteiler(?:in)?|examiners?|evaluators?|assessors?|korrektor(?:in)?|referees?|reviewers?|(?:second|external) readers?)|rapport(?:eur|rice|euse)e?s?|controrelat\w+|revisori|valutatori|begutachtet(?: von)?|reviewed by|auf antrag (?:von|der|des)|on the (?:recommendation|application) of|sur proposition d[eu]|apres avis de`,
  other: String.raw`(?:pro)?dekan(?:in)?|dean|doyen(?:ne)?|re[ck]tor(?:in)?|vorsitz\w*|president[e]?|prasident(?:in)?|chair(?:man|person)?|examinat(?:eur|rice)s?|invitee?s?|coordinat\w+|dire[kt]+or(?:in|e)?|beisitz\w*|responsables?(?= ?:)|mitwirkung|protokoll\w*`,
  member: String.raw`jury|\w*kommission|\w*komitee|(?:prufungs|promotions)ausschus+|committee|comite de these|commissione|membres?|members?|\w*mitglied\w*`,
};
export type Role = keyof typeof ROLES;

/** The name of the group that matched is the role. */
export const ROLE_LABEL = new RegExp(
  String.raw`\b(?:${Object.entries(ROLES)
    .map(([role, words]) => `(?<${role}>${words})`)
    .join('|')})\b(?: ?[/(*:-]+(?:in|innen|r|s|e)\b\)?)?(?: der (?:dissertation|arbeit))?`,
);

export const TITLE_LABEL =
  /^(?:(?:thesis|project|dissertation) )?(?:titel|title|titre|titolo|thema|theme|topic|sujet)(?: (?:der|of(?: the)?|de la|du|della) \w+| dell'\w+| tesi)?(?: ?\/.*$| ?:|$)|^memoire(?: de fin d'etudes?)? ?[:|](?= \S)|\b(?:mit dem titel|(?:zum|das|dem) thema|entitled|intitulee):?$/;

export const DEFENCE =
  /\b(?:disputation|verteidigung|verteidigt|rigorosums?|\w*kolloquiums?|prufung|prufungs(?:datum|termin|tag)|aussprache|colloquium|defen[cs]e|defended|examination|oral exam|viva|soutenue|soutenance|presentee le|discussa|discussione|esame finale)\b/;

/** Marks a remark, an address or a list of people, wherever in it it stands. */
export const FORMALITY = new RegExp(
  anyOf(
    UNIVERSITY_WORD,
    FACULTY_WORD,
    String.raw`\b(?:prof\b|dr\.|professeur|(?:diese|die|als|this) (?:dissertation|thesis)|genehmigt|approuvee|universitats)`,
    String.raw`\d{5}|\d\.\d{4}`,
  ),
);

/** Heads a page that has a title page's phrases and a large heading, but is none. */
export const OTHER_PAGE =
  /^(?:[ivx\d]+\.? )?(?:(?:eidesstattliche|ehrenwortliche) \w+|\w*erklarung|(?:statutory |author's )?declaration(?: of (?:authorship|originality|\w+ integrity))?|(?:statement|declaration|certificate) of (?:\w+ )?(?:authorship|originality)|(?:bona ?fide )?certificate|affidavit|dichiarazione|acknowledge?ments?|danksagung|remerciements|ringraziamenti|(?:table of )?contents|inhalt(?:sverzeichnis)?|table des matieres|sommaire|indice|dedicaces?|dank|avant-propos|list of (?:publications|papers)|publikationsliste|curriculum vitae|lebenslauf|vorwort|preface|.*cover ?sheet)$/;

/** Other things that a title page states. None of them is a title or a name. */
export const SUNDRY =
  /^\W*(?:specialite|discipline|mention|domaine|ciclo|[xivl]+ ciclo|\d+\W* ciclo|anno accademico|(?:\w+ )?sessione|a\.a\.|academic year|annee|settore|ssd|curriculum|nnt|n[°o.]+ d'ordre|numero|isbn|issn|doi|urn|https?|www|copyright|band \d|volume \d|(?:im |in der )?studien(?:gang|richtung|kennzahl)|(?:fach|firma)(?=:)|matr\W*nr|classe (?:n|del|di)\w*|im fach|tag der|datum|date of|unite de|preparee?|geboren|born (?:on|in)|citizen of|vorgelegt|eingereicht|submitted|presented|presentee|accepted|angenommen|abgabe|version|draft|sonderdruck|schriftenreihe|(?:als manuskript )?gedruckt|druck(?=:| und)|mit (?:genehmigung|unterstutzung)|printed (?:by|in|at|with|on)|published by|imprime (?:par|en|a|avec)|stampato|finito di stampare|word count|number of words|(?:candidate|student) (?:number|id|no)|matri[kc]\w+|date(?=:)|filiere|parcours|option(?= ?:)|promotion(?= ?:| \d)|(?:sommer|winter)semester|cover page|key ?words(?=:)|i (?:hereby )?(?:declare|certify)|republique)\b|©|@/;

/** Prose that names people and their roles, but is no list of them. */
export const THANKS =
  /\b(?:thanks?|grateful|gratitude|indebted|dedicated?|danken?|dank|bedanken|gewidmet|remercie\w*|dedie|ringrazi\w+|grazie|dedicat[oa])\b/;
