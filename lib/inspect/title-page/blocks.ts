import { readDate } from '../../record/values/dates';
import { lineAbove, readsOn, saysAny, textOf, type Line } from '../text/lines';
import { readPerson } from './person';
import {
  AUTHOR_CUE,
  DEFENCE,
  DEGREE_FORMULA,
  FORMALITY,
  INSTITUTION,
  ORIGIN,
  ROLE_LABEL,
  SUNDRY,
  TITLE_LABEL,
} from './wording';

const ACADEMIC_YEAR = /^(anno accademico|a\. ?a\.|annee (universitaire|academique)|academic year)/;

const LINK =
  /^(of|for|and|with|on|using|und|fur|mit|bei|dans|pour|sur|et|des|per|con|nell?a?|della)$/;

/** Lines that read on from each other. */
export type Block = [Line, ...Line[]];

export function intoBlocks(lines: Line[], authorLine: Line | undefined): Block[] {
  const blocks: Block[] = [];
  for (const line of lines) {
    const above = lineAbove(line, lines);
    const open = blocks.find((one) => one.at(-1) === above);
    if (above && open && closesQuotation(open, above, line)) {
      open.push(line);
      continue;
    }
    const continues =
      above &&
      (readsOn(above, line) ||
        readsOnLoosely(above, line, lines) ||
        keepsPace(open, line) ||
        isMidPhrase(above, line, lines)) &&
      above !== authorLine &&
      line !== authorLine &&
      !DEGREE_FORMULA.test(line.plain) &&
      !/^(von|by|par|(vorgelegt|presented|submitted)\b.*)$/.test(line.plain) &&
      !/^(version|draft) \S*\d/.test(line.plain) &&
      !isBareLabel(above) &&
      !isPlaceAndDate(line) &&
      !isPlaceAndDate(above) &&
      !/^(\w+ ){0,2}\w+ ?: \S*\d/.test(line.plain);
    if (open && continues) open.push(line);
    else blocks.push([line]);
  }
  return blocks;
}

