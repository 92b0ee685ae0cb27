import {
  lineAbove,
  lineBelow,
  linesToTheRight,
  plainOf,
  readsOn,
  saysAny,
  type Line,
} from '../text/lines';
import { ordinaryShare } from '../text/spelling';
import { nameOnTwoLines, type Author } from './announced-author';
import { usualSize } from './blocks';
import { readCommittee } from './committee';
import { sumOf, type Evidence } from './evidence';
import { isGivenName } from './given-names';
import { isNamedElsewhere, mailboxes } from './mentions';
import { firstOfSeveral, readPerson, soundsLikeSubject } from './person';
import { DEGREE_FORMULA, INSTITUTION, ORIGIN, ROLE_LABEL } from './wording';

/** By how many points a name must be ahead of the next, and of there being no name at all. */
const LEAD = 1;
/** The points of a name of which nothing more is known: enough if it is the only one. */
const ANY_NAME = 1.5;

type Candidate = Required<Author>;

/** The name above a birthplace or a student number, which only the author has. */
export function authorByOrigin(lines: Line[]): Author | undefined {
  return candidates(lines).find(({ line }) => {
    const below = linesToTheRight(line, lines)[0] ?? lineBelow(line, lines);
    // A title too may go on with "aus" or "from".
    const isWithinText = below && readsOn(line, below) && line.size > usualSize(lines) * 1.2;
    return below && ORIGIN.test(below.plain) && !isWithinText;
  });
}

/** Where nothing introduces the author, each name on the page is weighed against the others. */
export function likelyAuthor(
  lines: Line[],
  titleLines: Line[],
  evidence: Evidence,
): Author | undefined {
  const plain = candidates(lines);
  const names = [...plain, ...embedded(lines, plain, evidence)].filter(
    ({ line }) => !titleLines.includes(line),
  );
  const [best, second] = names
    .map((candidate) => ({ ...candidate, points: weigh(candidate, lines, titleLines, evidence) }))
    .sort((one, other) => other.points - one.points);
  return best && best.points >= Math.max(0, second?.points ?? 0) + LEAD ? best : undefined;
}

function weigh(
  { name, line }: Candidate,
  lines: Line[],
  titleLines: Line[],
  evidence: Evidence,
): number {
  const [above, below] = [lineAbove(line, lines), lineBelow(line, lines)];
  const words = plainOf(name).match(/\p{L}{4,}/gu) ?? [];
  const isInAddress = mailboxes(lines).some((mailbox) =>
    words.some((word) => mailbox.includes(word)),
  );
  const isBesideTitle = [above, below].some((other) => other && titleLines.includes(other));
  const isInList = [above, below].some(
    (other) =>
      other &&
      !titleLines.includes(other) &&
      Math.abs(other.y - line.y) < 2.1 * line.size &&
      other.size === line.size &&
      readPerson(other.text),
  );
  return sumOf(ANY_NAME, [
    [isNamedElsewhere(name, evidence), 4],
    [isInAddress, 2],
    [isBesideTitle, 1],
    // A student number.
    [below && /^\d{6,10}$/.test(below.plain), 2],
    [line.size > usualSize(lines) * 1.1, 0.5],
    [name.split(' ').some(isGivenName), 0.5],
    // "Marie DUPONT"
    [/\p{Lu}{3}/u.test(name) && /\p{Ll}{3}/u.test(name), 1],
    [isInList, -0.5],
    // A label that we do not know is not the author's.
    [above?.text.endsWith(':') && !isBesideTitle, -1],
    // "Frankfurt Main" below the university, or a subject below the degree.
    [above && readsOn(above, line) && saysAny(above, INSTITUTION, DEGREE_FORMULA), -2],
    [above && /\b(in|of|en|fur|di|de)$/.test(above.plain) && !titleLines.includes(above), -2],
    [/^\W*(univ\W*)?(prof|pd\b)/.test(line.plain), -3],
    [/\d/.test(line.plain) && !/\d{6}|matr/.test(line.plain), -2],
    // "Blacksburg, Virginia"
    [!line.text.includes(name) && line.text.includes(','), -1],
    [soundsLikeSubject(name), -2.5],
    [!/\p{Lu}/u.test(name), -2],
    [ordinaryShare(name, evidence.spellings) === 1, -2.5],
    [ordinaryShare(name, evidence.spellings) >= 0.5, -0.5],
  ]);
}

function candidates(lines: Line[]): Candidate[] {
  const committee = readCommittee(lines).map(({ line }) => line);
  return lines.flatMap((line) => {
    if (committee.includes(line) || saysAny(line, ORIGIN, ROLE_LABEL)) return [];
    // A page's head may name the kind of thesis first.
    const parts = DEGREE_FORMULA.test(line.plain) ? line.text.split(/ ?[|:·•] ?| [–—-] /) : [];
    const person =
      nameOnTwoLines(line.text, line, lines) ??
      readPerson(line.text) ??
      firstOfSeveral(line.text) ??
      (line.row === 0 && parts[1] ? readPerson(parts[1]) : undefined);
    return person ? [{ name: person.name, line }] : [];
  });
}

/** A name that the thesis gives as its author's elsewhere, printed here amid other words or under a stray label. */
function embedded(lines: Line[], known: Candidate[], evidence: Evidence): Candidate[] {
  if (known.some(({ name }) => isNamedElsewhere(name, evidence))) return [];
  const examiners = readCommittee(lines).filter(({ hasDegree }) => hasDegree);
  const names = [readPerson(evidence.properties.author)?.name ?? [], evidence.mentions].flat();
  const found = names
    .flatMap((name) => [name, name.split(' ').reverse().join(' ')])
    .flatMap((name) =>
      lines.flatMap((line) => {
        const at = line.plain.indexOf(plainOf(name));
        const isExaminer =
          examiners.some((member) => member.line === line) ||
          ROLE_LABEL.test(line.plain.slice(0, at));
        return at < 0 || isExaminer ? [] : [{ name: line.text.slice(at, at + name.length), line }];
      }),
    );
  return found.slice(0, 1);
}
