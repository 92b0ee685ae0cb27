import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { isImported } from '@/lib/import/remove-import';
import type { Thesis } from '@/lib/theses/thesis';
import { ActionForm } from '../ui/action-form';
import { Disclosure } from '../ui/disclosure';
import { deleteImportAction } from './actions';

export async function DeleteImport({ thesis }: { thesis: Thesis }): Promise<ReactNode> {
  if (!(await isImported(thesis))) return null;
  const t = await getTranslations('batches');
  return (
    <Disclosure summary={t('delete')}>
      <ActionForm
        action={deleteImportAction.bind(null, thesis.id)}
        submitLabel={t('deleteConfirm')}
        look="danger"
      >
        <p className="max-w-2xl">{t('deleteHint')}</p>
      </ActionForm>
    </Disclosure>
  );
}
