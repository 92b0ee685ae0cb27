import type { Suggestions } from '../record/files/file-facts';
import { readAbstracts } from './abstracts/abstracts';
import { wordingOf } from './text/glyphs';
import { bodyLanguage } from './text/language';
import { readLines } from './text/lines';
import type { PrintedPage } from './text/printed-page';
import { collectSpellings } from './text/spelling';
import type { Properties } from './title-page/evidence';
import { authorMentions } from './title-page/mentions';
import { readTitlePage } from './title-page/read-title-page';

export function suggest(printed: PrintedPage[], properties: Properties): Suggestions {
  const spellings = collectSpellings([
    properties.title,
    properties.author,
    ...printed.flatMap(wordingOf),
  ]);
  const pages = printed.map((page) => ({ ...page, lines: readLines(page.runs, spellings) }));
  const language = bodyLanguage(pages);
  const mentions = authorMentions(pages);
  const all: Suggestions = {
    ...readTitlePage({ pages, language, properties, spellings, mentions }),
    language,
    ...readAbstracts(pages, spellings, language),
  };
  return Object.fromEntries(
    Object.entries(all).filter(([, value]) => (Array.isArray(value) ? value.length > 0 : value)),
  );
}
