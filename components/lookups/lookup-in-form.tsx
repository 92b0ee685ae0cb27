import { lazy, Suspense, type ReactNode } from 'react';
import type { LookupService } from '@/lib/institution/lookup-settings';
import { useRegistration } from '../thesis-form/registration';
import { whenOnline } from '../thesis-form/when-online';

const CONTROLS = {
  doi: lazy(async () => ({
    default: (await whenOnline(() => import('./paper-citations'))).PaperCitations,
  })),
  gnd: lazy(async () => ({
    default: (await whenOnline(() => import('./heading-search'))).HeadingSearch,
  })),
};

/** A look-up's code is loaded only where the library has switched it on. */
export function LookupInForm({ service }: { service: LookupService }): ReactNode {
  const Control = CONTROLS[service];
  return (
    useRegistration().lookups.includes(service) && (
      <Suspense>
        <Control />
      </Suspense>
    )
  );
}
