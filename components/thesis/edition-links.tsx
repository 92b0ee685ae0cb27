import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { editionsBeside } from '@/lib/publication/edition';

/** Leads to the editions before and after this one, in the same part of the site. */
export async function EditionLinks({
  thesisId,
  within,
}: {
  thesisId: number;
  within: 'records' | 'review' | 'theses';
}): Promise<ReactNode> {
  const t = await getTranslations('editions');
  const { earlierId, laterId } = await editionsBeside(thesisId);
  return (
    <>
      {laterId && (
        <Notice tone="caution">
          {t('replaced')} <Link href={`/${within}/${laterId}`}>{t('toLater')}</Link>
        </Notice>
      )}
      {earlierId && (
        <p className="text-base text-muted">
          {t('replacing')} <Link href={`/${within}/${earlierId}`}>{t('toEarlier')}</Link>
        </p>
      )}
    </>
  );
}
