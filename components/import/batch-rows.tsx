import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { ReportRow } from '@/lib/import/report';
import { Link } from '../ui/link';
import { OutcomeBadge } from './outcome-badge';

export function BatchRows({ rows }: { rows: ReportRow[] }): ReactNode {
  const t = useTranslations();
  if (rows.length === 0) return <p className="text-muted">{t('batches.noRows')}</p>;
  return (
    <ul className="divide-y divide-line rounded-lg border border-line bg-surface text-base">
      {rows.map(({ place, outcome, thesisId, title, causes }, index) => (
        <li key={index} className="space-y-1 px-4 py-3 wrap-anywhere">
          <div className="flex items-start justify-between gap-4">
            <span className="line-clamp-3 min-w-0">
              {thesisId ? (
                <Link href={`/review/${thesisId}`}>{title || place}</Link>
              ) : (
                title || place
              )}
            </span>
            <OutcomeBadge outcome={outcome} />
          </div>
          {title && <p className="text-sm text-muted">{place}</p>}
          {causes.map(({ code, params }, number) => (
            <p key={number} className="border-l-2 border-line pl-3 text-sm">
              {t(`findings.${code}`, params)}
            </p>
          ))}
        </li>
      ))}
    </ul>
  );
}
