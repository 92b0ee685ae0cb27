import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Link } from '@/components/ui/link';

export function QueueLinks({ nextId }: { nextId?: number }): ReactNode {
  const t = useTranslations('review');
  return (
    <p className="flex flex-wrap items-center justify-between gap-x-6 gap-y-1 text-base">
      <Link href="/review">{t('toQueue')}</Link>
      {nextId && <ButtonLink href={`/review/${nextId}`}>{t('nextWaiting')}</ButtonLink>}
    </p>
  );
}
