'use client';

import { startTransition, useActionState, useRef, type ReactNode } from 'react';
import type { Outcome } from '@/lib/web/action';
import { Button, type Look } from './button';
import { reachServer } from './reach-server';
import { RefusalNotice } from './refusal-notice';

interface ActionFormProps {
  action: (data: FormData) => Promise<Outcome>;
  submitLabel: string;
  look?: Look;
  /** Said after a success that the page would not show otherwise. */
  doneLabel?: string;
  /** Empties the fields after a success, for the next entry. */
  resets?: boolean;
  className?: string;
  children?: ReactNode;
}

/** A short form that calls one server action, and shows its refusal. */
export function ActionForm({
  action,
  submitLabel,
  look,
  doneLabel,
  resets,
  className = 'space-y-4',
  children,
}: ActionFormProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [result, dispatch, busy] = useActionState(
    async (_: Outcome | undefined, data: FormData) => {
      const outcome = await reachServer(action(data));
      if (resets && !outcome.refusal) form.current?.reset();
      return outcome;
    },
    undefined,
  );
  return (
    <form
      ref={form}
      noValidate
      className={className}
      action={dispatch}
      onSubmit={(event) => {
        // Left to itself, React would empty the fields even after a refusal.
        event.preventDefault();
        const data = new FormData(event.currentTarget);
        startTransition(() => dispatch(data));
      }}
    >
      {children}
      <RefusalNotice refusal={result?.refusal} />
      <Button type="submit" look={look} busy={busy}>
        {submitLabel}
      </Button>
      {doneLabel && (
        <span role="status" className="ml-4 font-semibold text-good">
          {result && !result.refusal && !busy && doneLabel}
        </span>
      )}
    </form>
  );
}
