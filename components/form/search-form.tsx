import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '../ui/button';
import { TextField } from './text-field';

/** Puts what was typed into the page's address, as `q`. */
export function SearchForm({
  label,
  typed,
  children,
}: {
  label: string;
  typed: string;
  children?: ReactNode;
}): ReactNode {
  const t = useTranslations('records');
  return (
    <form role="search" className="grid items-end gap-3 sm:grid-cols-[1fr_auto]">
      <TextField name="q" type="search" label={label} defaultValue={typed} />
      {children}
      <Button type="submit" look="secondary">
        {t('find')}
      </Button>
    </form>
  );
}
