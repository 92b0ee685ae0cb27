import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { toQuery, type Selection } from '@/lib/catalogue/selection';
import { Button } from '../ui/button';
import { controlClass, Field } from '../ui/field';

/** New words keep the filters and the order. */
export function CatalogueSearch({ selection }: { selection: Selection }): ReactNode {
  const t = useTranslations('records');
  return (
    <form role="search" action="/records" className="grid grid-cols-[1fr_auto] items-end gap-2">
      <Field id="q" label={t('search')}>
        {(attributes) => (
          <input
            {...attributes}
            key={selection.q}
            name="q"
            type="search"
            dir="auto"
            defaultValue={selection.q}
            className={controlClass}
          />
        )}
      </Field>
      {Object.entries(toQuery({ ...selection, q: '', abstracts: '' })).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      <Button type="submit">{t('find')}</Button>
    </form>
  );
}
