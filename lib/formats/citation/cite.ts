import anyAscii from 'any-ascii';
import type { Name, ThesisRecord } from '../../record/schema';
import { isDate } from '../../record/values/dates';
import { splitFormulas } from '../../record/values/formulas';
import { displayName, invertedName, joinName, withSuffixApart } from '../../record/values/names';
import { joined, LEVEL_NAMES, resolverUrls } from '../cataloguing';
import { toMathml } from '../mathml';

/** What every kind of citation says, from a tidy record. */
export function citedFacts(
  record: ThesisRecord,
): Record<'title' | 'date' | 'year' | 'kind' | 'university' | 'place' | 'address', string> {
  const { urn, doi, handle } = resolverUrls(record);
  // An import may be published with a date that is none.
  const [date = '', issued = ''] = [record.dateAccepted, record.dateIssued].filter(isDate);
  return {
    title: joined(': ', record.title.text, record.title.subtitle),
    // A thesis that went online years later is still cited by the year of its defence.
    date: issued.startsWith(date.slice(0, 4)) ? issued : date,
    year: date.slice(0, 4),
    kind: LEVEL_NAMES[record.levels[0] ?? 'other'],
    university: record.grantors[0]?.name ?? '',
    place: record.grantors[0]?.places[0] ?? '',
    address: doi || urn || handle || record.url,
  };
}

/** "King, Martin Luther, Jr." */
export function citedName(name: Name): string {
  if (!name.given || !name.family) return displayName(name);
  const parts = withSuffixApart(name);
  return joined(', ', invertedName(parts), parts.suffix);
}

/** Authors, year, title and the rest. Each may have its own direction of writing. */
export function citeAsText(record: ThesisRecord): string[] {
  const { title, year, kind, university, address } = citedFacts(record);
  const stop = /[.?!]$/.test(title) ? '' : '.';
  return [
    record.authors.map(citedName).join('; '),
    year ? ` (${year}). ` : '. ',
    title,
    `${stop} ${joined(', ', kind, university)}. ${address}`,
  ];
}

const TEX_NAMES: Partial<Record<string, string>> = {
  '\\': 'textbackslash',
  '~': 'textasciitilde',
  '^': 'textasciicircum',
  // BibTeX counts braces even after a backslash.
  '{': 'textbraceleft',
  '}': 'textbraceright',
};

function tex(text: string): string {
  return text.replace(/[\\~^{}&%$#_]/g, (character) =>
    TEX_NAMES[character] ? `\\${TEX_NAMES[character]}{}` : `\\${character}`,
  );
}

/** A formula goes as it was typed, if it is nothing but a formula. */
function texWithFormulas(text: string): string {
  return splitFormulas(text)
    .map(({ text, formula }) =>
      formula && toMathml(formula) ? withBalancedBraces(text) : tex(text),
    )
    .join('');
}

/** As in `\left\{ … \right.`, where BibTeX would wait for the second brace. */
function withBalancedBraces(formula: string): string {
  let depth = 0;
  for (const [brace] of formula.matchAll(/[{}]/g)) if (depth >= 0) depth += brace === '{' ? 1 : -1;
  if (depth === 0) return formula;
  return formula.replace(
    /\\./g,
    (pair) => ({ '\\{': '\\lbrace ', '\\}': '\\rbrace ' })[pair] ?? pair,
  );
}

/** BibTeX reads "von Last, Jr, First". Braces keep it from taking anything else apart. */
function texName(name: Name): string {
  const { given, prefix, family, suffix } = withSuffixApart(name);
  if (name.organisation || !given || !family) return `{${tex(displayName(name))}}`;
  return [joinName([prefix, family]), suffix, given]
    .filter(Boolean)
    .map((part) => (/,|\band\b/i.test(part) ? `{${tex(part)}}` : tex(part)))
    .join(', ');
}

export function citeAsBibtex(record: ThesisRecord): string {
  const { title, year, kind, university, place, address } = citedFacts(record);
  const isDoctoral = ['doctoral', 'habilitation', 'postDoctoral'].includes(record.levels[0] ?? '');
  const key = anyAscii(record.authors[0]?.family ?? '').replace(/\W/g, '') || 'thesis';
  const fields = Object.entries({
    author: record.authors.map(texName).join(' and '),
    title: `{${texWithFormulas(title)}}`,
    type: kind,
    school: tex(university),
    address: tex(place),
    year,
    doi: record.doi.replace(/[{}\\]/g, encodeURIComponent),
    url: address,
  }).flatMap(([name, value]) => (value ? [`  ${name} = {${value}},\n`] : []));
  return `@${isDoctoral ? 'phdthesis' : 'mastersthesis'}{${key}${year},\n${fields.join('')}}\n`;
}

export function citeAsRis(record: ThesisRecord): string {
  const { title, year, kind, university, place, address } = citedFacts(record);
  const tags = {
    TY: ['THES'],
    AU: record.authors.map(citedName),
    TI: [title],
    PY: [year],
    M3: [kind],
    PB: [university],
    CY: [place],
    LA: record.languages,
    AB: record.abstracts.slice(0, 1).map(({ text }) => text.replace(/\s+/g, ' ')),
    KW: record.keywords,
    DO: [record.doi],
    UR: [address],
  };
  const lines = Object.entries(tags).flatMap(([tag, values]) =>
    values.filter(Boolean).map((value) => `${tag}  - ${value}`),
  );
  return [...lines, 'ER  - ', ''].join('\r\n');
}
