import { lineAbove, lineBelow, textOf, type Line } from '../text/lines';
import { lettersOf } from '../text/spelling';
import { hasFormalWording, isLabelled, usualSize, wordCount, type Block } from './blocks';
import { sumOf, type Evidence } from './evidence';
import { isNamedElsewhere } from './mentions';
import { isSubtitle, mayBeName } from './subtitle';
import { DEGREE_FORMULA, INSTITUTION, KIND_OF_WORK, UNIVERSITY_WORD } from './wording';

/** By how many points a block must be ahead of the next, and of there being no title at all. */
const LEAD = 0.5;
/** A block in the page's usual type gets none of these, and one twice as large gets seven. */
const POINTS_FOR_SIZE = 10;
const TOP_MARGIN = 60;
const UNIVERSITY = new RegExp(`^${UNIVERSITY_WORD}`);

/** Each block of free text is weighed against the others, by its looks and by the rest of the thesis. */
export function likelyTitle(
  blocks: Block[],
  lines: Line[],
  authorLine: Line | undefined,
  evidence: Evidence,
): Block | undefined {
  const [best, second] = blocks
    .map((block, index) => ({
      block,
      points:
        weighLooks(
          block,
          blocks.slice(0, index).findLast(namesSubject),
          lines,
          authorLine,
          evidence,
        ) + weighEchoes(block, lines, evidence),
    }))
    .sort((one, other) => other.points - one.points);
  return best && best.points >= Math.max(0, second?.points ?? 0) + LEAD ? best.block : undefined;
}

function weighLooks(
  block: Block,
  before: Block | undefined,
  lines: Line[],
  authorLine: Line | undefined,
  evidence: Evidence,
): number {
  const [first] = block;
  const words = wordCount(block);
  const formula = lines.find(({ plain }) => DEGREE_FORMULA.test(plain));
  const isName = mayBeName(block, evidence);
  const hasOtherAuthor =
    authorLine ??
    lines.find((line) => !block.includes(line) && isNamedElsewhere(line.text, evidence));
  const followsText = before && isSubtitle(before, block, evidence) && !mayBeName(before, evidence);
  return sumOf(POINTS_FOR_SIZE * Math.log(first.size / usualSize(lines)), [
    [isLabelled(block, lines), 20],
    [words > 3, 1],
    [words > 6, 0.5],
    [words === 2, -0.5],
    // A lone word in large type is more often a logo or a subject.
    [words === 1, -3],
    [isName, hasOtherAuthor ? -0.5 : -4],
    [isName && isNamedElsewhere(textOf(block), evidence), -8],
    [isLetterhead(block, lines), -7],
    [block.slice(1).some(({ plain }) => UNIVERSITY.test(plain)), -2],
    [hasFormalWording(block) || block.length > 5, -2],
    [followsText, -3],
    [!namesSubject(block), -6],
    // The running head.
    [first.y < TOP_MARGIN && first.size < usualSize(lines), -2],
    // Of two in equal type, the second is a translation or a remark.
    [
      before && before[0].size >= first.size * 0.97 && wordCount(before) > Math.max(2, words / 2),
      -1.5,
    ],
    [first.row < Math.max(formula?.row ?? 0, authorLine?.row ?? 0), 0.6],
    [formula && lineAbove(first, lines) === formula, words > 4 ? 0.8 : 0.3],
  ]);
}

/** "Final Year Project" does not, but "Zur Geschichte der Dissertation" does. */
function namesSubject(block: Block): boolean {
  const { plain } = block[0];
  return (
    wordCount(block) > 5 || !KIND_OF_WORK.test(plain) || / (der|of the|della|de la) /.test(plain)
  );
}

function weighEchoes(block: Block, lines: Line[], { properties, pages }: Evidence): number {
  const letters = lettersOf(textOf(block));
  const isPhrase = wordCount(block) > 2;
  const elsewhere = pages
    .filter((page) => !page.lines.some((line) => lines.includes(line)))
    .map((page) => page.lines.map(({ plain }) => plain).join(' '));
  const plain = block.map((line) => line.plain).join(' ');
  const stems = plain.match(/(?<!\p{L})\p{L}{5}/gu) ?? [];
  const recurring = stems.filter(
    (stem) => elsewhere.filter((text) => text.includes(stem)).length > 2,
  );
  // A thesis keeps using the words of its title, and not those of an address or a company.
  return sumOf((2 * recurring.length) / (stems.length + 1), [
    [isPhrase && lettersOf(properties.title).startsWith(letters), 10],
    // In the declaration, above the abstract or at the head of the pages.
    [isPhrase && elsewhere.some((text) => text.includes(plain)), 0.7],
  ]);
}

/** A logo or a chair's subject at the top of the page, with its professor or its faculty right below. */
function isLetterhead(block: Block, lines: Line[]): boolean {
  const last = block.at(-1) ?? block[0];
  const below = lineBelow(last, lines);
  if (!below || below.y - last.y > 1.8 * last.size || last.row > 3 || wordCount(block) > 6)
    return false;
  const isLettering = wordCount(block) === 1 || !/\p{Ll}/u.test(textOf(block));
  return (
    /^\W*(univ\W*)?prof\b|^\W*(leit(er|erin|ung)|direktor(in)?|vorstand):/.test(below.plain) ||
    (isLettering && INSTITUTION.test(below.plain) && !DEGREE_FORMULA.test(below.plain))
  );
}
