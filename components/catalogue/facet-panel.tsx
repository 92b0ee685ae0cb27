import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Counts, FacetValue } from '@/lib/catalogue/count-facets';
import { facets, listAddress, type Facet, type Selection } from '@/lib/catalogue/selection';
import { AsideSection } from './aside-section';
import { useFacetLabel } from './use-facet-label';

const SHOWN = 6;
/** Imported records may spell a faculty in a thousand ways. */
const MOST = 150;

/** Folded on a phone. Beside the list it is open, where a browser can do that without a script. */
export function FacetPanel({
  selection,
  values,
}: {
  selection: Selection;
  values: Counts['values'];
}): ReactNode {
  const t = useTranslations('catalogue');
  return (
    <details className="shrink-0 max-lg:rounded-md max-lg:border max-lg:border-line max-lg:bg-surface lg:w-64 lg:details-content:[content-visibility:visible]">
      <summary className="px-4 py-2.5 font-semibold text-accent lg:supports-[selector(::details-content)]:hidden">
        {t('filter')}
      </summary>
      <nav aria-label={t('filter')} className="space-y-5 max-lg:px-4 max-lg:pb-4">
        {facets.map((facet) => {
          const [first, rest] = [values[facet].slice(0, SHOWN), values[facet].slice(SHOWN, MOST)];
          if (first.length === 0) return null;
          return (
            <AsideSection key={facet} title={t(`facets.${facet}`)}>
              <Values facet={facet} values={first} selection={selection} />
              {rest.length > 0 && (
                <details className="-mt-2">
                  <summary className="py-1 text-muted">{t('more', { count: rest.length })}</summary>
                  <Values facet={facet} values={rest} selection={selection} />
                </details>
              )}
            </AsideSection>
          );
        })}
      </nav>
    </details>
  );
}

interface ValuesProps {
  facet: Facet;
  values: FacetValue[];
  selection: Selection;
}

function Values({ facet, values, selection }: ValuesProps): ReactNode {
  const format = useFormatter();
  const labelOf = useFacetLabel();
  return (
    <ul className="[&_a]:flex [&_a]:justify-between [&_a]:gap-3 [&_a]:py-1 [&_a]:leading-snug [&_a]:no-underline [&_a:hover_bdi]:underline [&_a[aria-current]]:font-bold [&_a[aria-current]]:text-ink [&_bdi]:min-w-0 [&_span]:text-muted [&_span]:tabular-nums">
      {values.map(({ value, count }) => {
        const isChosen = selection[facet] === value;
        return (
          <li key={value}>
            <a
              href={listAddress({ ...selection, [facet]: isChosen ? '' : value })}
              aria-current={isChosen || undefined}
            >
              <bdi>{labelOf(facet, value)}</bdi> <span>{format.number(count)}</span>
            </a>
          </li>
        );
      })}
    </ul>
  );
}
