import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { countIdentifierProblems } from '@/lib/registration/overview';
import { isRegistrationPaused } from '@/lib/registration/pause';
import { currentActor } from '@/lib/web/session';
import { Link } from '../ui/link';
import { Notice } from '../ui/notice';

export async function IdentifierNotice(): Promise<ReactNode> {
  const count = await countIdentifierProblems(await currentActor());
  const isPaused = await isRegistrationPaused();
  if (count === 0 && !isPaused) return null;
  const t = await getTranslations('identifiers');
  return (
    <Notice tone={isPaused ? 'caution' : 'bad'}>
      <Link href="/review/identifiers">
        {isPaused ? t('paused.title') : t('problems', { count })}
      </Link>
    </Notice>
  );
}
