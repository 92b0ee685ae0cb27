import type { Classification, ThesisRecord } from '../../record/schema';
import { MOST_REPETITIONS } from '../../record/subjects';
import { groupIn, NO_SUBJECT_GROUP, subjectGroupsIn } from '../../record/values/ddc';
import { termAndNumber } from '../headings';
import { element, type Content } from '../xml';
import { knowsTerm, type Edition } from './editions';

export const SWISS_GROUPS = subjectGroupsIn('ch');

const DCMI_SCHEMES = ['DDC', 'LCC', 'LCSH', 'UDC', 'MESH'];

/** XMetaDissPlus lets one element hold several keywords. A comma without the first space is part of a name. */
export const KEYWORD_DIVIDER = ' , ';

export function subjects(
  { subjectGroups, keywords, classifications }: ThesisRecord,
  edition: Edition,
): Content {
  const isPlus = edition >= 2.0;
  // A class that the edition cannot tell from a subject group or a keyword goes with those.
  const groups = new Set(subjectGroups.map((group) => groupIn(isPlus ? 'de' : 'ch', group)));
  const terms = new Set(keywords);
  const classes: Content[] = [];
  for (const { scheme, value, gnd } of classifications.map((row) => inEdition(row, edition))) {
    if (!isPlus && scheme === 'DDC' && SWISS_GROUPS.includes(value)) groups.add(value);
    else if (scheme && knowsTerm(edition, scheme)) classes.push(subject(scheme, value, gnd));
    else terms.add(value);
  }
  const count = groups.size + terms.size + classes.length;
  if (!isPlus && count === 0) groups.add(NO_SUBJECT_GROUP);
  const isJoined = isPlus && count > MOST_REPETITIONS;
  return [
    [...groups].map((group) => subject(isPlus ? 'DDC-SG' : 'DDC', group)),
    (isJoined ? [[...terms].join(KEYWORD_DIVIDER)] : [...terms]).map((term) =>
      subject('noScheme', term),
    ),
    classes,
  ];
}

/** Before 2.5 there is no GND and no place for its number. Its subject terms were the SWD then. */
function inEdition(row: Classification, edition: Edition): Classification {
  if (edition >= 2.5) {
    if (row.gnd && !row.value) return { scheme: 'GND', value: row.gnd, gnd: '' };
    return row.gnd ? { ...row, scheme: row.scheme || 'GND' } : row;
  }
  const isTerm = row.scheme === 'GND' && termAndNumber(row).term !== '';
  return {
    scheme: isTerm ? 'SWD' : row.value ? row.scheme : '',
    value: row.value || row.gnd,
    gnd: '',
  };
}

function subject(scheme: string, value: string, gnd?: string): Content {
  const prefix = DCMI_SCHEMES.includes(scheme) ? 'dcterms' : 'xMetaDiss';
  return element('dc:subject', { 'xsi:type': `${prefix}:${scheme}`, 'ddb:GND-Nr': gnd }, value);
}
