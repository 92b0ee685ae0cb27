import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Link } from './link';

interface PaginationProps {
  page: number;
  pages: number;
  /** There are more pages than were counted. */
  isOpenEnded?: boolean;
  /** The rest of the address, which every page keeps. */
  query: Partial<Record<string, string>>;
}

export function Pagination({ page, pages, query, isOpenEnded }: PaginationProps): ReactNode {
  const t = useTranslations('site');
  if (pages <= 1 && page === 1) return null;
  return (
    <nav aria-label={t('pages')} className="flex justify-center gap-6">
      {page > 1 && (
        <Link href={{ query: { ...query, page: Math.max(1, Math.min(page - 1, pages)) } }}>
          {t('previous')}
        </Link>
      )}
      <span className="text-muted">
        {t('page', { page, pages: `${pages}${isOpenEnded ? '+' : ''}` })}
      </span>
      {page < pages && <Link href={{ query: { ...query, page: page + 1 } }}>{t('next')}</Link>}
    </nav>
  );
}
