'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Button } from '../ui/button';
import { useIsLive } from '../ui/use-is-live';

/** Shown only where it can work: the clipboard needs a script, and HTTPS. */
export function CopyButton({ text }: { text: string }): ReactNode {
  const t = useTranslations('catalogue');
  const [outcome, setOutcome] = useState<'copied' | 'notCopied'>();
  if (!useIsLive() || !navigator.clipboard) return null;
  const copy = (): Promise<void> =>
    navigator.clipboard.writeText(text).then(
      () => setOutcome('copied'),
      () => setOutcome('notCopied'),
    );
  return (
    <>
      <Button look="secondary" onClick={copy}>
        {t('copy')}
      </Button>
      <span role="status" className="order-last text-muted">
        {outcome && t(outcome)}
      </span>
    </>
  );
}
