import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Publication } from '@/lib/publication/publication';
import { mainPdf, type ThesisFile } from '@/lib/record/files/delivered-file';
import { AsideSection } from '../catalogue/aside-section';
import { FileList } from '../thesis/file-list';
import { buttonClass } from '../ui/button';

export function PublicFiles({
  publication: { thesisId, record, files, closedFiles },
  hasPicture,
}: {
  publication: Publication;
  hasPicture: boolean;
}): ReactNode {
  const t = useTranslations();
  const urlOf = (file: ThesisFile): string => `/records/${thesisId}/files/${file.deliveryName}`;
  const pdf = mainPdf(files);
  if (files.length + closedFiles.length === 0) return null;
  return (
    <>
      {pdf && (
        <div className="grid gap-4 max-lg:max-w-sm">
          {hasPicture && (
            // eslint-disable-next-line @next/next/no-img-element -- `Image` would add a script
            <img
              src={`/records/${thesisId}/title-page`}
              alt={t('catalogue.titlePage')}
              width={210}
              height={297}
              className="w-44 rounded-xs border border-line bg-surface text-muted shadow-md max-lg:mx-auto lg:w-full"
            />
          )}
          <a href={urlOf(pdf)} className={buttonClass('primary')}>
            {t('catalogue.read')}
          </a>
        </div>
      )}
      <AsideSection title={t('record.files')}>
        <FileList files={files} record={record} urlOf={urlOf} />
        {closedFiles.length > 0 && (
          <p className="text-muted">{t('record.closedFiles', { count: closedFiles.length })}</p>
        )}
      </AsideSection>
    </>
  );
}
