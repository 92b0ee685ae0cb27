import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import type { Actor } from '@/lib/access/actor';
import { can } from '@/lib/access/permissions';
import { kindsToGive } from '@/lib/registration/overview';
import type { Thesis } from '@/lib/theses/thesis';
import { Link } from '../ui/link';

/** Under the form, for a candidate who must print them before uploading. It adds nothing to the form's script. */
export async function ReservationLink({
  actor,
  thesis,
}: {
  actor: Actor;
  thesis: Thesis;
}): Promise<ReactNode> {
  if (!can(actor, 'reserveIdentifiers', thesis) || can(actor, 'review')) return null;
  const { urn, doi } = thesis.record;
  if (!urn && !doi && (await kindsToGive(thesis)).length === 0) return null;
  const t = await getTranslations('identifiers');
  return (
    <p className="text-base">
      <Link href={`/theses/${thesis.id}#identifiers`}>{t('fromForm')}</Link>
    </p>
  );
}
