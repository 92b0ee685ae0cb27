import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { countUntold } from '@/lib/delivery/delivery-status';
import { currentActor } from '@/lib/web/session';

export async function UntoldNotice(): Promise<ReactNode> {
  const t = await getTranslations('tidings');
  const count = await countUntold(await currentActor());
  if (count === 0) return null;
  return (
    <Notice tone="bad">
      {t('waiting', { count })} <Link href="/review/delivery?stage=toTell">{t('title')}</Link>
    </Notice>
  );
}
