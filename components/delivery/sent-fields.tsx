import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { today } from '@/lib/record/values/calendar';
import { TextField } from '../form/text-field';

export function SentFields(): ReactNode {
  const t = useTranslations('delivery');
  return (
    <div className="grid gap-4 sm:grid-cols-[9rem_minmax(0,1fr)]">
      <TextField name="sentOn" label={t('sentOn')} defaultValue={today()} />
      <TextField name="note" label={t('note')} optional />
    </div>
  );
}
