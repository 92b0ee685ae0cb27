import { plainOf, type Line, type Page } from '../text/lines';
import { runningLines } from '../text/running-heads';
import type { Evidence } from './evidence';
import { readPerson } from './person';

/** Each ends where the author's name begins. */
const SELF_MENTION =
  /(?:^|[ ,])(?:i|ich),(?= )|\bsoussignee?(?:\(e\))?,?|\bsottoscritt[oa],?|(?:©|\bcopyright\b)(?: ?©)?(?: ?\d{4},?)?(?: by| von)?/;

/** The names by which the author signs a declaration, claims the copyright or heads the pages. */
export function authorMentions(pages: Page[]): string[] {
  const signed = pages.flatMap(({ lines }) =>
    lines.flatMap((line) => {
      const phrase = SELF_MENTION.exec(line.plain);
      return phrase ? [line.text.slice(phrase.index + phrase[0].length)] : [];
    }),
  );
  const running = [...runningLines(pages)];
  // A chapter's heading has the shape of a name too, but does not last through the book.
  const heads = running
    .filter(
      ({ plain }) =>
        running.filter((other) => other.plain.startsWith(plain.slice(0, 12))).length >
        pages.length * 0.4,
    )
    .flatMap((line) => line.text.split(/ ?[|:·•/] ?| [–—-] /));
  return [...new Set([...signed, ...heads])].flatMap((text) => {
    const person = readPerson(text.replace(/ (?:\d{4}|\p{Ll}{4}|do |am ).*/u, ''));
    return person ? [person.name] : [];
  });
}

/** Whether the properties or a mention have this name, in any order and with any middle names. */
export function isNamedElsewhere(name: string, { properties, mentions }: Evidence): boolean {
  const wordsOf = (text: string): string[] => plainOf(text).match(/\p{L}{2,}/gu) ?? [];
  const own = wordsOf(name);
  return [properties.author, ...mentions].some(
    (other) => wordsOf(other).filter((word) => own.includes(word)).length >= 2,
  );
}

/** What stands before the @ in each e-mail address. */
export function mailboxes(lines: Line[]): string[] {
  return lines.flatMap(({ plain }) => /[\w.-]{1,64}(?= ?@)/.exec(plain)?.[0] ?? []);
}
