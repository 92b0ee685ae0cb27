import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { relatedWorksOf, workKinds } from '@/lib/catalogue/related-works';
import type { ThesisRecord } from '@/lib/record/schema';
import { Section } from '../ui/layout';
import { WebLink } from './web-link';

export function RelatedWorks({ record }: { record: ThesisRecord }): ReactNode {
  const t = useTranslations('catalogue.works');
  const works = relatedWorksOf(record);
  return workKinds
    .filter((kind) => works[kind].length > 0)
    .map((kind) => (
      <Section key={kind} title={t(kind)}>
        <ol className="list-decimal space-y-2 pl-6 marker:text-muted">
          {works[kind].map((work) => (
            <li key={work.address}>
              <WebLink {...work} />
            </li>
          ))}
        </ol>
      </Section>
    ));
}
