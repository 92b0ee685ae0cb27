import { AppError } from '../platform/errors';
import { isDoi, readDoi } from '../record/values/identifiers';
import { askService } from './ask-service';
import { makeCache } from './cache';
import { citationOf, cslWork } from './csl';

const AGENCIES = /(^|\.)(doi|crossref|crosscite|datacite|medra)\.org$/;

const cached = makeCache<string>();

/** The citation of the work that a DOI names, from a resolver such as doi.org. */
export async function findCitation(resolver: string, typed: string): Promise<string> {
  const doi = readDoi(typed);
  const segments = doi.split('/');
  // An address would resolve dots, and so ask for something else.
  if (!isDoi(doi) || segments.some((segment) => /^\.\.?$/.test(segment)))
    throw new AppError('lookupNotDoi');
  const url = new URL(`${resolver}/${segments.map(encodeURIComponent).join('/')}`);
  return cached(url.href.toLowerCase(), async () => {
    const answer = await askService(url, cslWork, {
      headers: { Accept: 'application/vnd.citationstyles.csl+json' },
      mayGoTo: (next) => next.origin === url.origin || isAgency(next),
    });
    if (answer === 'unknown') throw new AppError('lookupDoiUnknown');
    if (answer === 'unusable') throw new AppError('lookupNoCitation');
    return citationOf(answer.data);
  });
}

/** Any other redirect leads to the work's own page, which its publisher may have put anywhere. */
export function isAgency({ hostname, port }: URL): boolean {
  return AGENCIES.test(hostname) && !port;
}
