import { subscript, superscript } from '../../record/values/raised-text';
import { groups } from './groups';
import { gap, type Run } from './printed-page';

/** "1st", "XVIIIe" and "Mme" mean the same on the line, and are typed so. */
const ABBREVIATION =
  /(?:\d|\b[IVX]+) ?\^(?:st|nd|rd|th|er?|[eè]?re|[eè]me)$|\b(?:M|Prof\.?|Dott\.?) ?\^(?:me|e?lle|ssa)\.?$|\bL\^A$/i;

/** Writes sub- and superscripts into the text that they belong to, so that 10⁸ is not read as 108. */
export function joinRaisedRuns(runs: Run[]): Run[] {
  const words = groups(runs.map(lowerRootSign), (group, run) => {
    const [base = run] = group;
    const end = Math.max(...group.map(({ x, width }) => x + width));
    return isShifted(run, base) && run.x > base.x && run.x - end < 0.3 * base.size;
  }).flatMap(([base, ...scripts]) => (base ? [withScripts(base, scripts)] : []));
  // What is still off the line stands before its word, as in ¹³C.
  return words.map((run, index) => {
    const next = words[index + 1];
    return next && isShifted(run, next) && Math.abs(gap(run, next)) < 0.12 * next.size
      ? { ...run, text: shifted(run.text, run, next), y: next.y }
      : run;
  });
}

/** TeX hangs the sign from the bar above its argument. */
function lowerRootSign(run: Run, index: number, runs: Run[]): Run {
  const next = runs[index + 1];
  return run.text === '√' && next && Math.abs(gap(run, next)) < run.size / 2
    ? { ...run, y: next.y, size: next.size }
    : run;
}

function isShifted(run: Run, base: Run): boolean {
  const [scale, shift] = [run.size / base.size, Math.abs(run.y - base.y) / base.size];
  // A loose accent is raised too.
  return scale > 0.45 && scale < 0.87 && shift > 0.05 && shift < 0.6 && !/^\p{Sk}/u.test(run.text);
}

function withScripts(base: Run, scripts: Run[]): Run {
  if (scripts.length === 0) return base;
  const sides = groups(scripts, ([first = base], run) => first.y < base.y === run.y < base.y);
  // The subscript comes first, as in SO₄²⁻, whichever was drawn first.
  const isStacked = sides.length === 2 && (sides[1]?.[0]?.x ?? 0) - (scripts[0]?.x ?? 0) < 2;
  if (isStacked && (scripts[0]?.y ?? 0) < base.y) sides.reverse();
  const text = sides.reduce((before, side) => {
    const script = side.map((run) => run.text.trim()).join('');
    const isPlain = ABBREVIATION.test(`${before.slice(-10)}^${script}`);
    return before + (isPlain ? script : shifted(script, side[0] ?? base, base));
  }, base.text.trimEnd());
  const end = Math.max(...[base, ...scripts].map(({ x, width }) => x + width));
  const space = scripts.at(-1)?.text.endsWith(' ') ? ' ' : '';
  return { ...base, text: text + space, width: end - base.x };
}

function shifted(text: string, run: Run, base: Run): string {
  return run.y < base.y ? superscript(text) : subscript(text);
}
