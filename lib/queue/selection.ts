import { db } from '../platform/runtime';
import { today } from '../record/values/calendar';
import { byConditions } from './conditions';
import type { QueueFilter } from './filter';
import type { Bind, Search } from './search';

const ORDERS = {
  waiting: '"submittedAt", id',
  recent: '"updatedAt" DESC, id DESC',
  title: '"sortTitle", id',
  reference: 'id',
};

/** Only fixed texts make up the SQL; every value is a parameter. */
export interface Selection {
  where: string;
  order: string;
  values: unknown[];
}

export function selectionOf(filter: QueueFilter, search: Search): Selection {
  const { state, faculty, level, year, assignee, embargo } = filter;
  const values: unknown[] = [];
  const bind: Bind = (value) => `$${values.push(value)}`;
  const conditions = [
    state !== 'all' &&
      `state = ${bind(state === 'changesRequested' ? 'changes-requested' : state)}::"State"`,
    faculty && `faculty = ${bind(faculty)}`,
    level && `level = ${bind(level)}`,
    year && `year = ${bind(year)}`,
    assignee &&
      (assignee === 'nobody' ? '"assigneeId" IS NULL' : `"assigneeId" = ${bind(assignee)}`),
    embargo === 'yes' && `"embargoUntil" >= ${bind(today())}`,
    embargo === 'no' && `("embargoUntil" IS NULL OR "embargoUntil" < ${bind(today())})`,
    filter.lacks && `gaps @> ${bind([filter.lacks])}::text[]`,
    // Bulk edit leaves a replaced edition alone, so its gaps would stay on the list for good.
    filter.lacks && 'NOT EXISTS (SELECT FROM "Thesis" next WHERE next."replacesId" = "Thesis".id)',
    filter.correction && '"hasCorrection"',
    filter.condition && byConditions(filter.condition, bind),
    search(bind),
  ];
  const order = ORDERS[filter.sort ?? (state === 'submitted' ? 'waiting' : 'recent')];
  return { where: conditions.filter(Boolean).join(' AND '), order, values };
}

/** Null sets no limit. */
export function firstIds(
  { where, order, values }: Selection,
  limit: number | null,
): Promise<number[]> {
  return idsOf(
    `SELECT id FROM "Thesis" WHERE ${where} ORDER BY ${order} LIMIT $${values.length + 1}::int`,
    [...values, limit],
  );
}

/**
 * Whichever matches come first, sorted: right if they are all, and never more rows to read than that.
 * MATERIALIZED hides the limit from the planner, which would bet on scanning the table for an early end.
 */
export function someIds({ where, order, values }: Selection, limit: number): Promise<number[]> {
  return idsOf(
    `WITH matching AS MATERIALIZED (SELECT id, "submittedAt", "updatedAt", "sortTitle" FROM "Thesis" WHERE ${where})
    SELECT id FROM (SELECT * FROM matching LIMIT $${values.length + 1}::int) found ORDER BY ${order}`,
    [...values, limit],
  );
}

async function idsOf(sql: string, values: unknown[]): Promise<number[]> {
  return (await db().$queryRawUnsafe<{ id: number }[]>(sql, ...values)).map(({ id }) => id);
}
