import { use, useState, useSyncExternalStore, type ReactNode } from 'react';
import { FormStore } from './form-store';
import { HeldValues } from './use-field';

/** Holds the values of a long form, and draws its owner anew when they change. */
export function useFormStore<Values>(initial: Values): FormStore<Values> {
  const [form] = useState(() => new FormStore(initial));
  useSyncExternalStore(form.subscribe, form.getValues, form.getValues);
  return form;
}

/** Makes the fields inside it read and write the values of a long form. */
export function FormValues({
  form,
  children,
}: {
  form: FormStore;
  children: ReactNode;
}): ReactNode {
  // A new object each time, so that every field hears of a change.
  return <HeldValues value={{ form }}>{children}</HeldValues>;
}

export function useHeldForm(): FormStore {
  const held = use(HeldValues);
  if (!held) throw new Error('This belongs inside FormValues.');
  return held.form;
}
