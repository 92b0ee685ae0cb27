import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { KeptField } from '../form/kept-field';
import { ActionForm } from '../ui/action-form';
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
      <KeptField
        keptAs={`note:${thesisId}`}
        name="message"
        label={t('note')}
        hint={t('noteHint')}
      />
    </ActionForm>
  );
}
