import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { facets, listAddress, type Selection } from '@/lib/catalogue/selection';
import { PlainText } from '../thesis/plain-text';
import { useFacetLabel } from './use-facet-label';

export function ChosenFilters({ selection }: { selection: Selection }): ReactNode {
  const t = useTranslations('catalogue');
  const labelOf = useFacetLabel();
  const chosen = facets.filter((facet) => selection[facet]);
  if (chosen.length === 0) return null;
  return (
    <ul className="flex flex-wrap items-center gap-2 text-base">
      {chosen.map((facet) => (
        <li key={facet} className="max-w-full">
          <a
            href={listAddress({ ...selection, [facet]: '' })}
            aria-label={t('remove', { filter: labelOf(facet, selection[facet]) })}
            className="block rounded-2xl bg-accent/10 px-3 py-1 font-semibold no-underline hover:bg-accent/20"
          >
            <PlainText text={labelOf(facet, selection[facet])} />
            <span className="ml-2">×</span>
          </a>
        </li>
      ))}
      {chosen.length > 1 && (
        <li className="ml-2">
          <a href={listAddress({ q: selection.q, sort: selection.sort })}>{t('removeAll')}</a>
        </li>
      )}
    </ul>
  );
}
