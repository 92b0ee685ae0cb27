import { element, requiredElement, toDocument } from '../formats/xml';
import { db, runtime } from '../platform/runtime';
import { listed } from './publication';

const xmlns = 'http://www.sitemaps.org/schemas/sitemap/0.9';
/** A sitemap may hold 50,000 addresses. Each part covers this many ids. */
const IDS_PER_PART = 20_000;

/** The index of the parts, or one part, counted from 1. */
export async function sitemap(part?: number): Promise<string> {
  const { baseUrl } = runtime();
  if (!part) {
    const { _max } = await db().version.aggregate({ _max: { thesisId: true } });
    const parts = Array.from(
      { length: Math.ceil((_max.thesisId ?? 1) / IDS_PER_PART) },
      (_, index) =>
        element('sitemap', {}, element('loc', {}, `${baseUrl}/sitemap.xml?part=${index + 1}`)),
    );
    return toDocument(requiredElement('sitemapindex', { xmlns }, parts));
  }
  const versions = await db().version.findMany({
    where: { ...listed, thesisId: { gt: (part - 1) * IDS_PER_PART, lte: part * IDS_PER_PART } },
    select: { thesisId: true, createdAt: true },
    orderBy: { thesisId: 'asc' },
  });
  const urls = versions.map(({ thesisId, createdAt }) =>
    element(
      'url',
      {},
      element('loc', {}, `${baseUrl}/records/${thesisId}`),
      element('lastmod', {}, createdAt.toISOString()),
    ),
  );
  return toDocument(
    requiredElement(
      'urlset',
      { xmlns },
      element('url', {}, element('loc', {}, `${baseUrl}/records`)),
      urls,
    ),
  );
}
