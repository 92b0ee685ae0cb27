import { useEffect } from 'react';
import { useFormContext, type UseFormReturn } from 'react-hook-form';
import type { Finding } from '@/lib/profiles/finding';
import type { ThesisRecord } from '@/lib/record/schema';

export function isSuggestion({ code }: Finding): boolean {
  return code === 'suggestionUnconfirmed';
}

type RecordForm = UseFormReturn<ThesisRecord>;

function unmark({ getValues, setValue }: RecordForm, isConfirmed: (path: string) => boolean): void {
  const marked = getValues('suggested');
  if (marked.some(isConfirmed))
    setValue(
      'suggested',
      marked.filter((path) => !isConfirmed(path)),
    );
}

/** Takes the mark off suggested values. */
export function useConfirm(): (findings: Finding[]) => void {
  const form = useFormContext<ThesisRecord>();
  return (findings) =>
    unmark(form, (path) =>
      findings.some((finding) => isSuggestion(finding) && finding.path === path),
    );
}

/** A value that was typed over is no suggestion any more. */
export function useConfirmOnChange(form: RecordForm): void {
  useEffect(
    () =>
      form.subscribe({
        formState: { values: true },
        callback: ({ name, type }) =>
          type === 'change' && unmark(form, (path) => `${path}.`.startsWith(`${name}.`)),
      }),
    [form],
  );
}
