import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Registration } from '@/lib/platform/generated/client';
import type { ServiceOverview } from '@/lib/registration/overview';
import type { TaskData } from '@/lib/tasks/kinds';
import { ActionForm } from '../ui/action-form';
import { Badge } from '../ui/badge';
import { Section } from '../ui/layout';
import { registerEarlierAction, testConnectionAction } from './actions';
import { REGISTRATION_TONES } from './registration-state';

interface ServiceSectionProps {
  service: ServiceOverview;
  withoutDoi: number;
  isAdmin: boolean;
}

export function ServiceSection({ service, withoutDoi, isAdmin }: ServiceSectionProps): ReactNode {
  const t = useTranslations('identifiers');
  const { kind, account, counts, unregistered } = service;
  const states = (Object.keys(REGISTRATION_TONES) as Registration[]).filter((name) => counts[name]);
  return (
    <Section title={t(`services.${kind}.title`)}>
      <p className={account ? 'wrap-anywhere' : 'text-muted'}>
        {account ? t('account', account) : t(`services.${kind}.off`)}
      </p>
      {states.length > 0 && (
        <p className="flex flex-wrap gap-2">
          {states.map((name) => (
            <Badge key={name} tone={REGISTRATION_TONES[name]}>
              {t(`states.${name}`)} · {counts[name]}
            </Badge>
          ))}
        </p>
      )}
      {account && (
        <ActionForm
          action={testConnectionAction.bind(null, kind)}
          submitLabel={t('test')}
          doneLabel={t('tested')}
          look="secondary"
        />
      )}
      <EarlierTheses work={kind} count={unregistered} isAdmin={isAdmin} />
      {kind === 'doi' && <EarlierTheses work="newDoi" count={withoutDoi} isAdmin={isAdmin} />}
    </Section>
  );
}

interface EarlierThesesProps {
  work: TaskData['earlierTheses']['work'];
  count: number;
  isAdmin: boolean;
}

function EarlierTheses({ work, count, isAdmin }: EarlierThesesProps): ReactNode {
  const t = useTranslations('identifiers.earlier');
  if (count === 0) return null;
  const summary = t(`${work}.summary`, { count });
  return (
    <div className="border-l-2 border-line pl-4">
      {isAdmin ? (
        <ActionForm
          action={registerEarlierAction.bind(null, work)}
          submitLabel={t(`${work}.submit`)}
          doneLabel={t('begun')}
          look="secondary"
        >
          <p>
            {summary} {t('forGood')}
          </p>
        </ActionForm>
      ) : (
        <p>
          {summary} {t('forAdmins')}
        </p>
      )}
    </div>
  );
}
