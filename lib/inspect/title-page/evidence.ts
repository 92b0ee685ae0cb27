import type { Page } from '../text/lines';
import type { Spellings } from '../text/spelling';

/** The document's own properties. They are often wrong, so they only confirm what is printed. */
export interface Properties {
  title: string;
  author: string;
}

/** What the rest of the document says for or against a reading of its title page. */
export interface Evidence {
  properties: Properties;
  spellings: Spellings;
  /** The author's name, where it is printed elsewhere. */
  mentions: string[];
  pages: Page[];
  /** That of the body. */
  language?: string;
}

/** Adds the points of each signal that holds. */
export function sumOf(
  start: number,
  signals: [holds: boolean | undefined, points: number][],
): number {
  return signals.reduce((sum, [holds, points]) => sum + (holds ? points : 0), start);
}
