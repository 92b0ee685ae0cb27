import { cleanLine } from '../../record/values/text';
import { mendLine, startOf } from './glyphs';
import { groups } from './groups';
import { gap, type Run } from './printed-page';
import { joinRaisedRuns } from './raised-runs';
import { closeUp, isLetterSpaced, type Spellings } from './spelling';

/** A line within one column. */
export interface Line {
  text: string;
  /** For the rules to match. A match in it has the same place in `text`. */
  plain: string;
  left: number;
  right: number;
  y: number;
  row: number;
  size: number;
  fonts: string[];
}

export interface Page {
  number: number;
  lines: Line[];
}

const LONGEST_LINE = 400;
const FOOTNOTE_MARK = /(?<=\p{L}{3}[^\p{L}\d]?)[*∗†‡¹²³⁴-⁹]$/u;

/** From top to bottom, and within a row from left to right. No line reaches across the `gutter`. */
export function readLines(runs: Run[], spellings: Spellings, gutter = Infinity): Line[] {
  const rows = groups(
    joinRaisedRuns(runs.filter(isNoShadow)).toSorted((one, other) => one.y - other.y),
    (row, run) => run.y - (row[0] ?? run).y < 0.55 * Math.max(run.size, (row[0] ?? run).size),
  );
  return rows.flatMap((runsInRow, row) =>
    intoCells(
      runsInRow.toSorted((one, other) => startOf(one) - startOf(other)),
      gutter,
    )
      .map((cell) => toLine(cell, row, spellings))
      // A rule to sign on is no text.
      .filter(({ text }) => !/^(?:[_.…*=—–-]{4}[_.…*=—– -]*)?$/.test(text)),
  );
}

function intoCells(row: Run[], gutter: number): Run[][] {
  if (isJustified(row)) return [row];
  return groups(row, (cell, run) => {
    const last = cell.at(-1) ?? run;
    const distance = gap(last, run) / Math.max(last.size, run.size);
    const widest = last.x < gutter && run.x >= gutter ? 0.7 : 1.2;
    return distance < (isLetterSpaced(last.text) ? 2 : widest);
  });
}

/** Single words with equal gaps are a line stretched to the margins, however wide the gaps. */
function isJustified(row: Run[]): boolean {
  const gaps = row.slice(1).map((run, index) => gap(row[index] ?? run, run));
  return (
    gaps.length > 2 &&
    row.every(({ text }) => /^\p{L}\S*$/u.test(text.trim())) &&
    Math.max(...gaps) - Math.min(...gaps) < 1
  );
}

/** A shadow or a false bold is the same text drawn again, a hair aside. */
function isNoShadow({ text, x, y, width, size }: Run, index: number, runs: Run[]): boolean {
  const before = runs[index - 1];
  return (
    before?.text !== text ||
    Math.abs(before.x - x) > Math.min(width, size) / 4 ||
    Math.abs(before.y - y) > size / 4
  );
}

function toLine(runs: Run[], row: number, spellings: Spellings): Line {
  // The largest, so that small capitals count at their full size. A sign's size says little.
  const words = runs.filter(({ text }) => /\p{L}/u.test(text));
  const main = (words.length > 0 ? words : runs).reduce((one, other) =>
    other.size > one.size ? other : one,
  );
  const joined = runs
    .map((run, index) => {
      const previous = runs[index - 1];
      const distance = previous ? gap(previous, run) / main.size : 0;
      // Two spaces keep the words apart in letter-spaced text.
      return `${distance > 0.5 ? '  ' : distance > 0.12 ? ' ' : ''}${run.text}`;
    })
    .join('')
    .slice(0, LONGEST_LINE);
  const text = cleanLine(closeUp(mendLine(joined, spellings), spellings)).replace(
    FOOTNOTE_MARK,
    '',
  );
  return {
    text,
    plain: plainOf(text),
    left: Math.min(...runs.map(({ x }) => x)),
    right: Math.max(...runs.map(({ x, width }) => x + width)),
    y: main.y,
    row,
    size: main.size,
    fonts: [...new Set(runs.map(({ font }) => font))],
  };
}

/** In lower case and without accents, but unlike `fold` with one letter for each letter. */
export function plainOf(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text
    .replace(/[À-ɏḀ-ỿ]/g, (letter) => letter.normalize('NFD').charAt(0))
    .toLowerCase()
    .replaceAll('ß', 's')
    .replaceAll('’', "'");
}

export function overlap(one: Line, other: Line): boolean {
  return one.left < other.right && other.left < one.right;
}

export function lineBelow(line: Line, lines: Line[]): Line | undefined {
  return lines.find((other) => other.row > line.row && overlap(line, other));
}

export function lineAbove(line: Line, lines: Line[]): Line | undefined {
  return lines.findLast((other) => other.row < line.row && overlap(line, other));
}

export function linesToTheRight(line: Line, lines: Line[]): Line[] {
  return lines.filter((other) => other.row === line.row && other.left > line.left);
}

/** Whether the second line reads on from the first: close below it, and in the same type. */
export function readsOn(first: Line, second: Line): boolean {
  return (
    Math.abs(first.size - second.size) < 0.06 * first.size &&
    second.y - first.y < 2.1 * first.size &&
    first.fonts.some((font) => second.fonts.includes(font))
  );
}

export function textOf(lines: Line[]): string {
  return lines.map(({ text }) => text).join('\n');
}

/** Whether the line has any of these set phrases. */
export function saysAny({ plain }: Line, ...wordings: RegExp[]): boolean {
  return wordings.some((wording) => wording.test(plain));
}
