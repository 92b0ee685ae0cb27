import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { runtime } from '@/lib/platform/runtime';
import { ActionForm } from '../ui/action-form';
import { Notice } from '../ui/notice';
import { resumeRegistrationAction } from './actions';

export function PauseNotice({ isAdmin }: { isAdmin: boolean }): ReactNode {
  const t = useTranslations('identifiers.paused');
  return (
    <Notice tone="caution" title={t('title')}>
      <p className="wrap-anywhere">{t('lead', { url: runtime().baseUrl })}</p>
      {isAdmin && (
        <ActionForm
          action={resumeRegistrationAction}
          submitLabel={t('resume')}
          className="space-y-4 pt-2"
        />
      )}
    </Notice>
  );
}
