import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Batch } from '@/lib/import/batches';
import { Link } from '../ui/link';
import { Time } from '../ui/time';
import { BatchState } from './batch-state';

export function BatchList({ batches }: { batches: Batch[] }): ReactNode {
  const t = useTranslations('batches');
  if (batches.length === 0) return <p className="text-muted">{t('none')}</p>;
  return (
    <ul className="divide-y divide-line rounded-lg border border-line bg-surface text-base">
      {batches.map((batch) => (
        <li key={batch.id} className="space-y-1 px-4 py-3">
          <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
            <Link href={`/review/import/${batch.id}`} className="font-semibold">
              {t('name', { id: batch.id })}
            </Link>
            <span className="grow text-muted">
              <Time of={batch.startedAt} />
            </span>
            <BatchState batch={batch} />
          </div>
          <p className="line-clamp-2 wrap-anywhere">{batch.sources.join(', ')}</p>
          <p className="text-muted">
            {t('counts', { records: batch._count.rows, theses: batch._count.origins })}
          </p>
        </li>
      ))}
    </ul>
  );
}
