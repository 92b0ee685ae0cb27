'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { Outcome } from '@/lib/web/action';
import { ActionForm } from '../ui/action-form';
import { Notice } from '../ui/notice';
import { issueLibraryPasswordAction, revokeLibraryPasswordAction } from './actions';

export function LibraryPassword({ isIssued }: { isIssued: boolean }): ReactNode {
  const t = useTranslations('admin.password');
  const [password, setPassword] = useState<string>();

  async function issue(): Promise<Outcome> {
    const { value, refusal } = await issueLibraryPasswordAction();
    setPassword(value);
    return { refusal };
  }

  return (
    <>
      <p>{t(isIssued ? 'issued' : 'none')}</p>
      {isIssued && password && (
        <Notice tone="good" role="status" title={t('shownOnce')}>
          <code className="wrap-anywhere select-all">{password}</code>
        </Notice>
      )}
      <div className="flex flex-wrap gap-3">
        <ActionForm
          action={issue}
          submitLabel={t(isIssued ? 'replace' : 'issue')}
          look="secondary"
        />
        {isIssued && (
          <ActionForm
            action={revokeLibraryPasswordAction}
            submitLabel={t('revoke')}
            look="secondary"
          />
        )}
      </div>
    </>
  );
}
