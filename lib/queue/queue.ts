import { accountIdOf, type Actor } from '../access/actor';
import { authorise } from '../access/permissions';
import { states, type State } from '../access/transitions';
import { getInstitution } from '../institution/get-institution';
import type { Prisma } from '../platform/generated/client';
import { db } from '../platform/runtime';
import { readStoredRecord } from '../record/stored';
import { loadStandings, openAmong } from '../theses/standings';
import { thesisRelations, toThesis, type Thesis } from '../theses/thesis';
import type { QueueFilter } from './filter';
import { searchesFor } from './search';
import { firstIds, selectionOf, someIds, type Selection } from './selection';

const PAGE_SIZE = 25;
const MOST_FACULTIES = 300;
/** Counting stops here, so that a list takes as long however many theses there are. */
export const MOST_COUNTED = 1_000;

/** Its record is the published one, if there is one. */
export interface QueueEntry extends Thesis {
  hasCorrection: boolean;
  /** The edition that has taken its place. */
  replacedById?: number;
  approvedAt: Date | null;
  assigneeEmail?: string;
  errorCount: number;
  warningCount: number;
}

export interface ListedEntry extends QueueEntry {
  openConditions: number;
}

interface Queue {
  entries: ListedEntry[];
  /** Counted up to `MOST_COUNTED` beyond this page. */
  total: number;
  hasUncounted: boolean;
  pages: number;
}

export async function listQueue(actor: Actor, filter: QueueFilter, page: number): Promise<Queue> {
  authorise(actor, 'review');
  const skipped = (page - 1) * PAGE_SIZE;
  const { ids, selection } = await firstFinding(filter, (each) =>
    someIds(each, skipped + MOST_COUNTED + 1),
  );
  const hasUncounted = ids.length > skipped + MOST_COUNTED;
  const total = ids.length - Number(hasUncounted);
  // Few matches are all in hand. Among many, an index in the wanted order soon yields a page.
  const leading = hasUncounted && selection ? await firstIds(selection, skipped + PAGE_SIZE) : ids;
  const entries = await entriesOf(leading.slice(skipped, skipped + PAGE_SIZE));
  const standingsOf = await loadStandings(entries);
  return {
    entries: entries.map((entry) => ({
      ...entry,
      openConditions: openAmong(standingsOf(entry)).length,
    })),
    total,
    hasUncounted,
    pages: Math.ceil(total / PAGE_SIZE),
  };
}

/** The ids of all matching theses, in order. */
export async function findInQueue(actor: Actor, filter: QueueFilter): Promise<number[]> {
  authorise(actor, 'review');
  return (await firstFinding(filter, (each) => firstIds(each, null))).ids;
}

/** Slips are forgiven only where nothing matches as typed. */
async function firstFinding(
  filter: QueueFilter,
  find: (selection: Selection) => Promise<number[]>,
): Promise<{ ids: number[]; selection?: Selection }> {
  for (const search of searchesFor(filter.q)) {
    const selection = selectionOf(filter, search);
    const ids = await find(selection);
    if (ids.length > 0) return { ids, selection };
  }
  return { ids: [] };
}

export async function entriesOf(ids: number[]): Promise<QueueEntry[]> {
  const rows = await db().thesis.findMany({
    where: { id: { in: ids } },
    include: {
      ...thesisRelations,
      assignee: { select: { email: true } },
      replacedBy: { select: { id: true } },
    },
  });
  const corrected = rows.filter(({ hasCorrection }) => hasCorrection).map(({ id }) => id);
  const versions =
    corrected.length > 0
      ? await db().version.findMany({ where: { isCurrent: true, thesisId: { in: corrected } } })
      : [];
  const published = new Map(versions.map((row) => [row.thesisId, readStoredRecord(row)]));
  return rows
    .sort((one, other) => ids.indexOf(one.id) - ids.indexOf(other.id))
    .map((row) => ({
      ...toThesis(row),
      ...published.get(row.id),
      replacedById: row.replacedBy?.id,
      approvedAt: row.approvedAt,
      hasCorrection: row.hasCorrection,
      assigneeEmail: row.assignee?.email,
      errorCount: row.errorCount,
      warningCount: row.warningCount,
    }));
}

/** How many theses are in each state, up to one more than `MOST_COUNTED`. */
export async function countByState(actor: Actor): Promise<Record<State, number>> {
  authorise(actor, 'review');
  const rows = await db().$queryRaw<{ count: number }[]>`
    SELECT (SELECT count(*)::int FROM (SELECT FROM "Thesis" WHERE state = each ORDER BY id LIMIT ${MOST_COUNTED + 1}) counted) AS count
    FROM unnest(enum_range(NULL::"State")) each ORDER BY each`;
  return Object.fromEntries(
    states.map((state, index) => [state, rows[index]?.count ?? 0]),
  ) as Record<State, number>;
}

/** The library's own, and then the other names that its theses have, as old records do. */
export async function listFaculties(actor: Actor): Promise<string[]> {
  authorise(actor, 'review');
  const { faculties } = await getInstitution();
  // One look at the index for each name, where DISTINCT would read every row.
  const used = await db().$queryRaw<{ name: string }[]>`
    WITH RECURSIVE used(name) AS (
      SELECT min(faculty) FROM "Thesis" WHERE faculty > ''
      UNION ALL
      SELECT (SELECT min(faculty) FROM "Thesis" WHERE faculty > name) FROM used WHERE name IS NOT NULL)
    SELECT name FROM used WHERE name IS NOT NULL LIMIT ${MOST_FACULTIES}`;
  return [...new Set([...faculties, ...used.map(({ name }) => name)])];
}

/** The thesis that waits behind this one, or else the first, of those that no colleague has taken. */
export async function nextWaiting(
  actor: Actor,
  { id, submittedAt }: Thesis,
): Promise<number | undefined> {
  authorise(actor, 'review');
  const firstOf = (where: Prisma.ThesisWhereInput): Promise<{ id: number } | null> =>
    db().thesis.findFirst({
      where: {
        AND: where,
        state: 'submitted',
        id: { not: id },
        OR: [{ assigneeId: null }, { assigneeId: accountIdOf(actor) }],
      },
      orderBy: [{ submittedAt: 'asc' }, { id: 'asc' }],
      select: { id: true },
    });
  // Always the first would lead back, time and again, to one that was put aside.
  const behind =
    submittedAt &&
    (await firstOf({
      OR: [{ submittedAt: { gt: submittedAt } }, { submittedAt, id: { gt: id } }],
    }));
  return (behind ?? (await firstOf({})))?.id;
}
