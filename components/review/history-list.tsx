import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { nameOfCondition } from '@/lib/institution/conditions';
import { spellDate } from '@/lib/record/values/dates';
import type { HistoryEntry } from '@/lib/theses/history';
import type { Thesis } from '@/lib/theses/thesis';
import { FileFindings } from '../form/file-findings';
import { useLabels } from '../thesis/use-labels';
import { Colon } from '../ui/colon';
import { Disclosure } from '../ui/disclosure';
import { Time } from '../ui/time';
import { ChangesView } from './changes-view';

export function HistoryList({
  thesis,
  entries,
}: {
  thesis: Thesis;
  entries: HistoryEntry[];
}): ReactNode {
  const t = useTranslations('history');
  const locale = useLocale();
  const labels = useLabels();
  const subjectOf = (entry: HistoryEntry): string => {
    if ('fields' in entry) return entry.fields.map(labels.field).join(', ');
    if ('condition' in entry) return nameOfCondition(entry.condition, locale);
    if ('to' in entry) return entry.to;
    if ('until' in entry) return spellDate(entry.until, locale);
    return 'name' in entry ? entry.name : 'version' in entry ? String(entry.version) : '';
  };
  const nameOfActor = ({ actorKind, by }: HistoryEntry): string | undefined =>
    actorKind === 'operator' || actorKind === 'system' ? t(`actors.${actorKind}`) : by;
  return (
    <ol className="space-y-3 text-base">
      {entries.map((entry) => (
        <li key={entry.id} className="gap-4 sm:grid sm:grid-cols-[12rem_minmax(0,1fr)]">
          <span className="text-muted">
            <Time of={entry.at} />
          </span>
          <div>
            {t(entry.kind, { subject: subjectOf(entry) })}{' '}
            {nameOfActor(entry) && <span className="text-muted">· {nameOfActor(entry)}</span>}
            {'fields' in entry && (
              <div className="mt-1 border-l-2 border-line pl-3">
                <ChangesView before={entry.before} after={entry.after} />
              </div>
            )}
            {entry.kind === 'returned' &&
              entry.comments.map(({ target, text }, index) => (
                <p key={index} className="mt-1 border-l-2 border-line pl-3 whitespace-pre-line">
                  <span className="text-muted">
                    {labels.target(target, thesis)}
                    <Colon />
                  </span>
                  {text}
                </p>
              ))}
            {entry.kind === 'imported' && entry.notes.length > 0 && (
              <Disclosure summary={t('importNotes', { count: entry.notes.length })}>
                <FileFindings findings={entry.notes} />
              </Disclosure>
            )}
            {'message' in entry && entry.message && (
              <p className="mt-1 border-l-2 border-line pl-3 whitespace-pre-line">
                {entry.message}
              </p>
            )}
          </div>
        </li>
      ))}
    </ol>
  );
}
