import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Thesis } from '@/lib/theses/thesis';
import { Notice } from '../ui/notice';
import { useLabels } from './use-labels';

/** What the library asks about single fields and files. The form has the same at each of them. */
export function CommentList({ thesis }: { thesis: Thesis }): ReactNode {
  const t = useTranslations('comments');
  const labels = useLabels();
  return thesis.comments.map(({ id, target, text }) => (
    <Notice key={id} tone="caution">
      <p className="font-semibold">{t('about', { name: labels.target(target, thesis) })}</p>
      <p className="whitespace-pre-line">{text}</p>
    </Notice>
  ));
}
