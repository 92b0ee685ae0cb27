import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Choice } from '@/components/form/choice';
import { ActionForm } from '@/components/ui/action-form';
import { Notice } from '@/components/ui/notice';
import { editionsBeside } from '@/lib/publication/edition';
import type { Thesis } from '@/lib/theses/thesis';
import { publishEditionAction } from './actions';

export async function NewEditionNotice({
  thesis: { id, revision, state },
}: {
  thesis: Thesis;
}): Promise<ReactNode> {
  const t = await getTranslations('editions');
  if ((await editionsBeside(id)).laterId)
    return (
      <Notice tone="caution" title={t('title')}>
        {t('onlyNewest')}
      </Notice>
    );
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
