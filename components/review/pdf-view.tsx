import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { EmptyState } from '@/components/ui/empty-state';
import { mainPdf } from '@/lib/record/delivered-file';
import type { Thesis } from '@/lib/theses/thesis';
import { ownFileUrl } from '../thesis/file-link';

/** The thesis's first PDF, in the browser's own viewer. Small screens have the link in the record. */
export function PdfView({ thesis }: { thesis: Thesis }): ReactNode {
  const t = useTranslations('review');
  const pdf = mainPdf(thesis.files);
  if (!pdf)
    return (
      <div className="hidden lg:block">
        <EmptyState title={t('noPdf')}>{t('noPdfHint')}</EmptyState>
      </div>
    );
  const url = ownFileUrl(thesis.id, pdf);
  return (
    <object
      data={`${url}#navpanes=0&view=FitH`}
      type="application/pdf"
      aria-label={pdf.name}
      className="sticky top-4 hidden h-[calc(100vh-2rem)] w-full rounded-lg border border-line bg-wash lg:block"
    >
      <a href={url} className="block p-6 text-center">
        {t('openPdf', { name: pdf.name })}
      </a>
    </object>
  );
}
