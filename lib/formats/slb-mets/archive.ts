import type { ThesisRecord } from '../../record/schema';
import { isSwissUrn, isUrn, readUrn } from '../../record/values/urn';

/** The library replaces `@URNID@` when it gives the thesis a URN. */
export function archiveUrn({ urn }: ThesisRecord): string {
  return isSwissUrn(urn) ? urn : 'urn:nbn:ch:@URNID@';
}

const ARCHIVE = 'http://www.e-helvetica.nb.admin.ch/directAccess?callnumber=';

/** Where e-Helvetica shows its copy. The call number is the URN without its country. */
export function archiveUrl(urn: string): string {
  return ARCHIVE + urn.replace(/^urn:nbn:ch:/, '');
}

/** Where it shows the series, if an `isPartOf` gives that address or the series' Swiss URN. */
export function seriesUrl({ relations }: ThesisRecord): string | undefined {
  return relations.flatMap(({ type, value }) => {
    if (type !== 'isPartOf') return [];
    const callNumber = /e-helvetica\.nb\.admin\.ch\/directAccess\?callnumber=([\w.:-]+)$/.exec(
      value,
    )?.[1];
    const urn = readUrn(value);
    return callNumber
      ? archiveUrl(callNumber)
      : isUrn(urn) && isSwissUrn(urn)
        ? archiveUrl(urn)
        : [];
  })[0];
}
