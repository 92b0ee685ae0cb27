import { db, runtime } from '../platform/runtime';
import { parseThesisId, referenceOf } from '../record/values/reference';

// A thesis that came from another repository keeps the identifier that it had there. Any other has
// its number after our host's name. Where we have taken over that name, an old identifier may have
// the number already, and the thesis has its reference instead.

/** The identifier scheme wants a domain name, which `localhost` and bare addresses are not. */
export function repositoryName(): string {
  const { hostname } = new URL(runtime().baseUrl);
  return /^[a-z][a-z\d-]*(\.[a-z][a-z\d-]*)+$/.test(hostname) ? hostname : 'imprimatur.localhost';
}

export function identifierStart(): string {
  return `oai:${repositoryName()}:`;
}

/** Looks them all up at once. */
export async function oaiIdentifiersOf(thesisIds: number[]): Promise<(thesisId: number) => string> {
  const start = identifierStart();
  const origins = await db().$queryRaw<{ thesisId: number; oaiIdentifier: string | null }[]>`
    SELECT "thesisId", "oaiIdentifier" FROM "Origin"
    WHERE "thesisId" = ANY (${thesisIds}::int[]) OR "oaiIdentifier" = ANY (${thesisIds.map((id) => start + id)}::text[])`;
  const old = new Map(origins.map(({ thesisId, oaiIdentifier }) => [thesisId, oaiIdentifier]));
  const taken = new Set(old.values());
  return (id) => old.get(id) ?? start + (taken.has(start + id) ? referenceOf(id) : id);
}

/** An id that no thesis has stands in for an identifier that none has. */
export async function thesisIdIn(identifier = ''): Promise<number> {
  // Others cannot be stored, and the database would refuse to look for a NUL.
  if (!/^[!-~]+$/.test(identifier)) return 0;
  const origin = await db().origin.findUnique({ where: { oaiIdentifier: identifier } });
  if (origin) return origin.thesisId;
  const thesisId = parseThesisId(identifier.slice(identifierStart().length).replace(/^T-0*/, ''));
  return (await oaiIdentifiersOf([thesisId]))(thesisId) === identifier ? thesisId : 0;
}

/** Whether harvesters know a thesis of our own by it. */
export async function isOwnOaiIdentifier(identifier: string): Promise<boolean> {
  if (!identifier.startsWith(identifierStart())) return false;
  return (await db().offer.count({ where: { thesisId: await thesisIdIn(identifier) } })) > 0;
}
