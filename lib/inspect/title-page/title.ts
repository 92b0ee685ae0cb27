import { mendLineBreaks } from '../../record/values/mend-line-breaks';
import { isGibberish } from '../text/gibberish';
import { plainOf, textOf, type Line } from '../text/lines';
import { lettersOf } from '../text/spelling';
import { intoBlocks, isFreeText, type Block } from './blocks';
import type { Evidence } from './evidence';
import { likelyTitle } from './likely-title';
import { apartFromTranslation, isSubtitle } from './subtitle';
import { TITLE_LABEL } from './wording';

export interface Title {
  title: string;
  subtitle?: string;
  lines: Line[];
}

/** The likeliest block of text that is not one of a title page's set phrases, with its subtitle. */
export function readTitle(
  lines: Line[],
  authorLine: Line | undefined,
  evidence: Evidence,
): Title | undefined {
  const blocks = intoBlocks(lines, authorLine).flatMap(apartFromTranslation);
  const free = blocks.filter((block) => block[0] !== authorLine && isFreeText(block, lines));
  const main = likelyTitle(free, lines, authorLine, evidence);
  if (!main) return undefined;

  // A colon or a dash at a line's end divides title from subtitle.
  const divide = main.findIndex(
    (line, index) =>
      index > 0 &&
      (/(:| [–—-])$/.test(main[index - 1]?.text ?? '') || /^[–—-] /.test(line.text)) &&
      !TITLE_LABEL.test(main[index - 1]?.plain ?? ''),
  );
  const title = join(divide > 0 ? main.slice(0, divide) : main);
  if (isGibberish(title) || title.length > 500) return undefined;
  if (divide > 0) return { title, subtitle: join(main.slice(divide)), lines: main };

  const next = blocks[blocks.indexOf(main) + 1];
  const belongs =
    next &&
    (isStated([...main, ...next], evidence) ||
      (free.includes(next) && isSubtitle(main, next, evidence)));
  if (!belongs) return { title, lines: main };
  // Wide spacing or a change of font has cut one sentence in two.
  const goesOn =
    Math.abs(next[0].size - main[0].size) < 0.5 &&
    (/^\p{Ll}/u.test(next[0].text) || / \p{Ll}{1,4}$/u.test(title));
  const all = [...main, ...next];
  return goesOn ? { title: join(all), lines: all } : { title, subtitle: join(next), lines: all };
}

function isStated(block: Block, { properties }: Evidence): boolean {
  return lettersOf(plainOf(properties.title)) === lettersOf(plainOf(textOf(block)));
}

function join(lines: Line[]): string {
  const label = TITLE_LABEL.exec(lines[0]?.plain ?? '');
  return mendLineBreaks(textOf(lines).slice(label?.index === 0 ? label[0].length : 0))
    .replace(/\s+/g, ' ')
    .replace(/^[–—-] |( ?:| [–—-]|(?<=\p{Ll}{3})\.)$/gu, '')
    .replace(/^[„“"«] ?([^„“”"«»]*?) ?[“”"»]$/, '$1');
}
