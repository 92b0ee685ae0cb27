import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { IdentifierStanding } from '@/lib/registration/overview';
import { ActionForm } from '../ui/action-form';
import { registerNowAction } from './actions';
import { RegistrationState } from './registration-state';
import { ThesisLinks } from './thesis-links';

interface StaffDetailsProps {
  identifier: IdentifierStanding;
  isPublished: boolean;
  /** What the working record says now. */
  typed: string;
}

/** Where one identifier stands, and what staff can do about it. */
export function StaffDetails({ identifier, isPublished, typed }: StaffDetailsProps): ReactNode {
  const t = useTranslations('identifiers');
  const { thesisId, kind, value, registration, problem, pointsHere, isOurs, sharedWith } =
    identifier;
  const isUntold = !registration && isPublished && kind !== 'handle';
  return (
    <>
      <RegistrationState identifier={identifier} />
      {isUntold && (
        <p className="text-base text-muted">
          {t(`untold.${!pointsHere ? 'elsewhere' : isOurs ? 'earlier' : kind}`)}
        </p>
      )}
      {!isPublished && typed !== value && (
        <p className="text-base text-caution">{t('overwritten')}</p>
      )}
      {sharedWith.length > 0 && (
        <p className="text-base">
          <strong className="text-bad">{t('sharedWith')}</strong> <ThesisLinks ids={sharedWith} />
        </p>
      )}
      {isOurs && (isUntold || problem) && (
        <ActionForm
          action={registerNowAction.bind(null, thesisId, kind)}
          submitLabel={t(problem ? 'tryAgain' : 'registerNow')}
          look="secondary"
        />
      )}
    </>
  );
}
