import type { Suggestions } from '../../record/files/file-facts';
import type { Page } from '../text/lines';
import { inOwnCase, lettersOf } from '../text/spelling';
import { divideAuthor } from './author-name';
import { readCommittee, type Member } from './committee';
import { readDefenceDate, readYear } from './dates';
import { readDegree } from './degree';
import type { Evidence } from './evidence';
import { findTitlePage, frontMatter, type TitlePage } from './find-title-page';
import { readFaculty, readUniversity } from './institution';
import { inSpokenOrder } from './name-order';
import { labelIn } from './role-label';
import type { Role } from './wording';

export function readTitlePage(evidence: Evidence): Suggestions {
  const front = frontMatter(evidence.pages);
  const page = findTitlePage(front, evidence);
  if (!page) return {};

  const { number, lines, title, author } = page;
  // The committee and the defence are often on the back of the title page, or the leaf after.
  const leaves = [
    { number, lines: lines.filter((line) => !title?.lines.includes(line)) },
    ...front.filter((other) => other.number > number && other.number <= number + 3),
  ];
  const committee = leaves
    .flatMap((leaf) => readCommittee(leaf.lines))
    .filter(({ name }) => name !== author?.name);
  const name =
    author &&
    divideAuthor(
      author.name,
      committee.map((member) => member.name),
      lines,
      evidence,
    );
  return {
    title: respell(title?.title, evidence),
    subtitle: respell(title?.subtitle, evidence),
    authorGiven: name?.given,
    authorFamily: name?.family,
    ...particulars(page, leaves, front, committee),
    ...examiners(committee, leaves),
  };
}

function respell(
  text: string | undefined,
  { properties, spellings }: Evidence,
): string | undefined {
  if (!text) return undefined;
  // The properties know the case of a title in capitals, but nothing of its subscripts.
  const isStated =
    lettersOf(text) === lettersOf(properties.title) &&
    !/\p{Ll}.*\p{Lu}|\p{Lu}.*\p{Ll}|[\p{No}\p{Lm}^_]/u.test(text);
  return isStated ? properties.title : inOwnCase(text, spellings);
}

function particulars(
  { number, author }: TitlePage,
  leaves: Page[],
  front: Page[],
  committee: Member[],
): Suggestions {
  const own = leaves[0]?.lines ?? [];
  const impersonal = own.filter(
    (line) =>
      !committee.some((member) => member.line.row === line.row && own.includes(member.line)),
  );
  const cover = front.filter((page) => page.number < number).flatMap((page) => page.lines);
  const defenceDate = leaves.map(({ lines }) => readDefenceDate(lines)).find(Boolean);
  const footnoteSize = Math.min(author?.line?.size ?? 0, 12) * 0.8;
  return {
    university: readUniversity(impersonal) ?? readUniversity(cover),
    faculty: readFaculty(impersonal),
    year:
      readYear(own.filter(({ size }) => size > footnoteSize)) ??
      (defenceDate ? Number(defenceDate.slice(0, 4)) : readYear(cover)),
    defenceDate,
    ...readDegree(impersonal),
  };
}

/** Where no one is called a referee, the members of the committee have judged the thesis. */
function examiners(committee: Member[], leaves: Page[]): Suggestions {
  const named = (role: Role): string[] => [
    ...new Set(
      committee.filter((member) => member.role === role).map(({ name }) => inSpokenOrder(name)),
    ),
  ];
  const supervisors = named('supervisor');
  const referees = named('referee');
  const hasReferees =
    referees.length > 0 ||
    leaves.some(({ lines }) => lines.some((line) => labelIn(line)?.role === 'referee'));
  const members = named('member').filter((name) => !supervisors.includes(name));
  return { referees: hasReferees ? referees : members, supervisors };
}