function closesQuotation(block: Block, above: Line, line: Line): boolean {
  const marks = (text: string): number => text.match(/[„“”"«»]/g)?.length ?? 0;
  return (
    marks(textOf(block)) % 2 === 1 &&
    marks(line.text) % 2 === 1 &&
    line.y - above.y < 3.2 * above.size
  );
}

/** Word takes another font for a line with a curly apostrophe, and typescripts are double-spaced. */
function readsOnLoosely(above: Line, line: Line, lines: Line[]): boolean {
  if (Math.abs(above.size - line.size) > 0.06 * above.size) return false;
  if (/[”»"]$/.test(above.text) && readPerson(line.text)) return false;
  const step = (line.y - above.y) / above.size;
  if (!above.fonts.some((font) => line.fonts.includes(font)))
    return (
      step < 1.8 &&
      !saysAny(above, INSTITUTION, DEGREE_FORMULA) &&
      (above.size > usualSize(lines) * 1.2 ||
        (wordCount([above]) > 3 &&
          /[’‘“”–]/.test(above.text + line.text) &&
          !readPerson(line.text)?.hasDegree))
    );
  const isFull =
    above.right - above.left > 330 && !namesInstitution([above]) && !saysAny(above, DEGREE_FORMULA);
  const inCapitals = (text: string): boolean => !/\p{Ll}/u.test(text);
  return (
    step < 2.7 &&
    isFull &&
    (inCapitals(above.text) ? inCapitals(line.text) : !readPerson(line.text)) &&
    !saysAny(line, AUTHOR_CUE, SUNDRY)
  );
}

/** However wide the spacing, a line that keeps it, in the same type, is the block's next. */
function keepsPace(block: Line[] = [], line: Line): boolean {
  const [before, last] = block.slice(-2);
  return (
    before !== undefined &&
    last?.size === line.size &&
    last.fonts.join() === line.fonts.join() &&
    Math.abs(line.y - 2 * last.y + before.y) < 0.1 * line.size &&
    !saysAny(line, AUTHOR_CUE, SUNDRY, INSTITUTION)
  );
}

/** In large type, a preposition or an article at the break joins two lines, whatever their fonts. */
function isMidPhrase(above: Line, line: Line, lines: Line[]): boolean {
  return (
    Math.abs(above.size - line.size) < 0.06 * above.size &&
    line.size > usualSize(lines) * 1.12 &&
    line.y - above.y < 2.7 * line.size &&
    [above.plain.split(' ').at(-1), line.plain.split(' ')[0]].some((word = '') =>
      LINK.test(word),
    ) &&
    ![above, line].some((one) => saysAny(one, DEGREE_FORMULA, INSTITUTION, AUTHOR_CUE, SUNDRY))
  );
}

function isPlaceAndDate({ plain }: Line): boolean {
  const date = plain.replace(/^[a-z .-]{3,25}, (?:(?:im|den|le) )?| \(.*\)$/g, '');
  return (
    readDate(date) !== undefined ||
    /^(?!bis|to|and|und|seit|since|nach|after)[a-z]+ 20\d\d$/.test(date)
  );
}

function isBareLabel({ plain }: Line): boolean {
  const label = TITLE_LABEL.exec(plain);
  return label !== null && label.index + label[0].length === plain.length;
}

export function isLabelled([first]: Block, lines: Line[]): boolean {
  const before = lines[lines.indexOf(first) - 1];
  return TITLE_LABEL.test(first.plain) || (before !== undefined && isBareLabel(before));
}

export function isFreeText(block: Block, lines: Line[]): boolean {
  const [first] = block;
  if (isBareLabel(first) || !/\p{L}{4}/u.test(textOf(block))) return false;
  if (isLabelled(block, lines)) return true;
  if (isSentence(block)) return false;
  const { plain, text, size } = first;
  if (isPlaceAndDate(first) || ACADEMIC_YEAR.test(plain)) return false;
  if (/^(\S+ ){0,2}\S+ ?: [\w-]*\d{4}$/.test(plain) && block.length === 1) return false;
  if (SUNDRY.test(/^(\S+ ){0,2}\S+ ?:/.exec(plain)?.[0] ?? '')) return false;
  if (DEGREE_FORMULA.test(plain) || namesInstitution(block) || readPerson(text)?.hasDegree)
    return false;
  if (completesPhrase(first, lines)) return false;
  // A value in a table of particulars.
  if (
    lines.some(
      ({ row, left, text }) => row === first.row && left < first.left && text.endsWith(':'),
    )
  )
    return false;
  const cue = AUTHOR_CUE.exec(plain)?.[0];
  if ((cue && cue.length > 4) || namesExaminer(plain)) return false;

  // A title may well begin with "Von" or "From", or be about a president.
  const words = wordCount(block);
  if (words > 2 && size > usualSize(lines) * 1.2 && !/^(\S+ ){1,2}\S+:$/.test(plain)) return true;
  const isShortPhrase = words < 7 && saysAny(first, AUTHOR_CUE, ROLE_LABEL, ORIGIN, DEFENCE);
  return !isShortPhrase && !SUNDRY.test(plain);
}

function namesExaminer(plain: string): boolean {
  const [label = ''] = /^\w+(?= ?:)/.exec(plain) ?? [];
  return ROLE_LABEL.test(label) || (ROLE_LABEL.test(plain) && /prof|dr\./.test(plain));
}

function isSentence(block: Block): boolean {
  return (
    (wordCount(block) > 30 && textOf(block).endsWith('.')) ||
    /^(hiermit|ich (erklare|versichere)|i,? .*(declare|confirm|certify)|je .*soussigne)/.test(
      block[0].plain,
    )
  );
}

/** The subject below "Dottorato di ricerca in" is often as large as the title. */
function completesPhrase(line: Line, lines: Line[]): boolean {
  const above = lineAbove(line, lines);
  if (!above || line.y - above.y > 3 * line.size) return false;
  return (
    above.plain.endsWith(' degree in') ||
    (/^(in|en)$/.test(line.plain) && DEGREE_FORMULA.test(above.plain)) ||
    /^(in|en|im (fach|fachgebiet|studiengang)|in the subject of)$/.test(above.plain) ||
    (SUNDRY.test(above.plain) && above.plain.endsWith(':')) ||
    (/ (in|en|of|for|fur|und|and|et|di|de)$|^\S+$/.test(above.plain) &&
      INSTITUTION.test(above.plain)) ||
    (/ (in|en|of|fur|de)$/.test(above.plain) && DEGREE_FORMULA.test(above.plain))
  );
}

/** A set phrase or a professor anywhere in the block, which only large type can outweigh. */
export function hasFormalWording(block: Block): boolean {
  return (
    FORMALITY.test(block.map((line) => line.plain).join(' ')) ||
    block.slice(1).some(({ plain }) => ROLE_LABEL.test(plain))
  );
}

export function usualSize(lines: Line[]): number {
  const sizes = lines.map(({ size }) => size).sort((one, other) => one - other);
  return sizes[Math.floor((sizes.length - 1) / 2)] ?? 0;
}

/** A title may be about a university, but then it does not begin with it. */
function namesInstitution(block: Block): boolean {
  const plain = block.map((line) => line.plain).join(' ');
  const at = plain.search(INSTITUTION);
  if (at < 0 || /^(how|why|what|do|does|are|is|can|wie|warum|pourquoi|comment) /.test(plain))
    return false;
  const text = block.map((line) => line.text).join(' ');
  // "L'école inclusive" is a subject, and "École des mines" a name.
  if (
    at > 0 &&
    /^(?:[ée]cole|scuola|school) (?!doctorale|normale|nationale|polytechnique|centrale|sup)\p{Ll}{5}/iu.test(
      text.slice(at),
    )
  )
    return false;
  // So are "Center Manifolds for …" and "Die Universität Wien im Vormärz".
  if (
    /^(cent(er|re)|laboratory|college) (?!of|for|de|du|d'|national|inter|hospital|univ|doctoral)\S+ (of|for|in|on|and) /.test(
      plain,
    ) ||
    /^die .* (im|in der|zwischen|unter|wahrend|als) /.test(plain)
  )
    return false;
  const before = plain
    .slice(0, at)
    .replace(/^((aus|an|am|von|vom|bei|at|in|to|a|der|dem|des|the|de|la) )+/, '');
  return (
    before.split(' ').length <= 4 &&
    !/\b(of|in|an|der|des|de|la|della|at|for|zur|im|on|uber|sur|dans|nella|un[ae]?|eine[mnrs]?|pour|per|with|mit)\b/.test(
      before,
    )
  );
}

export function wordCount(block: Line[]): number {
  return textOf(block).split(/\s+/).length;
}
