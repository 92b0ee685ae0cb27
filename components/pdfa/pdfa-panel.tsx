import { useLocale, useTranslations } from 'next-intl';
import { useState, useTransition, type ReactNode } from 'react';
import { describeConversion } from '@/lib/i18n/describe-conversion';
import type { ThesisFile } from '@/lib/record/files/delivered-file';
import type { Counterpart } from '@/lib/theses/files/pdfa-status';
import type { Outcome } from '@/lib/web/action';
import { ownFileUrl } from '../thesis/file-link';
import type { Autosave } from '../thesis-form/autosave';
import { Button } from '../ui/button';
import { Notice } from '../ui/notice';
import { RefusalNotice } from '../ui/refusal-notice';
import { exchangeFileAction } from './actions';
import { Failures, VerdictLine } from './pdfa-verdict';
import { usePdfaStatus } from './use-pdfa-status';

export interface PdfaPanelProps {
  thesisId: number;
  file: ThesisFile;
  /** Runs an action, and has the page show the thesis as it is afterwards. */
  change: Autosave['change'];
  /** Says nothing where no check is made, which a candidate would take for a fault of the file. */
  isQuiet?: boolean;
}

/** Whether a PDF is PDF/A, and the way to its converted copy or back to its original. */
export function PdfaPanel({ thesisId, file, change, isQuiet }: PdfaPanelProps): ReactNode {
  const t = useTranslations('pdfa');
  const locale = useLocale();
  const url = `${ownFileUrl(thesisId, file)}/pdfa`;
  const status = usePdfaStatus(url);
  const [outcome, setOutcome] = useState<Outcome>();
  const [busy, startExchange] = useTransition();
  if (!status) return null;
  if (isQuiet && !status.verdict && !status.isPending && !status.hasOriginal) return null;

  const { verdict, conversion, hasOriginal, mayEdit } = status;
  const sentences = conversion && describeConversion(conversion, t, locale).join(' ');
  const choice = (which: Counterpart): ReactNode => {
    const isCopy = which === 'copy';
    const [open, take] = [
      t(isCopy ? 'openCopy' : 'openOriginal'),
      t(isCopy ? 'accept' : 'restore'),
    ];
    const exchange = async (): Promise<void> =>
      setOutcome(await change((id) => exchangeFileAction(id, file.id, which)));
    return (
      <p className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <a href={`${url}/${which}`} target="_blank" aria-label={`${open}: ${file.name}`}>
          {open}
        </a>
        {mayEdit && (
          <Button
            look={isCopy ? 'secondary' : 'link'}
            busy={busy}
            aria-label={`${take}: ${file.name}`}
            onClick={() => startExchange(exchange)}
          >
            {take}
          </Button>
        )}
      </p>
    );
  };

  return (
    <div className="mt-2 space-y-2 text-base">
      <div aria-live="polite" className="space-y-2">
        <p className="text-muted *:mr-1">
          <VerdictLine status={status} />
        </p>
        {conversion?.kind === 'converted' ? (
          <Notice tone="accent">
            <p className="font-semibold">{t('offer')}</p>
            <p className="text-base">
              {sentences} {mayEdit && t('originalStays')}
            </p>
            {choice('copy')}
          </Notice>
        ) : (
          conversion && <p>{`${t('noCopy')} ${sentences}`}</p>
        )}
      </div>
      {hasOriginal && choice('original')}
      <RefusalNotice refusal={outcome?.refusal} />
      {verdict?.kind === 'invalid' && <Failures {...verdict} />}
    </div>
  );
}
