import type { Actor } from '../access/actor';
import { authorise } from '../access/permissions';
import { db } from '../platform/runtime';
import { oaiIdentifiersOf } from '../publication/oai-identifiers';
import { refreshDueOffers } from '../publication/offers';
import { getPublication } from '../publication/publication';
import type { TrackedPublication } from './list-deliveries';

export interface DeliveryStatus extends TrackedPublication {
  oaiIdentifier: string;
  offeredPrefixes: string[];
}

export async function getDeliveryStatus(actor: Actor, thesisId: number): Promise<DeliveryStatus> {
  authorise(actor, 'export');
  const publication = await getPublication(actor, thesisId);
  await refreshDueOffers(1_000, thesisId);
  const offers = await db().offer.findMany({
    where: { thesisId, xml: { not: null } },
    select: { prefix: true },
  });
  return {
    ...publication,
    delivery: await db().delivery.findUniqueOrThrow({ where: { thesisId } }),
    oaiIdentifier: (await oaiIdentifiersOf([thesisId]))(thesisId),
    offeredPrefixes: offers.map(({ prefix }) => prefix),
  };
}

export async function countUntold(actor: Actor): Promise<number> {
  authorise(actor, 'export');
  return db().delivery.count({ where: { tidings: { isEmpty: false } } });
}
