import type { Actor } from '../access/actor';
import { authorise } from '../access/permissions';
import { getInstitution } from '../institution/get-institution';
import type { Delivery, Prisma } from '../platform/generated/client';
import { db } from '../platform/runtime';
import { toPublication, withThesis, type Publication } from '../publication/publication';
import type { Country } from '../record/institution';
import { partToFind, wordsToFind } from '../record/search-text';
import { daysAgo } from '../record/values/calendar';

/** The Swiss National Library collects about three months after publication. */
export const OVERDUE_DAYS: Record<Country, number> = { ch: 120, de: 30, at: 30 };

export const deliveryStages = ['waiting', 'overdue', 'delivered', 'faulty', 'toTell'] as const;
export type DeliveryStage = (typeof deliveryStages)[number];

const PAGE_SIZE = 50;
const MOST_WORDS = 12;

export interface TrackedPublication extends Publication {
  delivery: Delivery;
}

interface Deliveries {
  publications: TrackedPublication[];
  counts: Record<DeliveryStage, number>;
  pages: number;
}

function filtersFor(country: Country): Record<DeliveryStage, Prisma.DeliveryWhereInput> {
  const thesis = { state: 'approved' as const };
  const undelivered = { fetchedAt: null, sentOn: null, wasInherited: false };
  const waiting = { ...undelivered, isWanted: true, thesis };
  return {
    waiting,
    overdue: { ...waiting, readyAt: { lt: daysAgo(OVERDUE_DAYS[country]) } },
    delivered: { NOT: undelivered, thesis },
    faulty: { hasErrors: true, isWanted: true, thesis },
    toTell: { tidings: { isEmpty: false } },
  };
}

function matching(typed: string): Prisma.ThesisWhereInput {
  const reference = /^\s*t-?(\d{1,9})\s*$/i.exec(typed)?.[1];
  if (reference) return { id: Number(reference) };
  return {
    AND: wordsToFind(typed.slice(0, 200))
      .slice(0, MOST_WORDS)
      .map((spellings) => ({
        OR: spellings.map((word) => ({ searchText: { contains: partToFind(word) } })),
      })),
  };
}

export async function listDeliveries(
  actor: Actor,
  stage: DeliveryStage,
  page: number,
  search = '',
): Promise<Deliveries> {
  authorise(actor, 'export');
  const institution = await getInstitution();
  const filters = filtersFor(institution.country);
  const within = (name: DeliveryStage): Prisma.DeliveryWhereInput => ({
    AND: [filters[name], { thesis: matching(search) }],
  });
  const order = stage === 'delivered' ? 'desc' : 'asc';
  const deliveries = await db().delivery.findMany({
    where: within(stage),
    orderBy: [{ readyAt: order }, { thesisId: order }],
    skip: (page - 1) * PAGE_SIZE,
    take: PAGE_SIZE,
  });
  const rows = await db().version.findMany({
    where: { isCurrent: true, thesisId: { in: deliveries.map(({ thesisId }) => thesisId) } },
    include: withThesis,
  });
  const counts = {} as Deliveries['counts'];
  for (const name of deliveryStages)
    counts[name] = await db().delivery.count({ where: within(name) });
  return {
    publications: deliveries.flatMap((delivery) =>
      rows
        .filter(({ thesisId }) => thesisId === delivery.thesisId)
        .map((row) => ({ ...toPublication(row, institution), delivery })),
    ),
    counts,
    pages: Math.ceil(counts[stage] / PAGE_SIZE),
  };
}
