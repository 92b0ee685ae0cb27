import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { Seen } from '@/lib/queue/bulk-edit/bulk-edit';
import type { BulkEdit } from '@/lib/queue/bulk-edit/edit';
import type { Result } from '@/lib/web/action';
import { Choice } from '../form/choice';
import { Button } from '../ui/button';
import { Section } from '../ui/layout';
import { Notice } from '../ui/notice';
import { reachServer } from '../ui/reach-server';
import { RefusalNotice } from '../ui/refusal-notice';
import { applyBulkEditAction, findInQueueAction, previewBulkEditAction } from './actions';
import { Changes, isChange, Skips } from './outcomes';
import { StepProgress } from './step-progress';
import { useSteps } from './use-steps';

// Each step is to take a second or two.
const PREVIEWED_AT_ONCE = 250;
const APPLIED_AT_ONCE = 20;

interface EditRunProps {
  query: string;
  edit: BulkEdit;
  onApplying: (isApplying: boolean) => void;
}

/** Previews one edit, and then applies it to exactly the theses that the preview counted. */
export function EditRun({ query, edit, onApplying }: EditRunProps): ReactNode {
  const t = useTranslations('bulkEdit');
  const [found, setFound] = useState<Result<number[]> | 'searching'>();
  const [mayOpen, setMayOpen] = useState(false);
  const preview = useSteps<number>(PREVIEWED_AT_ONCE);
  const applying = useSteps<Seen>(APPLIED_AT_ONCE);
  const search = found === 'searching' ? undefined : found;
  const previewed = preview.progress?.outcomes ?? [];
  const changes = previewed.filter(isChange);
  const opened = changes.filter(({ opens }) => opens).length;

  async function look(): Promise<void> {
    setFound('searching');
    const ids = search?.value ? search : await reachServer(findInQueueAction(query));
    setFound(ids);
    if (ids.value) await preview.run(ids.value, (some) => previewBulkEditAction(edit, some));
  }

  async function apply(): Promise<void> {
    onApplying(true);
    await applying.run(
      changes.map(({ id, revision }) => ({ id, revision })),
      (some) => applyBulkEditAction(edit, some, mayOpen),
    );
    onApplying(false);
  }

  if (!preview.progress)
    return (
      <div className="space-y-4">
        <RefusalNotice refusal={search?.refusal} />
        <Button disabled={!edit.value} busy={found === 'searching'} onClick={() => void look()}>
          {t('preview')}
        </Button>
      </div>
    );
  if (preview.progress.status !== 'done')
    return <StepProgress progress={preview.progress} onStop={preview.stop} onResume={look} />;

  if (!applying.progress)
    return (
      <Section title={t('previewTitle')}>
        <p role="status" tabIndex={-1} ref={focus}>
          {t('wouldChange', { count: changes.length, total: previewed.length })}
        </p>
        <Changes edit={edit} outcomes={previewed} />
        <Skips outcomes={previewed} />
        {opened > 0 && (
          <Notice tone="caution">
            <p className="font-semibold">{t('opens', { count: opened, access: edit.value })}</p>
            <Choice
              type="checkbox"
              label={t('confirmOpening')}
              checked={mayOpen}
              onChange={({ target }) => setMayOpen(target.checked)}
            />
          </Notice>
        )}
        {changes.length > 0 && (
          <>
            <p className="text-base text-muted">{t('consequences')}</p>
            <Button disabled={opened > 0 && !mayOpen} onClick={() => void apply()}>
              {t('apply', { count: changes.length })}
            </Button>
          </>
        )}
      </Section>
    );

  const { outcomes, status, total } = applying.progress;
  const count = outcomes.filter(isChange).length;
  return (
    <Section title={t('resultTitle')}>
      {status === 'done' ? (
        <Notice role="status" tone={count === total ? 'good' : 'caution'} tabIndex={-1} ref={focus}>
          {t('changed', { count, total })}
        </Notice>
      ) : (
        <StepProgress progress={applying.progress} onStop={applying.stop} onResume={apply} />
      )}
      <Changes edit={edit} outcomes={outcomes} />
      <Skips outcomes={[...previewed.filter((outcome) => !isChange(outcome)), ...outcomes]} />
    </Section>
  );
}

/** The button that had the focus is gone by now. */
function focus(element: HTMLElement | null): void {
  element?.focus();
}
