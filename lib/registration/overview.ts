import type { Actor } from '../access/actor';
import { authorise } from '../access/permissions';
import type { Refusal } from '../platform/errors';
import { Prisma, type Identifier, type Registration } from '../platform/generated/client';
import { db } from '../platform/runtime';
import { withOwnIdentifiers } from '../publication/identifiers';
import {
  accountFor,
  oursToRegister,
  registeredKinds,
  type RegisteredKind,
} from '../publication/registrations';
import type { Thesis } from '../theses/thesis';
import { unregistered, withoutDoi } from './earlier';

const MOST_LISTED = 100;

/** Refused, or waiting after an attempt that failed. */
const troubled = {
  registration: { in: ['refused', 'waiting'] },
  problem: { not: Prisma.DbNull },
} satisfies Prisma.IdentifierWhereInput;

export type ListedIdentifier = Omit<Identifier, 'problem'> & { problem: Refusal | null };

const toListed = (row: Identifier): ListedIdentifier => ({
  ...row,
  problem: row.problem as Refusal | null,
});

export interface IdentifierStanding extends ListedIdentifier {
  /** A service is switched on that we may tell of it. */
  isOurs: boolean;
  /** The other theses that have it too. */
  sharedWith: number[];
}

export async function identifiersOf({ id }: Thesis): Promise<IdentifierStanding[]> {
  const rows = await db().identifier.findMany({
    where: { thesisId: id },
    orderBy: { kind: 'asc' },
  });
  return Promise.all(
    rows.map(async (row) => {
      const { kind, key } = row;
      const ours = kind !== 'handle' && (await oursToRegister(db(), kind));
      const others = await db().identifier.findMany({
        where: { kind, key, thesisId: { not: id } },
      });
      return {
        ...toListed(row),
        isOurs: ours && (await db().identifier.count({ where: { ...ours, thesisId: id } })) > 0,
        sharedWith: others.map(({ thesisId }) => thesisId),
      };
    }),
  );
}

/** The kinds that the library gives, and that the thesis's record does not name yet. */
export async function kindsToGive({ id, record }: Thesis): Promise<RegisteredKind[]> {
  const given = await withOwnIdentifiers(record, id);
  return registeredKinds.filter((kind) => given[kind] !== record[kind]);
}

export interface ServiceOverview {
  kind: RegisteredKind;
  /** Absent while the service is off. */
  account?: { host: string; user: string };
  counts: Partial<Record<Registration, number>>;
  /** Approved theses whose identifier the service has not been told of. */
  unregistered: number;
}

export interface SharedIdentifier {
  value: string;
  thesisIds: number[];
}

export interface IdentifierOverview {
  services: ServiceOverview[];
  withoutDoi: number;
  troubled: ListedIdentifier[];
  shared: SharedIdentifier[];
}

export async function getIdentifierOverview(actor: Actor): Promise<IdentifierOverview> {
  authorise(actor, 'review');
  const rows = await db().identifier.findMany({
    where: troubled,
    orderBy: [{ registration: 'desc' }, { thesisId: 'asc' }, { kind: 'asc' }],
    take: MOST_LISTED,
  });
  return {
    services: await Promise.all(registeredKinds.map(overviewOf)),
    withoutDoi: accountFor('doi') ? await db().thesis.count({ where: withoutDoi }) : 0,
    troubled: rows.map(toListed),
    shared: await db().$queryRaw<SharedIdentifier[]>`
      SELECT (array_agg(value ORDER BY repeat))[1] AS value, array_agg("thesisId" ORDER BY repeat) AS "thesisIds"
      FROM "Identifier" WHERE (kind, key) IN (SELECT kind, key FROM "Identifier" WHERE repeat > 0)
      GROUP BY kind, key HAVING count(*) > 1 ORDER BY min("thesisId") LIMIT ${MOST_LISTED}`,
  };
}

async function overviewOf(kind: RegisteredKind): Promise<ServiceOverview> {
  const account = accountFor(kind);
  const groups = await db().identifier.groupBy({
    by: 'registration',
    where: { kind, registration: { not: null } },
    _count: true,
  });
  return {
    kind,
    account: account && { host: new URL(account.url).host, user: account.user },
    counts: Object.fromEntries(groups.map((group) => [group.registration, group._count])),
    unregistered: await db().identifier.count({ where: await unregistered(kind) }),
  };
}

/** How many identifiers were refused, or belong to several theses. */
export async function countIdentifierProblems(actor: Actor): Promise<number> {
  authorise(actor, 'review');
  return db().identifier.count({
    where: { OR: [{ registration: 'refused' }, { repeat: { gt: 0 } }] },
  });
}
