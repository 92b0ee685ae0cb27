import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import type { ImportResult } from '@/lib/import/result';
import { FileFindings } from '../form/file-findings';
import { Disclosure } from '../ui/disclosure';
import { OutcomeBadge } from './outcome-badge';

export function ImportResults({
  results,
  dryRun,
}: {
  results: ImportResult[];
  dryRun: boolean;
}): ReactNode {
  const t = useTranslations();
  return (
    <ul className="divide-y divide-line rounded-lg border border-line bg-surface text-base">
      {results.map(({ outcome, line, title, thesisId, findings }, index) => {
        const name = title || t('check.line', { line });
        return (
          <li key={index} className="px-4 py-3">
            <div className="flex items-start justify-between gap-4">
              <span className="line-clamp-3 min-w-0">
                {thesisId ? <Link href={`/review/${thesisId}`}>{name}</Link> : name}
              </span>
              <OutcomeBadge outcome={dryRun && outcome === 'imported' ? 'new' : outcome} />
            </div>
            {findings.length > 0 && (
              <Disclosure
                summary={t('import.notes', { count: findings.length })}
                open={outcome === 'refused'}
              >
                <FileFindings findings={findings} />
              </Disclosure>
            )}
          </li>
        );
      })}
    </ul>
  );
}
