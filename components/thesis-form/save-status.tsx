import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useLabels } from '../thesis/use-labels';
import { Button } from '../ui/button';
import { RefusalNotice } from '../ui/refusal-notice';
import type { Autosave, SaveState } from './autosave';

export function SaveStatus({ status }: Pick<SaveState, 'status'>): ReactNode {
  const t = useTranslations('form.saving');
  return (
    <p
      role="status"
      className={`text-base ${status === 'failed' ? 'font-semibold text-bad' : 'text-muted'}`}
    >
      {t(status)}
    </p>
  );
}

export function SaveProblem({
  refusal,
  autosave,
}: Pick<SaveState, 'refusal'> & { autosave: Autosave }): ReactNode {
  const t = useTranslations('form.saving');
  const labels = useLabels();
  return (
    <RefusalNotice refusal={refusal}>
      {refusal?.code === 'editConflict' ? (
        <div className="flex flex-wrap gap-3">
          <p className="basis-full">
            {String(refusal.params?.fields)
              .split(',')
              .map((field) => labels.field(field))
              .join(', ')}
          </p>
          <Button look="secondary" onClick={() => void autosave.save('mine')}>
            {t('keepMine')}
          </Button>
          <Button look="secondary" onClick={() => void autosave.save('theirs')}>
            {t('takeTheirs')}
          </Button>
          <a
            href={`/theses/${autosave.getState().thesis.id}`}
            target="_blank"
            className="basis-full"
          >
            {t('seeTheirs')}
          </a>
        </div>
      ) : (
        <p>{t('keptHere')}</p>
      )}
    </RefusalNotice>
  );
}
