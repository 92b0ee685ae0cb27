'use client';

import { useTranslations } from 'next-intl';
import { useRef, useState, type ReactNode } from 'react';
import type { Outcome } from '@/lib/web/action';
import { Choice } from '../form/choice';
import type { Option } from '../form/select-field';
import { ActionForm } from '../ui/action-form';
import { Button } from '../ui/button';
import { Disclosure } from '../ui/disclosure';
import { controlClass, Field } from '../ui/field';
import { PlainSelect } from '../ui/plain-select';
import { addCommentAction, forgetReplyAction } from './actions';

interface CommentFormProps {
  thesisId: number;
  /** The part of the record that this form stands under. */
  name: string;
  targets: Option[];
  savedReplies: string[];
  usualReplies: string[];
}

export function CommentForm({
  thesisId,
  name,
  targets,
  savedReplies,
  usualReplies,
}: CommentFormProps): ReactNode {
  const t = useTranslations('comments');
  const [isOpen, setOpen] = useState(false);
  const [text, setText] = useState('');
  const frame = useRef<HTMLDivElement>(null);

  async function add(data: FormData): Promise<Outcome> {
    const result = await addCommentAction(thesisId, data);
    if (!result.refusal) {
      setText('');
      setOpen(false);
      // The button goes, and the keyboard would be back at the top of the page.
      frame.current?.querySelector('summary')?.focus();
    }
    return result;
  }

  return (
    <div ref={frame}>
      <Disclosure summary={t('commentOn', { name })} open={isOpen} onToggle={setOpen}>
        {isOpen && (
          <ActionForm action={add} submitLabel={t('add')} look="secondary">
            <PlainSelect name="target" label={t('target')} options={targets} />
            <PlainSelect
              label={t('savedReply')}
              emptyLabel="–"
              options={[...savedReplies, ...usualReplies].map((reply) => ({
                value: reply,
                label: reply.slice(0, 80),
              }))}
              onChange={({ target }) => setText(target.value)}
            />
            <Field id={`comment-${targets[0]?.value}`} label={t('text')}>
              {(attributes) => (
                <textarea
                  {...attributes}
                  name="text"
                  data-has-comment={text.trim() !== ''}
                  rows={3}
                  className={controlClass}
                  value={text}
                  onChange={({ target }) => setText(target.value)}
                />
              )}
            </Field>
            {savedReplies.includes(text) ? (
              <p>
                <Button look="link" onClick={() => void forgetReplyAction(text)}>
                  {t('forget')}
                </Button>
              </p>
            ) : (
              <Choice type="checkbox" name="keep" label={t('keep')} />
            )}
          </ActionForm>
        )}
      </Disclosure>
    </div>
  );
}
