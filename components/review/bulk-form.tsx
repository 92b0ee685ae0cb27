'use client';

import { useTranslations } from 'next-intl';
import { useRef, useState, useTransition, type ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import type { Member } from '@/lib/access/staff';
import type { BulkResult, BulkVerb } from '@/lib/queue/bulk';
import { referenceOf } from '@/lib/record/values/reference';
import type { Result } from '@/lib/web/action';
import { SelectField } from '../form/select-field';
import { Button } from '../ui/button';
import { Colon } from '../ui/colon';
import { Notice } from '../ui/notice';
import { reachServer } from '../ui/reach-server';
import { RefusalNotice } from '../ui/refusal-notice';
import { useIsLive } from '../ui/use-is-live';
import { bulkAction } from './actions';
import { TickAll } from './tick-all';

/** Does one thing to each thesis that is ticked in the table within, and says how each went. */
export function BulkForm({
  staff,
  verbs,
  isEmpty,
  children,
}: {
  staff: Member[];
  /** Those that make sense for the theses in this list. */
  verbs: BulkVerb[];
  isEmpty: boolean;
  children: ReactNode;
}): ReactNode {
  const t = useTranslations();
  const form = useRef<HTMLFormElement>(null);
  const [outcome, setOutcome] = useState<Result<BulkResult[]>>();
  const [toApprove, setToApprove] = useState(0);
  const [busy, start] = useTransition();
  const isLive = useIsLive();

  function run(verb: BulkVerb): void {
    const data = new FormData(form.current ?? undefined);
    setOutcome(undefined);
    setToApprove(0);
    start(async () => {
      const result = await reachServer(bulkAction(verb, data));
      setOutcome(result);
      const succeeded = result.value?.filter(({ refusal }) => !refusal) ?? [];
      if (verb === 'export' && succeeded.length > 0) {
        location.assign(
          new URL(
            `/api/packages?${succeeded.map(({ id }) => `id=${id}`).join('&')}`,
            location.href,
          ),
        );
      }
    });
  }

  /** An approval cannot be taken back, so it is asked about once more. */
  function askFirst(): void {
    const count = new FormData(form.current ?? undefined).getAll('id').length;
    setOutcome(count > 0 ? undefined : { refusal: { code: 'nothingChosen' } });
    setToApprove(count);
  }

  return (
    <form ref={form} className="group space-y-4" onChange={() => setToApprove(0)}>
      {!isEmpty && verbs.length > 0 && (
        <fieldset
          disabled={busy || !isLive}
          aria-label={t('bulk.title')}
          className="flex flex-wrap items-end gap-3"
        >
          <div className="mr-auto py-2 max-lg:basis-full">
            <TickAll onClick={() => setToApprove(0)} />
          </div>
          {/* On a phone these would push the list off the screen. */}
          <div className="contents max-md:not-group-has-[input:checked]:hidden">
            {verbs.includes('assign') && (
              <SelectField
                name="assigneeId"
                label={t('bulk.assignTo')}
                emptyLabel={t('review.nobody')}
                options={staff.map(({ id, email }) => ({ value: id, label: email }))}
              />
            )}
            {verbs.map((verb) => (
              <Button
                key={verb}
                look="secondary"
                onClick={() => (verb === 'approve' ? askFirst() : run(verb))}
              >
                {t(`bulk.${verb}`)}
              </Button>
            ))}
          </div>
          {busy && <progress aria-label={t('import.progress')} className="basis-full" />}
        </fieldset>
      )}
      {toApprove > 0 && (
        <Notice tone="caution" role="alert" title={t('bulk.confirmTitle', { count: toApprove })}>
          <p>{t('bulk.confirmHint')}</p>
          <div className="flex flex-wrap gap-x-6 gap-y-2">
            <Button onClick={() => run('approve')}>
              {t('bulk.confirm', { count: toApprove })}
            </Button>
            <Button look="link" onClick={() => setToApprove(0)}>
              {t('form.files.cancel')}
            </Button>
          </div>
        </Notice>
      )}
      <RefusalNotice refusal={outcome?.refusal} />
      {outcome?.value && (
        <Notice
          role="status"
          tone={outcome.value.some(({ refusal }) => refusal) ? 'caution' : 'good'}
          title={t('bulk.results', {
            done: outcome.value.filter(({ refusal }) => !refusal).length,
            count: outcome.value.length,
          })}
        >
          <ul className="flex flex-wrap gap-x-6">
            {outcome.value.map(({ id, refusal }) => (
              <li key={id} className={refusal && 'order-first basis-full font-semibold'}>
                <Link href={`/review/${id}`}>{referenceOf(id)}</Link>
                <Colon />
                {refusal ? t(`errors.${refusal.code}`, refusal.params) : t('bulk.done')}
              </li>
            ))}
          </ul>
        </Notice>
      )}
      {children}
    </form>
  );
}
