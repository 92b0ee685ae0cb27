import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { facetsOf } from '@/lib/publication/catalogue-entry';
import type { ThesisRecord } from '@/lib/record/schema';
import { AccessBadge } from '../catalogue/access-badge';
import { useFacetLabel } from '../catalogue/use-facet-label';
import { Link } from '../ui/link';

/** What stands above the title. */
export function Kind({ record }: { record: ThesisRecord }): ReactNode {
  const t = useTranslations('catalogue');
  const labelOf = useFacetLabel();
  const { degree, year } = facetsOf(record);
  return (
    <>
      <Link href="/records">{t('all')}</Link>
      <span aria-hidden>›</span>
      {[...degree.map((level) => labelOf('degree', level)), ...year].join(' · ')}
      <AccessBadge record={record} />
    </>
  );
}
