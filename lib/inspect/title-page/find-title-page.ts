import { HEADING } from '../abstracts/wording';
import { isContents } from '../text/contents';
import { lineBelow, plainOf, type Line, type Page } from '../text/lines';
import { lettersOf, ordinaryShare } from '../text/spelling';
import { announcedAuthor, type Author } from './announced-author';
import { wordCount } from './blocks';
import { readCommittee } from './committee';
import type { Evidence } from './evidence';
import { authorByOrigin, likelyAuthor } from './likely-author';
import { readPerson, soundsLikeSubject } from './person';
import { readTitle, type Title } from './title';
import { DEGREE_FORMULA, INSTITUTION, OTHER_PAGE, ROLE_LABEL } from './wording';

const LAST_TITLE_PAGE = 9;
/** More lines than any title page has. The rules compare lines with each other, so this bounds their time. */
const MOST_LINES = 120;
/** So many long lines in a row are running text. */
const PARAGRAPH = 6;

export interface TitlePage extends Page {
  title?: Title;
  author?: Author;
}

/** The pages before the contents, without those of running text or thanks. */
export function frontMatter(pages: Page[]): Page[] {
  const contents = pages.find(({ number, lines }) => number > 1 && isContents(lines));
  // A running head can give a chapter's first page all the phrases of a title page.
  const last = Math.min(LAST_TITLE_PAGE, (contents?.number ?? Infinity) - 1);
  return pages
    .map(withoutSequel)
    .filter(
      ({ number, lines }) =>
        number <= last &&
        lines.length > 0 &&
        lines.length <= MOST_LINES &&
        !isProse(lines) &&
        !lines.slice(0, 3).some(({ plain }) => OTHER_PAGE.test(plain)),
    );
}

/** A declaration may share a page with the particulars, and the first page with anything that follows. */
function withoutSequel({ number, lines }: Page): Page {
  const opensText = ({ plain }: Line, index: number): boolean =>
    HEADING.test(plain) ||
    lines.slice(index, index + PARAGRAPH).filter(isLong).length === PARAGRAPH;
  const end = lines.findIndex(
    (line, index) => OTHER_PAGE.test(line.plain) || (number === 1 && opensText(line, index)),
  );
  return { number, lines: end > (number === 1 ? 1 : 2) ? lines.slice(0, end) : lines };
}

function isLong(line: Line): boolean {
  return wordCount([line]) > 10;
}

function isProse(lines: Line[]): boolean {
  const longLines = lines.filter(isLong);
  // Lines in two columns are short.
  return longLines.length > Math.max(8, lines.length / 2) || wordCount(lines) > 450;
}

/** A cover or a half title has fewer of the set phrases than the title page proper. */
export function findTitlePage(front: Page[], evidence: Evidence): TitlePage | undefined {
  const [best, ...others] = front
    .flatMap((page) => asTitlePage(page, front, evidence) ?? [])
    .sort((one, other) => other.score - one.score);
  if (!best) return undefined;
  // Some faculties put the title on the next leaf, above the referees.
  const leaf = front.find(
    ({ number, lines }) =>
      number > best.number && number <= best.number + 2 && readCommittee(lines).length > 0,
  );
  const cover = others.find(({ number }) => number < best.number);
  const title = best.title ?? cover?.title ?? (leaf && readTitle(leaf.lines, undefined, evidence));
  const back = front.find(({ number }) => number === best.number + 1);
  const author =
    best.author ??
    cover?.author ??
    (title && (announcedAuthor(back?.lines ?? []) ?? mentionedAuthor(title, evidence)));
  return { ...best, title, author: author && withNextLine(author, best.lines, evidence) };
}

function asTitlePage(
  page: Page,
  front: Page[],
  evidence: Evidence,
): (TitlePage & { score: number }) | undefined {
  const { number, lines } = page;
  const has = (wording: RegExp): number => Number(lines.some(({ plain }) => wording.test(plain)));
  const announced = announcedAuthor(lines) ?? authorByOrigin(lines);
  const title = readTitle(lines, announced?.line, evidence);
  const author = announced ?? (title && likelyAuthor(lines, title.lines, evidence));
  const phrases = 2 * has(DEGREE_FORMULA) + has(INSTITUTION) + (author ? 1 : 0);
  const isConfirmed =
    title && lettersOf(evidence.properties.title).startsWith(lettersOf(title.title));
  // A publisher's title page has no set phrase at all, but its back names the referees.
  const back = front.find((other) => other.number === number + 1);
  const hasRefereesOnBack = readCommittee(back?.lines ?? []).length > 0;
  const isBookLike = author && (isConfirmed || hasRefereesOnBack);
  const isFirst = number === 1 || (page === front[0] && phrases > 0);
  const isCover = isFirst && (announced ?? (title && title.title.split(' ').length > 2));
  if (phrases < 2 && !isBookLike && !isCover) return undefined;
  const longLines = lines.filter(isLong).length;
  // A chapter may name a university and a person too.
  if (number > 1 && longLines > 3 && !announced && !has(DEGREE_FORMULA)) return undefined;
  const score =
    phrases +
    (announced ? 1.5 : 0) +
    (title ? 1 : 0) +
    (isConfirmed ? 1 : 0) +
    (has(ROLE_LABEL) || hasRefereesOnBack ? 0.5 : 0) -
    Math.max(0, longLines - 3) -
    number / 5;
  return { ...page, title, author, score };
}

/** A narrow box breaks a name of three words, which the rest of the thesis has whole. */
function withNextLine(author: Author, lines: Line[], { properties, mentions }: Evidence): Author {
  const below = author.line && lineBelow(author.line, lines);
  const name = `${author.name} ${below?.text ?? ''}`;
  const sorted = (text: string): string => (plainOf(text).match(/\p{L}+/gu) ?? []).sort().join();
  const isWhole = [properties.author, ...mentions].some((other) => sorted(other) === sorted(name));
  return below && isWhole && readPerson(name)?.name === name ? { ...author, name } : author;
}

function mentionedAuthor({ title }: Title, { mentions, spellings }: Evidence): Author | undefined {
  const names = mentions.filter(
    (name) =>
      /\p{Lu}/u.test(name) &&
      !soundsLikeSubject(name) &&
      ordinaryShare(name, spellings) === 0 &&
      !lettersOf(title).includes(lettersOf(name)),
  );
  const [name] = names;
  return name && names.every((other) => lettersOf(other) === lettersOf(name))
    ? { name }
    : undefined;
}
