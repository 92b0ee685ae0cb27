import { useTranslations } from 'next-intl';
import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { useLabels } from '@/components/thesis/use-labels';
import { RefusalNotice } from '@/components/ui/refusal-notice';
import type { Comment } from '@/lib/platform/generated/client';
import { stateOfTarget } from '@/lib/theses/open-comments';
import type { Outcome } from '@/lib/web/action';
import { KeptField } from '../form/kept-field';
import { forgetText, keptText } from '../form/kept-text';
import { Disclosure } from '../ui/disclosure';
import { Notice } from '../ui/notice';
import { replyAction } from './actions';
import { RETRY_MILLISECONDS } from './autosave';
import { useRegistration } from './registration';

/** A comment at its field, with how it was dealt with and a way to reply. */
export function LibraryComment({ comment }: { comment: Comment }): ReactNode {
  const t = useTranslations('comments');
  const labels = useLabels();
  const { thesis, autosave } = useRegistration();
  const [outcome, setOutcome] = useState<Outcome>();
  const { id, target, text, baseline, reply } = comment;
  const isDealtWith = Boolean(reply) || stateOfTarget(target, thesis) !== baseline;
  const keptAs = `reply:${id}`;

  const save = useCallback(
    async (typed = keptText(keptAs)) => {
      if (!typed?.trim()) return;
      const result = await autosave.change((thesisId) => replyAction(thesisId, id, typed));
      if (!result.refusal && keptText(keptAs) === typed) forgetText(keptAs);
      setOutcome(result);
    },
    [autosave, id, keptAs],
  );

  // Sends what a reload or a lost connection left behind.
  useEffect(() => {
    if (outcome && outcome.refusal?.code !== 'offline') return;
    const timer = setTimeout(() => void save(), outcome ? RETRY_MILLISECONDS : 0);
    return () => clearTimeout(timer);
  }, [outcome, save]);

  return (
    <Notice tone={isDealtWith ? 'good' : 'caution'}>
      <p className="font-semibold">{t('about', { name: labels.target(target, thesis) })}</p>
      <p className="whitespace-pre-line">{text}</p>
      <p className="whitespace-pre-line text-muted">
        {reply ? t('replied', { reply }) : t(isDealtWith ? 'changed' : 'open')}
      </p>
      <Disclosure summary={t('reply')}>
        {/* Like the rest of the form, it needs no button. */}
        <KeptField
          keptAs={keptAs}
          name="reply"
          label={t('yourReply')}
          hint={t('replyHint')}
          defaultValue={reply}
          onBlur={(event) => void save(event.target.value)}
        />
      </Disclosure>
      <RefusalNotice refusal={outcome?.refusal} />
    </Notice>
  );
}
