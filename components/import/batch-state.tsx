import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Batch } from '@/lib/import/batches';
import { Badge } from '../ui/badge';

export function BatchState({ batch: { endedAt, undoneAt } }: { batch: Batch }): ReactNode {
  const t = useTranslations('batches.states');
  if (undoneAt) return <Badge tone="neutral">{t('undone')}</Badge>;
  return (
    <Badge tone={endedAt ? 'good' : 'caution'}>{t(endedAt ? 'finished' : 'unfinished')}</Badge>
  );
}
