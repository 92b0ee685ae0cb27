import type { Actor } from '../../access/actor';
import { authorise } from '../../access/permissions';
import { Prisma } from '../../platform/generated/client';
import { db } from '../../platform/runtime';
import { indexEndedEmbargoes } from '../../publication/catalogue-entry';
import { TIME_ZONE, today } from '../../record/values/calendar';

export const breakdowns = ['month', 'faculty', 'level', 'access', 'wait'] as const;

export type Breakdown = (typeof breakdowns)[number];

/** The last day of each span of waiting, but for the longest. */
const WAITS = [7, 14, 30, 90];

export interface Tally {
  /** Empty for the theses that do not say. */
  name: string;
  count: number;
  imported: number;
  /** From the first submission to approval. Null if there is none to go by. */
  medianDays: number | null;
}

export interface Figures extends Record<Breakdown, Tally[]> {
  total: Tally;
}

/**
 * Each public thesis once, as its latest edition and with the date of its first. An import has the date of
 * issue that it came with, else that of the defence: approval puts the current day where there was none.
 */
const DATED = Prisma.sql`
  WITH RECURSIVE later(id, "firstId") AS (
    SELECT next.id, first.id FROM "Thesis" next JOIN "Thesis" first ON first.id = next."replacesId"
    WHERE first."replacesId" IS NULL
    UNION ALL
    SELECT next.id, later."firstId" FROM later JOIN "Thesis" next ON next."replacesId" = later.id),
  dated AS (
    SELECT thesis.id, thesis.faculty, thesis.level, first.id AS "firstId", first."approvedAt",
      first."importKey" IS NOT NULL AS "isImported",
      CASE WHEN first."importKey" IS NULL THEN to_char(first."approvedAt" AT TIME ZONE ${TIME_ZONE}, 'YYYY-MM')
      ELSE (
        SELECT substring(CASE
          WHEN issued < to_char(first."createdAt" AT TIME ZONE ${TIME_ZONE}, 'YYYY-MM-DD') THEN issued
          ELSE coalesce(accepted, issued) END FROM '^[0-9]{4}(?:-0[1-9]|-1[0-2])?')
        FROM "Version", LATERAL (SELECT substring(record ->> 'dateIssued' FROM '^[0-9]{4}.*') AS issued,
          substring(record ->> 'dateAccepted' FROM '^[0-9]{4}.*') AS accepted) dates
        WHERE "thesisId" = first.id AND "isCurrent")
      END AS date
    FROM "Thesis" thesis LEFT JOIN later USING (id)
      JOIN "Thesis" first ON first.id = coalesce(later."firstId", thesis.id)
    WHERE thesis.state = 'approved' AND NOT EXISTS (SELECT FROM "Thesis" next WHERE next."replacesId" = thesis.id))`;

/** It comes from the address. What makes no sense there is ignored. */
export function readYear(typed: string | null | undefined): string | undefined {
  return /^[1-9]\d{3}$/.exec(typed ?? '')?.[0];
}

/** Those in which a thesis counts, latest first. */
export async function listYears(actor: Actor): Promise<string[]> {
  authorise(actor, 'review');
  const rows = await db().$queryRaw<{ year: string | null }[]>`
    ${DATED} SELECT DISTINCT left(date, 4) AS year FROM dated ORDER BY 1 DESC`;
  return rows.flatMap(({ year }) => readYear(year) ?? []);
}

/** Without a year, of this month and the eleven before it. */
export async function getFigures(actor: Actor, year?: string): Promise<Figures> {
  authorise(actor, 'review');
  const months = twelveMonthsUpTo(year ? `${year}-12` : today());
  const tallies = await tally(year ? [year, ...months] : months);
  const of = (breakdown: Breakdown | null): Tally[] =>
    tallies.flatMap(({ by, ...counted }) => (by === breakdown ? [counted] : []));
  const named = (breakdown: Breakdown | null, name: string): Tally =>
    of(breakdown).find((each) => each.name === name) ?? {
      name,
      count: 0,
      imported: 0,
      medianDays: null,
    };
  return {
    total: named(null, ''),
    month: [
      ...months.map((month) => named('month', month)),
      ...of('month').filter(({ name }) => !name),
    ],
    faculty: of('faculty'),
    level: of('level'),
    access: of('access'),
    wait: [...WAITS, 'longer'].map((days) => named('wait', String(days))),
  };
}

function twelveMonthsUpTo(date: string): string[] {
  const [year = 0, month = 0] = date.split('-').map(Number);
  return Array.from({ length: 12 }, (_, index) =>
    new Date(Date.UTC(year, month - 12 + index)).toISOString().slice(0, 7),
  );
}

/** Largest first. Access is the catalogue's, which knows of ended embargoes and of what is closed in doubt. */
async function tally(dates: string[]): Promise<(Tally & { by: Breakdown | null })[]> {
  await indexEndedEmbargoes();
  return db().$queryRaw`
    ${DATED},
    counted AS (
      SELECT CASE WHEN length(date) > 4 THEN date ELSE '' END AS month, faculty, level, "isImported", days,
        coalesce((SELECT nullif(access, 'unknown') FROM "CatalogueEntry" WHERE "thesisId" = dated.id), '') AS access,
        CASE WHEN days IS NULL THEN '' ELSE coalesce(
          (SELECT min(most)::text FROM unnest(${WAITS}::int[]) most WHERE days <= most), 'longer') END AS wait
      FROM dated,
        LATERAL (SELECT extract(epoch FROM "approvedAt" - min("createdAt")) / 86400 AS days FROM "Event"
          WHERE "thesisId" = "firstId" AND kind = 'submitted' AND NOT "isImported") waited
      WHERE date = ANY (${dates}::text[]))
    SELECT coalesce(month, faculty, level, access, wait, '') AS name,
      CASE 0 WHEN grouping(month) THEN 'month' WHEN grouping(faculty) THEN 'faculty' WHEN grouping(level) THEN 'level'
        WHEN grouping(access) THEN 'access' WHEN grouping(wait) THEN 'wait' END AS "by",
      count(*)::int, count(*) FILTER (WHERE "isImported")::int AS imported,
      percentile_cont(0.5) WITHIN GROUP (ORDER BY days) AS "medianDays"
    FROM counted GROUP BY GROUPING SETS ((), month, faculty, level, access, wait)
    ORDER BY count DESC, name`;
}
