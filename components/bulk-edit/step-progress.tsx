import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '../ui/button';
import { RefusalNotice } from '../ui/refusal-notice';
import type { Progress } from './use-steps';

interface StepProgressProps {
  progress: Progress;
  onStop: () => void;
  onResume: () => Promise<void>;
}

export function StepProgress({ progress, onStop, onResume }: StepProgressProps): ReactNode {
  const t = useTranslations('bulkEdit');
  const { outcomes, total, status, refusal } = progress;
  const isRunning = status === 'running';
  return (
    <div className="space-y-3">
      <label className="block">
        {t(isRunning ? 'running' : 'stopped', { count: outcomes.length, total })}
        <progress value={outcomes.length} max={total} className="mt-2 block w-full" />
      </label>
      <RefusalNotice refusal={refusal} />
      <Button look="secondary" onClick={isRunning ? onStop : () => void onResume()}>
        {t(isRunning ? 'stop' : 'resume')}
      </Button>
    </div>
  );
}
