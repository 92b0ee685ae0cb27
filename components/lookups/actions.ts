'use server';

import { lookupServices, saveLookupSettings } from '@/lib/institution/lookup-settings';
import { runAndRefresh, type Result } from '@/lib/web/action';

export async function saveLookupSettingsAction(data: FormData): Promise<Result> {
  const typed = lookupServices.map((name) => [
    name,
    { isOn: data.has(`${name}.isOn`), address: data.get(`${name}.address`) ?? '' },
  ]);
  return runAndRefresh((actor) => saveLookupSettings(actor, Object.fromEntries(typed)));
}
