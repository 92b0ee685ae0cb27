import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { citeAsText } from '@/lib/formats/citation/cite';
import type { Publication } from '@/lib/publication/publication';
import { PlainText } from '../thesis/plain-text';
import { Section } from '../ui/layout';
import { CopyButton } from './copy-button';

export function Citation({
  publication: { thesisId, record },
}: {
  publication: Publication;
}): ReactNode {
  const t = useTranslations('record');
  return (
    <Section title={t('cite')}>
      <p className="rounded-lg border border-line bg-surface p-4 select-all">
        {citeAsText(record).map((part, index) => (
          <PlainText key={index} text={part} />
        ))}
      </p>
      <p className="flex min-h-11 flex-wrap items-center gap-x-6 gap-y-2">
        <CopyButton text={citeAsText(record).join('')} />
        <a href={`/records/${thesisId}/citation/bibtex`} download>
          {t('bibtex')}
        </a>
        <a href={`/records/${thesisId}/citation/ris`} download>
          {t('ris')}
        </a>
      </p>
    </Section>
  );
}
