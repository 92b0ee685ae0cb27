import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import type { Actor } from '@/lib/access/actor';
import { can } from '@/lib/access/permissions';
import { identifiersOf, kindsToGive } from '@/lib/registration/overview';
import type { Thesis } from '@/lib/theses/thesis';
import { ActionForm } from '../ui/action-form';
import { Fact, Facts } from '../ui/facts';
import { Section } from '../ui/layout';
import { Link } from '../ui/link';
import { giveDoiAction, pointThesisHereAction, reserveIdentifiersAction } from './actions';
import { StaffDetails } from './staff-details';

interface IdentifierSectionProps {
  actor: Actor;
  thesis: Thesis;
  isStaff?: boolean;
}

/** A thesis's identifiers, or the way to reserve them. Staff also see what the services have said. */
export async function IdentifierSection({
  actor,
  thesis,
  isStaff = false,
}: IdentifierSectionProps): Promise<ReactNode> {
  const t = await getTranslations('identifiers');
  const fields = await getTranslations('fields');
  const { id, state, record } = thesis;
  const isPublished = state === 'approved' || state === 'withdrawn';
  const isUndecided = can(actor, 'reserveIdentifiers', thesis);
  // A candidate must not print one that staff have since replaced.
  const identifiers = (await identifiersOf(thesis)).filter(
    ({ kind, value }) => isStaff || isPublished || (isUndecided && record[kind] === value),
  );
  const toGive = await kindsToGive(thesis);
  const isUnclaimed = (['urn', 'doi'] as const).some(
    (kind) => record[kind] && !identifiers.some(({ value }) => value === record[kind]),
  );
  const mayReserve = isUndecided && (toGive.length > 0 || isUnclaimed);
  const mayGiveDoi =
    isStaff &&
    can(actor, 'correct', thesis) &&
    toGive.includes('doi') &&
    !identifiers.some(({ kind }) => kind === 'doi');
  const leadsElsewhere = identifiers.some(
    ({ pointsHere, problem }) => !pointsHere || problem?.code === 'leadsElsewhere',
  );
  if (identifiers.length === 0 && !mayReserve && !mayGiveDoi) return null;

  return (
    <div id="identifiers" className="scroll-mt-4">
      <Section
        title={t('title')}
        action={isStaff && <Link href="/review/identifiers">{t('all')}</Link>}
      >
        {identifiers.length > 0 && (
          <Facts>
            {identifiers.map((identifier) => (
              <Fact key={identifier.kind} label={fields(identifier.kind)}>
                <div className="max-w-2xl space-y-2">
                  <p className="font-semibold wrap-anywhere select-all">{identifier.value}</p>
                  {isStaff && (
                    <StaffDetails
                      identifier={identifier}
                      isPublished={isPublished}
                      typed={record[identifier.kind]}
                    />
                  )}
                </div>
              </Fact>
            ))}
          </Facts>
        )}
        {isUndecided && identifiers.length > 0 && <p className="text-muted">{t('reserved')}</p>}
        {mayReserve && (
          <ActionForm
            action={reserveIdentifiersAction.bind(null, id)}
            submitLabel={t('reserve')}
            look="secondary"
          >
            <p className="max-w-2xl">{t(isStaff ? 'reserveHintStaff' : 'reserveHint')}</p>
          </ActionForm>
        )}
        {isStaff && leadsElsewhere && can(actor, 'pointHere', thesis) && (
          <ActionForm
            action={pointThesisHereAction.bind(null, id)}
            submitLabel={t('pointHere')}
            look="secondary"
          >
            <p className="max-w-2xl">{t('pointHereHint')}</p>
          </ActionForm>
        )}
        {mayGiveDoi && (
          <ActionForm
            action={giveDoiAction.bind(null, id)}
            submitLabel={t('giveDoi')}
            look="secondary"
          >
            <p className="max-w-2xl">{t('giveDoiHint')}</p>
          </ActionForm>
        )}
      </Section>
    </div>
  );
}
