import { useEffect, useRef, useState } from 'react';
import type { Refusal } from '@/lib/platform/errors';
import type { EditOutcome } from '@/lib/queue/bulk-edit/bulk-edit';
import type { Result } from '@/lib/web/action';
import { reachServer } from '../ui/reach-server';

export interface Progress {
  total: number;
  outcomes: EditOutcome[];
  status: 'running' | 'stopped' | 'done';
  refusal?: Refusal;
}

interface Steps<Item> {
  progress?: Progress;
  /** After a stop or a refusal, it goes on where it was. */
  run: (items: Item[], send: (some: Item[]) => Promise<Result<EditOutcome[]>>) => Promise<void>;
  stop: () => void;
}

/** Sends a long list to the server a step at a time. It stops when its component goes. */
export function useSteps<Item>(size: number): Steps<Item> {
  const [progress, setProgress] = useState<Progress>();
  const sent = useRef(0);
  const isStopped = useRef(false);
  useEffect(() => () => void (isStopped.current = true), []);

  const run: Steps<Item>['run'] = async (items, send) => {
    let outcomes = progress?.outcomes ?? [];
    const report = (status: Progress['status'], refusal?: Refusal): void =>
      setProgress({ total: items.length, outcomes, status, refusal });
    isStopped.current = false;
    for (; sent.current < items.length; sent.current += size) {
      if (isStopped.current) return report('stopped');
      report('running');
      const step = await reachServer(send(items.slice(sent.current, sent.current + size)));
      if (step.refusal) return report('stopped', step.refusal);
      outcomes = [...outcomes, ...step.value];
    }
    report('done');
  };
  return { progress, run, stop: () => void (isStopped.current = true) };
}
