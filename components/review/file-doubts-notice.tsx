import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { mainPdf } from '@/lib/record/files/delivered-file';
import { fileDoubtsOf } from '@/lib/theses/files/file-doubts';
import type { Thesis } from '@/lib/theses/thesis';
import { ActionForm } from '../ui/action-form';
import { Notice } from '../ui/notice';
import { settleMainFileAction } from './actions';

/** Says which files of an imported record did not come, and asks which of the others is the thesis itself. */
export function FileDoubtsNotice({ thesis }: { thesis: Thesis }): ReactNode {
  const t = useTranslations();
  const { missing, rivals } = fileDoubtsOf(thesis);
  const [rival] = rivals;
  const pdfs = thesis.files.filter(
    ({ mediaType, isClosed }) => mediaType === 'application/pdf' && !isClosed,
  );
  const isUnchosen =
    thesis.state === 'submitted' && !thesis.ownerId && pdfs.length > 0 && !mainPdf(thesis.files);
  if (missing.length === 0 && !rival && !isUnchosen) return null;
  return (
    <Notice tone={rival ? 'bad' : 'caution'} title={t('queueBadges.checkFiles')}>
      <div className="space-y-3 wrap-anywhere">
        {rival && (
          <p>{t('fileDoubts.doubt', { name: mainPdf(thesis.files)?.name ?? '', rival })}</p>
        )}
        {isUnchosen && <p>{t('fileDoubts.unchosen')}</p>}
        {missing.length > 0 && (
          <p>{t('fileDoubts.missing', { count: missing.length, names: missing.join(', ') })}</p>
        )}
        {pdfs.map(({ id, name }) => (
          <ActionForm
            key={id}
            action={settleMainFileAction.bind(null, thesis.id, thesis.revision, id)}
            submitLabel={t('fileDoubts.choose', { name })}
            look="secondary"
          />
        ))}
      </div>
    </Notice>
  );
}
