import { useRouter } from 'next/navigation';
import { useEffect, useState, useSyncExternalStore } from 'react';
import type { ThesisRecord } from '@/lib/record/schema';
import type { Thesis } from '@/lib/theses/thesis';
import type { FormStore } from '../form/form-store';
import { Autosave, type SaveState } from './autosave';

export function useAutosave(form: FormStore<ThesisRecord>, initial: Thesis): [SaveState, Autosave] {
  const router = useRouter();
  const [autosave] = useState(() => new Autosave(form, initial));
  useEffect(() => {
    const stop = autosave.start();
    return () => {
      stop();
      // The refresh keeps the next page, and a way back to this one, from showing the older record.
      if (autosave.hasUnsavedChanges)
        void autosave.save().then((saved) => saved && router.refresh());
      else router.refresh();
    };
  }, [autosave, router]);
  return [useSyncExternalStore(autosave.subscribe, autosave.getState, autosave.getState), autosave];
}
