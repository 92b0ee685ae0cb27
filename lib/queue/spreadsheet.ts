import { Readable } from 'node:stream';
import { BYTE_ORDER_MARK, csvLine } from '../formats/csv';
import type { Locale } from '../i18n/locales';
import type { Download } from '../platform/download';

type Rows = string[][];

/** A CSV file as Excel expects it. The rows come in parts, so that a long list is never all in memory. */
export function spreadsheet(
  name: string,
  locale: Locale,
  parts: () => AsyncIterable<Rows> | Iterable<Rows>,
): Download {
  // Excel divides at the list separator of its own language.
  const delimiter = locale === 'en' ? ',' : ';';
  async function* bytes(): AsyncIterable<Buffer> {
    yield Buffer.from(BYTE_ORDER_MARK);
    for await (const rows of parts())
      yield Buffer.from(rows.map((cells) => csvLine(cells, delimiter)).join(''));
  }
  return {
    name: `${name}.csv`,
    mediaType: 'text/csv; charset=utf-8',
    open: async () => Readable.from(bytes()),
  };
}
