import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Choice } from '@/components/form/choice';
import { ActionForm } from '@/components/ui/action-form';
import { Notice } from '@/components/ui/notice';
import type { Thesis } from '@/lib/theses/thesis';
import { publishEditionAction } from './actions';

export function NewEditionNotice({
  thesis: { id, revision, state },
}: {
  thesis: Thesis;
}): ReactNode {
  const t = useTranslations('editions');
  return (
    <Notice tone="caution" title={t('title')}>
      <ActionForm action={publishEditionAction.bind(null, id, revision)} submitLabel={t('publish')}>
        <p>{t('why')}</p>
        <p>{t(state === 'withdrawn' ? 'staysWithdrawn' : 'staysCitable')}</p>
        {state === 'approved' && <Choice type="checkbox" name="takeDown" label={t('takeDown')} />}
      </ActionForm>
    </Notice>
  );
}
