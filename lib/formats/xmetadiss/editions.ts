import {
  countryCodes,
  languagesMissingFromNewList,
  languagesMissingFromOldList,
} from '../../record/values/code-lists';
import type { Term } from '../../record/values/vocabularies';

/** XMetaDiss 1.3 in its Swiss edition, and XMetaDissPlus 2.0 and 2.5. Each adds to the one before. */
export type Edition = 1.3 | 2.0 | 2.5;

export const XMETADISS_NAMESPACE = 'http://www.d-nb.de/standards/xMetaDiss/';
export const XMETADISSPLUS_NAMESPACE = 'http://www.d-nb.de/standards/xmetadissplus/';

type ByEdition = Record<Edition, string>;
const row = (old: string, plus: string, current: string): ByEdition => ({
  1.3: old,
  2: plus,
  2.5: current,
});

/** `thesis:level` */
export const LEVELS: Record<Term<'level'>, ByEdition> = {
  doctoral: row('thesis.doctoral', 'thesis.doctoral', 'PhDThesis'),
  habilitation: row('thesis.habilitation', 'thesis.habilitation', 'Habilitation'),
  master: row('master', 'master', 'MasterThesis'),
  bachelor: row('bachelor', 'bachelor', 'BachelorThesis'),
  postDoctoral: row('post-doctoral', 'post-doctoral', 'post-doctoral'),
  staatsexamen: row('other', 'Staatsexamen', 'Staatsexamen'),
  diplom: row('other', 'Diplom', 'Diplom'),
  lizentiat: row('other', 'Lizentiat', 'Lizentiat'),
  magister: row('other', 'M.A.', 'M.A.'),
  other: row('other', 'other', 'Other'),
};

const THESIS = 'ElectronicThesisandDissertation';

/** The first `dc:type`, which follows from the level. */
export const PUBLICATION_TYPES: Record<Term<'level'>, ByEdition> = {
  doctoral: row(THESIS, 'doctoralThesis', 'PhDThesis'),
  habilitation: row(THESIS, 'doctoralThesis', 'Habilitation'),
  master: row(THESIS, 'masterThesis', 'MasterThesis'),
  bachelor: row(THESIS, 'bachelorThesis', 'BachelorThesis'),
  postDoctoral: row(THESIS, 'doctoralThesis', 'DoctoralThesis'),
  staatsexamen: row(THESIS, 'masterThesis', 'MasterThesis'),
  diplom: row(THESIS, 'masterThesis', 'MasterThesis'),
  lizentiat: row(THESIS, 'masterThesis', 'MasterThesis'),
  magister: row(THESIS, 'masterThesis', 'MasterThesis'),
  other: row(THESIS, 'Other', 'Other'),
};

/** Subject schemes, identifier types and the like that the first edition does not know. */
const INTRODUCED_IN: Partial<Record<string, Edition>> = {
  editor: 2.5,
  GND: 2.5,
  CCS2012: 2.5,
  MSC2010: 2.5,
  MSC2020: 2.5,
  PACS2010: 2.5,
  ISSN: 2.5,
  Produktsigel: 2.5,
  ZSTitelID: 2.5,
  'ZS-Ausgabe': 2.5,
  'ZS-Volume': 2.5,
  'ZS-Issue': 2.5,
  DNB_ZSTitelID: 2.0,
  'Erstkat-ID': 2.0,
  'VG-Wort-Pixel': 2.0,
  URL_Frontdoor: 2.0,
  URL_Publikation: 2.0,
  organisation: 2.0,
};

export function knowsTerm(edition: Edition, term: string): boolean {
  return edition >= (INTRODUCED_IN[term] ?? 1.3);
}

/** The DNB takes one language for a work, and this for several. */
export const SEVERAL_LANGUAGES = 'mul';

const FORMER_LANGUAGE_CODES: Partial<Record<string, string>> = { hrv: 'scr', srp: 'scc' };

export function unlistedLanguages(edition: Edition): readonly string[] {
  return edition < 2.5 ? languagesMissingFromOldList : languagesMissingFromNewList;
}

/** For `lang`. A language that the schema lacks goes out under its former code, or as "uncoded". */
export function listedLanguage(edition: Edition, code: string): string {
  if (unlistedLanguages(edition).includes(code)) return FORMER_LANGUAGE_CODES[code] ?? 'mis';
  return code || 'und';
}

export function listedCountry(code: string): string | undefined {
  return countryCodes.includes(code) ? code : undefined;
}
