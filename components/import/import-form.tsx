'use client';

import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { ImportOutcome, ImportResult } from '@/lib/import/result';
import type { Refusal } from '@/lib/platform/errors';
import { limits } from '@/lib/record/limits';
import type { ImportProgress } from '@/lib/web/import';
import { FileField } from '../form/file-field';
import { Form } from '../form/form';
import { Button, ButtonLink } from '../ui/button';
import { Notice } from '../ui/notice';
import { RefusalNotice } from '../ui/refusal-notice';
import { ImportResults } from './import-results';
import { sendImport } from './send-import';

const MOST_LISTED = 500;
const GIGABYTES = limits.importFileBytes / 1e9;

const NO_COUNTS: Record<ImportOutcome, number> = {
  published: 0,
  imported: 0,
  updated: 0,
  alreadyThere: 0,
  editedHere: 0,
  notAThesis: 0,
  deletedAtSource: 0,
  refused: 0,
};

interface Run {
  file: File;
  dryRun: boolean;
  isRunning: boolean;
  readBytes?: number;
  counts: Record<ImportOutcome, number>;
  results: ImportResult[];
  refusal?: Refusal;
}

function advanced(run: Run, line: ImportProgress): Run {
  if (!('result' in line)) return { ...run, ...line, isRunning: false };
  const { result, readBytes } = line;
  return {
    ...run,
    readBytes,
    counts: { ...run.counts, [result.outcome]: run.counts[result.outcome] + 1 },
    results: run.results.length < MOST_LISTED ? [...run.results, result] : run.results,
  };
}

/** Choosing a file shows what would happen. Only the button changes anything. */
export function ImportForm(): ReactNode {
  const t = useTranslations('import');
  const [run, setRun] = useState<Run>();
  const router = useRouter();
  const toWrite = run ? run.counts.imported + run.counts.updated : 0;

  async function start(file: File, dryRun: boolean): Promise<void> {
    const fresh = {
      file,
      dryRun,
      results: [],
      counts: NO_COUNTS,
    };
    if (file.size > limits.importFileBytes) {
      return setRun({
        ...fresh,
        isRunning: false,
        refusal: { code: 'xmlTooLarge', params: { gigabytes: GIGABYTES } },
      });
    }
    setRun({ ...fresh, isRunning: true });
    for await (const batch of sendImport(file, dryRun))
      setRun((before) => before && batch.reduce(advanced, before));
    // For the list of batches.
    if (!dryRun) router.refresh();
  }

  return (
    <Form onSubmit={() => run && void start(run.file, false)}>
      <FileField
        name="file"
        label={t('file')}
        hint={t('fileHint', { gigabytes: GIGABYTES })}
        disabled={run?.isRunning}
        onChange={({ target }) => target.files?.[0] && void start(target.files[0], true)}
      />
      {run?.isRunning && (
        <progress
          aria-label={t('progress')}
          max={run.file.size}
          value={run.readBytes}
          className="w-full"
        />
      )}
      <RefusalNotice refusal={run?.refusal} />
      {run && run.results.length > 0 && (
        <>
          <Notice
            tone={run.dryRun ? 'accent' : 'good'}
            role="status"
            title={t(run.dryRun ? 'preview' : run.isRunning ? 'running' : 'finished')}
          >
            <p>
              {t('counts', {
                ...run.counts,
                alreadyThere: run.counts.alreadyThere + run.counts.editedHere,
              })}
            </p>
            {!run.isRunning && run.dryRun && toWrite > 0 && (
              <Button type="submit">{t('confirm', { count: toWrite })}</Button>
            )}
            {!run.isRunning && !run.dryRun && (
              <ButtonLink href="/review">{t('toQueue')}</ButtonLink>
            )}
          </Notice>
          <ImportResults results={run.results} dryRun={run.dryRun} />
          {run.results.length === MOST_LISTED && (
            <p className="text-muted">{t('onlyFirst', { count: MOST_LISTED })}</p>
          )}
        </>
      )}
    </Form>
  );
}
