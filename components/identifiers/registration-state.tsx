import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Registration } from '@/lib/platform/generated/client';
import type { ListedIdentifier } from '@/lib/registration/overview';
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
export function RegistrationState({ identifier }: { identifier: ListedIdentifier }): ReactNode {
  const t = useTranslations();
  const { registration, problem, service, confirmedAt } = identifier;
  if (!registration) return null;
  const isConfirmed = registration !== 'waiting' && registration !== 'refused';
  return (
    <p className="text-base">
      <Badge tone={REGISTRATION_TONES[registration]}>
        {t(`identifiers.states.${registration}`)}
      </Badge>{' '}
      {problem && (
        <span className="wrap-anywhere">{t(`errors.${problem.code}`, problem.params)} </span>
      )}
      <span className="text-muted">
        {registration === 'waiting' && t(`identifiers.${problem ? 'triedAgain' : 'queued'}`)}
        {isConfirmed && service && confirmedAt && (
          <>
            {new URL(service).host} · <Time of={confirmedAt} />
          </>
        )}
      </span>
    </p>
  );
}
