'use client';

import type { ComponentProps, ReactNode } from 'react';
import type { Outcome } from '@/lib/web/action';
import { ActionForm } from '../ui/action-form';

/** Leaves no typed comment behind, and leads to the top of the page, where the outcome is shown. */
export function DecisionForm({ action, ...rest }: ComponentProps<typeof ActionForm>): ReactNode {
  async function decide(data: FormData): Promise<Outcome> {
    if (document.querySelector('[data-has-comment=true]'))
      return { refusal: { code: 'commentNotAdded' } };
    const result = await action(data);
    if (!result.refusal) {
      document.querySelector('h1')?.focus({ preventScroll: true });
      scrollTo(0, 0);
    }
    return result;
  }
  return <ActionForm action={decide} {...rest} />;
}
