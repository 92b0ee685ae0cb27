'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';

/** Ticks every thesis of the surrounding form, or none if all are ticked. */
export function TickAll({ onClick }: { onClick?: () => void }): ReactNode {
  const t = useTranslations('bulk');
  function tick(form: HTMLFormElement | null): void {
    onClick?.();
    const boxes = [...(form?.elements ?? [])].filter((field): field is HTMLInputElement =>
      field.matches('input[name=id]'),
    );
    const checked = !boxes.every((box) => box.checked);
    for (const box of boxes) box.checked = checked;
  }
  return (
    <Button look="link" onClick={({ currentTarget }) => tick(currentTarget.form)}>
      {t('tickAll')}
    </Button>
  );
}
