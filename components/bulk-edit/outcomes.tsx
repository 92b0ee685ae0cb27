import { useFormatter, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { EditOutcome } from '@/lib/queue/bulk-edit/bulk-edit';
import type { BulkEdit } from '@/lib/queue/bulk-edit/edit';
import { referenceOf } from '@/lib/record/values/reference';
import { Button } from '../ui/button';
import { Disclosure } from '../ui/disclosure';
import { useValueLabel } from './use-value-label';

const LISTED_AT_ONCE = 50;

interface OutcomesProps {
  outcomes: EditOutcome[];
}

export function isChange({ skipped, refusal }: EditOutcome): boolean {
  return !skipped && !refusal;
}

/** By the value that they had. */
export function Changes({ edit, outcomes }: OutcomesProps & { edit: BulkEdit }): ReactNode {
  const t = useTranslations('bulkEdit');
  const labelOf = useValueLabel(edit.field);
  return (
    <Groups
      title={t('changes', { value: labelOf(edit.value) })}
      outcomes={outcomes.filter(isChange)}
      nameOf={({ old }) =>
        old.length > 0 ? t('from', { value: old.map(labelOf).join('; ') }) : t('fromNothing')
      }
    />
  );
}

/** By the reason. */
export function Skips({ outcomes }: OutcomesProps): ReactNode {
  const t = useTranslations();
  const reasonOf = ({ skipped, finding, refusal }: EditOutcome): string =>
    [
      skipped && t(`bulkEdit.skips.${skipped}`),
      finding && t(`findings.${finding.code}`, finding.params),
      refusal && t(`errors.${refusal.code}`, refusal.params),
    ]
      .filter(Boolean)
      .join(' ');
  return (
    <Groups
      title={t('bulkEdit.skipped')}
      outcomes={outcomes.filter((outcome) => !isChange(outcome))}
      nameOf={reasonOf}
    />
  );
}

function Groups({
  title,
  outcomes,
  nameOf,
}: OutcomesProps & { title: string; nameOf: (outcome: EditOutcome) => string }): ReactNode {
  const format = useFormatter();
  if (outcomes.length === 0) return null;
  const groups = new Map<string, EditOutcome[]>();
  for (const outcome of outcomes) {
    const name = nameOf(outcome);
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)?.push(outcome);
  }
  return (
    <div className="space-y-2">
      <h3 className="font-sans text-lg font-semibold wrap-anywhere">{title}</h3>
      <ul
        aria-label={title}
        className="divide-y divide-line rounded-lg border border-line bg-surface text-base"
      >
        {[...groups]
          .sort(([, one], [, other]) => other.length - one.length)
          .map(([name, members]) => (
            <li key={name} className="flex gap-4 px-4 py-2 wrap-anywhere">
              <span className="min-w-8 shrink-0 py-1 text-right font-semibold tabular-nums">
                {format.number(members.length)}
              </span>
              <Disclosure summary={name}>
                <Members outcomes={members} />
              </Disclosure>
            </li>
          ))}
      </ul>
    </div>
  );
}

function Members({ outcomes }: OutcomesProps): ReactNode {
  const t = useTranslations('bulkEdit');
  const [listed, setListed] = useState(LISTED_AT_ONCE);
  return (
    <>
      <ul className="flex flex-wrap gap-x-4 gap-y-1">
        {outcomes.slice(0, listed).map(({ id, statement }) => (
          <li key={id} className={statement && 'basis-full'}>
            {/* A new tab, so that the preview stays. */}
            <a href={`/review/${id}`} target="_blank">
              {referenceOf(id)}
            </a>{' '}
            {statement && <q className="text-muted">{statement}</q>}
          </li>
        ))}
      </ul>
      {outcomes.length > listed && (
        <Button look="link" onClick={() => setListed(listed * 4)}>
          {t('more')}
        </Button>
      )}
    </>
  );
}
