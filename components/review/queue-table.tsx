import { useFormatter, useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { ListedEntry } from '@/lib/queue/queue';
import { spellDate } from '@/lib/record/values/dates';
import { referenceOf } from '@/lib/record/values/reference';
import { fileDoubtsOf } from '@/lib/theses/files/file-doubts';
import { StateBadge } from '../thesis/state-badge';
import { useLabels } from '../thesis/use-labels';
import { Badge } from '../ui/badge';
import { Table } from '../ui/table';
import { ThesisCell, ThesisCheckbox } from './thesis-cell';

export function QueueTable({
  entries,
  showsState,
  mayTick,
}: {
  entries: ListedEntry[];
  mayTick: boolean;
  showsState: boolean;
}): ReactNode {
  const t = useTranslations('review');
  const format = useFormatter();
  const labels = useLabels();
  const locale = useLocale();
  const since = ({ state, submittedAt, updatedAt }: ListedEntry): string =>
    format.relativeTime((state === 'submitted' && submittedAt) || updatedAt, new Date());
  return (
    <Table
      rows={entries}
      keyOf={({ id }) => id}
      columns={[
        {
          key: 'choose',
          header: <span className="sr-only">{t('columns.choose')}</span>,
          cell: ({ id, revision }) =>
            mayTick && <ThesisCheckbox id={id} value={`${id}:${revision}`} />,
        },
        {
          key: 'thesis',
          header: t('columns.thesis'),
          cell: (entry) => (
            <>
              <ThesisCell id={entry.id} record={entry.record} />
              <p className="text-muted md:hidden">{since(entry)}</p>
              <Badges entry={entry} showsState={showsState} />
            </>
          ),
        },
        {
          key: 'faculty',
          header: t('columns.faculty'),
          wideOnly: true,
          cell: ({ record }) => record.grantors[0]?.departments[0]?.name,
        },
        {
          key: 'access',
          header: t('columns.access'),
          wideOnly: true,
          cell: ({ record: { access } }) =>
            access.kind === 'embargo' && access.until
              ? t('embargoUntil', { date: spellDate(access.until, locale) })
              : labels.term('access', access.kind),
        },
        {
          key: 'assignee',
          header: t('assignee'),
          wideOnly: true,
          cell: ({ assigneeEmail }) => (
            <span title={assigneeEmail}>{assigneeEmail?.split('@')[0]}</span>
          ),
        },
        {
          key: 'since',
          header: t('columns.since'),
          wideOnly: true,
          cell: (entry) => <span className="text-muted lg:whitespace-nowrap">{since(entry)}</span>,
        },
      ]}
    />
  );
}

function Badges({ entry, showsState }: { entry: ListedEntry; showsState: boolean }): ReactNode {
  const [t, tBadges] = [useTranslations('review'), useTranslations('queueBadges')];
  const {
    state,
    errorCount,
    warningCount,
    extensionAsked,
    hasCorrection,
    openConditions,
    replacedById,
  } = entry;
  const { missing, rivals } = fileDoubtsOf(entry);
  return (
    <div className="flex flex-wrap gap-1.5 pt-1 empty:hidden">
      {showsState && <StateBadge state={state} />}
      {replacedById && (
        <Badge tone="neutral">
          {tBadges('replacedBy', { reference: referenceOf(replacedById) })}
        </Badge>
      )}
      {missing.length + rivals.length > 0 && (
        <Badge tone={rivals.length > 0 ? 'bad' : 'caution'}>{tBadges('checkFiles')}</Badge>
      )}
      {errorCount > 0 && <Badge tone="bad">{t('errorCount', { count: errorCount })}</Badge>}
      {warningCount > 0 && (
        <Badge tone="caution">{t('warningCount', { count: warningCount })}</Badge>
      )}
      {hasCorrection && <Badge tone="caution">{t('pending')}</Badge>}
      {openConditions > 0 && (
        <Badge tone="caution">{t('openConditions', { count: openConditions })}</Badge>
      )}
      {extensionAsked && <Badge tone="accent">{t('extensionAsked')}</Badge>}
    </div>
  );
}
