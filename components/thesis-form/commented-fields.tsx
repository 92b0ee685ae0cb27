import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { linkInPage } from '@/components/form/focus-field';
import { useLabels } from '@/components/thesis/use-labels';
import { Notice } from '@/components/ui/notice';
import type { Finding } from '@/lib/profiles/finding';

/** The comments may stand far down the page. */
export function CommentedFields({ findings }: { findings: Finding[] }): ReactNode {
  const t = useTranslations('comments');
  const labels = useLabels();
  // As they were at first, so that the page does not jump while one of them is being mended.
  const [paths] = useState(() => [
    ...new Set(findings.filter(({ code }) => code === 'commentOpen').map(({ path }) => path)),
  ]);
  if (paths.length === 0) return null;
  return (
    <Notice tone="caution">
      <p className="flex flex-wrap gap-x-3">
        {t('onThisStep')}
        {paths.map((path) => (
          <a key={path} {...linkInPage(path)}>
            {labels.field(path.split('.')[0] ?? '')}
          </a>
        ))}
      </p>
    </Notice>
  );
}
