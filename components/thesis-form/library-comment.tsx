import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useLabels } from '@/components/thesis/use-labels';
import { RefusalNotice } from '@/components/ui/refusal-notice';
import type { Comment } from '@/lib/platform/generated/client';
import { stateOfTarget } from '@/lib/theses/open-comments';
import type { Outcome } from '@/lib/web/action';
import { Disclosure } from '../ui/disclosure';
import { InputField } from '../ui/input-field';
import { Notice } from '../ui/notice';
import { replyAction } from './actions';
import { useRegistration } from './registration';

/** A comment at its field, with how it was dealt with and a way to reply. */
export function LibraryComment({ comment }: { comment: Comment }): ReactNode {
  const t = useTranslations('comments');
  const labels = useLabels();
  const { thesis, autosave } = useRegistration();
  const [outcome, setOutcome] = useState<Outcome>();
  const { id, target, text, baseline, reply } = comment;
  const isDealtWith = Boolean(reply) || stateOfTarget(target, thesis) !== baseline;

  function save(typed: string): void {
    if (typed.trim())
      void autosave.change((thesisId) => replyAction(thesisId, id, typed)).then(setOutcome);
  }

  return (
    <Notice tone={isDealtWith ? 'good' : 'caution'}>
      <p className="font-semibold">{t('about', { name: labels.target(target, thesis) })}</p>
      <p className="whitespace-pre-line">{text}</p>
      <p className="whitespace-pre-line text-muted">
        {reply ? t('replied', { reply }) : t(isDealtWith ? 'changed' : 'open')}
      </p>
      <Disclosure summary={t('reply')}>
        {/* Like the rest of the form, it needs no button. */}
        <InputField
          name="reply"
          rows={2}
          label={t('yourReply')}
          hint={t('replyHint')}
          defaultValue={reply}
          onBlur={(event) => save(event.target.value)}
        />
      </Disclosure>
      <RefusalNotice refusal={outcome?.refusal} />
    </Notice>
  );
}
