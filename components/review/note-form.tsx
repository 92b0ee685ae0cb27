import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/ui/action-form';
import { InputField } from '@/components/ui/input-field';
import { addNoteAction } from './actions';

export function NoteForm({ thesisId }: { thesisId: number }): ReactNode {
  const t = useTranslations('review');
  return (
    <ActionForm
      action={addNoteAction.bind(null, thesisId)}
      submitLabel={t('addNote')}
      look="secondary"
      resets
    >
      <InputField name="message" rows={2} label={t('note')} hint={t('noteHint')} />
    </ActionForm>
  );
}
