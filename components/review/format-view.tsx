import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { WritingContext } from '@/lib/formats/context';
import {
  checkForFormat,
  formatNames,
  formats,
  writeRecord,
  type FormatName,
} from '@/lib/formats/formats';
import { lossesIn } from '@/lib/formats/losses';
import { isError } from '@/lib/profiles/finding';
import type { ThesisRecord } from '@/lib/record/schema';
import { FindingList } from '../form/finding-list';
import { useLabels } from '../thesis/use-labels';
import { CodeBlock } from '../ui/code-block';
import { Colon } from '../ui/colon';
import { Disclosure } from '../ui/disclosure';
import { Section } from '../ui/layout';
import { Tabs } from '../ui/tabs';

interface FormatViewProps {
  thesisId: number;
  record: ThesisRecord;
  context: WritingContext;
  format: FormatName;
  national: FormatName;
}

/** The record in one format, with what that format cannot hold. */
export function FormatView({
  thesisId,
  record,
  context,
  format,
  national,
}: FormatViewProps): ReactNode {
  const t = useTranslations();
  const labels = useLabels();
  const losses = lossesIn(record, format);
  return (
    <Section
      title={t('review.xml')}
      action={
        <a href={`/api/theses/${thesisId}/formats/${format}`} download>
          {t('review.downloadXml', { format: formats[format].title })}
        </a>
      }
    >
      <Tabs
        keepScroll
        label={t('review.formats')}
        tabs={[...new Set([national, ...formatNames])].map((name) => ({
          href: `/review/${thesisId}?format=${name}`,
          label: formats[name].title,
          isCurrent: name === format,
        }))}
      />
      {/* The national format's errors stand at the top of the page. */}
      {format !== national && (
        <FindingList
          findings={checkForFormat(record, format).filter(isError)}
          linkTo={() => undefined}
        />
      )}
      {losses.length > 0 && (
        <Disclosure summary={t('review.losses', { count: losses.length })}>
          <ul className="space-y-1 text-base">
            {losses.map(({ path, code, params }) => (
              <li key={path} className="line-clamp-3">
                <span className="text-muted">
                  {labels.path(path)}
                  <Colon />
                </span>
                {t(`findings.${code}`, params)}
              </li>
            ))}
          </ul>
        </Disclosure>
      )}
      <CodeBlock label={formats[format].title}>{writeRecord(record, format, context)}</CodeBlock>
    </Section>
  );
}
