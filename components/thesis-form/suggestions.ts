import { useEffect } from 'react';
import type { Finding } from '@/lib/profiles/finding';
import type { FormStore } from '../form/form-store';
import { useHeldForm } from '../form/form-values';

export function isSuggestion({ code }: Finding): boolean {
  return code === 'suggestionUnconfirmed';
}

function unmark(form: FormStore, isConfirmed: (path: string) => boolean): void {
  const marked = form.getValue('suggested') as string[];
  if (marked.some(isConfirmed))
    form.setValue(
      'suggested',
      marked.filter((path) => !isConfirmed(path)),
    );
}

/** Takes the mark off suggested values. */
export function useConfirm(): (findings: Finding[]) => void {
  const form = useHeldForm();
  return (findings) =>
    unmark(form, (path) =>
      findings.some((finding) => isSuggestion(finding) && finding.path === path),
    );
}

/** A value that was typed over is no suggestion any more. */
export function useConfirmOnChange(form: FormStore): void {
  useEffect(
    () =>
      form.subscribe(
        (entered) => entered && unmark(form, (path) => `${path}.`.startsWith(`${entered}.`)),
      ),
    [form],
  );
}
