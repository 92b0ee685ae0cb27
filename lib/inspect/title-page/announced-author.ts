import { isParticle } from '../../record/values/names';
import { lineAbove, lineBelow, linesToTheRight, readsOn, saysAny, type Line } from '../text/lines';
import { isGivenName } from './given-names';
import { firstOfSeveral, isDegreesOnly, readPerson, type Person } from './person';
import { AUTHOR_CUE, DEGREE_FORMULA, INSTITUTION, ROLE_LABEL, SUNDRY } from './wording';

export interface Author {
  name: string;
  /** None where the name is not on the title page. */
  line?: Line;
}

/** The name that the page introduces as the author's. */
export function announcedAuthor(lines: Line[]): Author | undefined {
  // The first one, because in Switzerland a second "von" introduces the home town.
  for (const line of lines) {
    const cue = AUTHOR_CUE.exec(line.plain);
    if (!cue || belongsToSomethingElse(line, cue[0], lines)) continue;
    const rest = line.text.slice(cue.index + cue[0].length).trim();
    // "Von der Fakultät" introduces no one.
    if (/^(der|dem|den|the|la|l['’])\b/.test(rest)) continue;
    const author = nameFrom(rest, line, lines);
    if (author) return author;
    // Nor does "Tesi di laurea", or "written by me".
    if (!isDegreesOnly(rest) && !rest.endsWith(':')) continue;
    const below = lineBelow(line, lines) ?? nearestInNextRow(line, lines);
    // A degree may have a line to itself.
    const isDegree = below && /\.|dipl|master|magist|\b[mb]sc\b/.test(below.plain);
    const places = [linesToTheRight(line, lines)[0], below, isDegree && lineBelow(below, lines)];
    for (const next of places) {
      const named = next && !ROLE_LABEL.test(next.plain) && nameFrom(next.text, next, lines);
      if (named) return named;
    }
  }
  return undefined;
}

function nearestInNextRow({ row, left }: Line, lines: Line[]): Line | undefined {
  return lines
    .filter((other) => other.row === row + 1)
    .sort((one, other) => Math.abs(one.left - left) - Math.abs(other.left - left))[0];
}

function nameFrom(text: string, line: Line, lines: Line[]): Author | undefined {
  const name = (nameOnTwoLines(text, line, lines) ?? readPerson(text, true) ?? firstOfSeveral(text))
    ?.name;
  return name ? { name, line } : undefined;
}

/** The given names above the family name. */
export function nameOnTwoLines(text: string, line: Line, lines: Line[]): Person | undefined {
  const below = lineBelow(line, lines);
  if (!below || !text || below.y - line.y > 2.1 * Math.max(line.size, below.size)) return undefined;
  if (!/^[\p{L}'’-]+( [\p{L}'’-]+)?$/u.test(below.text)) return undefined;
  // A word below a whole name is a town, unless the type singles out both or all above are given names.
  const isSetApart =
    (!below.text.includes(' ') || isParticle(below.text.split(' ')[0] ?? '')) &&
    readsOn(line, below) &&
    below.y - line.y < 1.6 * line.size &&
    (lines.filter(({ size }) => size === line.size).length === 2 ||
      text.split(' ').every(isGivenName));
  return !text.includes(' ') || isSetApart ? readPerson(`${text} ${below.text}`) : undefined;
}

/** "betreut / von", a home town, or a title that has "von Thomas Mann" in it. */
function belongsToSomethingElse(line: Line, cue: string, lines: Line[]): boolean {
  if (
    ROLE_LABEL.test(cue) ||
    /(vorschlag|empfehlung|accepted|approved|herausgegeben|anleitung|leitung|betreuung) \w+$/.test(
      cue,
    )
  )
    return true;
  if (cue.length > 4) return false;
  // "Di Rienzo Paola" is a name with its particle.
  if (/^(Di|Da|DI|DA) \S+ \S+$/.test(line.text)) return true;
  // "Von Kant zu Hegel"
  if (/^V(on|ON) (?!.*\b(Graf|Gräfin|Frei\p{L}+) zu).* (zu[mr]?|ZU[MR]?) /u.test(line.text))
    return true;
  const above = lineAbove(line, lines);
  if (!above) return false;
  const isFormal = saysAny(above, DEGREE_FORMULA, INSTITUTION, SUNDRY);
  // The name has been announced already, even if we could not read it.
  if (!isFormal && /(^| )von:?$/.test(lineAbove(above, lines)?.plain ?? '')) return true;
  if (
    /(betreut|betreuung|antrag|vorschlag|empfehlung|herausgegeben|edited|leitung|begutachtet|supervised|approved|accepted|dirigee?|encadree?|gefordert|unterstutzt|funded|supported|printed|published)$/.test(
      above.plain,
    )
  )
    return true;
  return line.plain !== cue && readsOn(above, line) && !isFormal;
}
