import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { countIdentifierProblems } from '@/lib/registration/overview';
import { currentActor } from '@/lib/web/session';
import { Link } from '../ui/link';
import { Notice } from '../ui/notice';

export async function IdentifierNotice(): Promise<ReactNode> {
  const count = await countIdentifierProblems(await currentActor());
  if (count === 0) return null;
  const t = await getTranslations('identifiers');
  return (
    <Notice tone="bad">
      <Link href="/review/identifiers">{t('problems', { count })}</Link>
    </Notice>
  );
}
