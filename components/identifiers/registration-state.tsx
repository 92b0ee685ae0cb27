import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import type { Registration } from '@/lib/platform/generated/client';
import type { ListedIdentifier } from '@/lib/registration/overview';
import { isRegistrationPaused } from '@/lib/registration/pause';
import { Badge } from '../ui/badge';
import { Time } from '../ui/time';
import type { Tone } from '../ui/tone';

export const REGISTRATION_TONES: Record<Registration, Tone> = {
  registered: 'good',
  reserved: 'accent',
  hidden: 'neutral',
  waiting: 'caution',
  refused: 'bad',
};

/** What the service last said of an identifier. */
export async function RegistrationState({
  identifier,
}: {
  identifier: ListedIdentifier;
}): Promise<ReactNode> {
  const t = await getTranslations();
  const { registration, problem, service, confirmedAt } = identifier;
  if (!registration) return null;
  const isConfirmed = registration !== 'waiting' && registration !== 'refused';
  const outlook = (await isRegistrationPaused())
    ? 'paused.title'
    : problem
      ? 'triedAgain'
      : 'queued';
  return (
    <p className="text-base">
      <Badge tone={REGISTRATION_TONES[registration]}>
        {t(`identifiers.states.${registration}`)}
      </Badge>{' '}
      {problem && (
        <span className="wrap-anywhere">{t(`errors.${problem.code}`, problem.params)} </span>
      )}
      <span className="text-muted">
        {registration === 'waiting' && t(`identifiers.${outlook}`)}
        {isConfirmed && service && confirmedAt && (
          <>
            {new URL(service).host} · <Time of={confirmedAt} />
          </>
        )}
      </span>
    </p>
  );
}
