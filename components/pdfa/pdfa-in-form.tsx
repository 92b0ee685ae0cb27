import { lazy, Suspense, type ReactNode } from 'react';
import type { ThesisFile } from '@/lib/record/files/delivered-file';
import { useRegistration } from '../thesis-form/registration';
import { whenOnline } from '../thesis-form/when-online';

const PdfaPanel = lazy(async () => ({
  default: (await whenOnline(() => import('./pdfa-panel'))).PdfaPanel,
}));

export function PdfaInForm({ file }: { file: ThesisFile }): ReactNode {
  const { thesis, autosave } = useRegistration();
  if (file.mediaType !== 'application/pdf') return null;
  return (
    <Suspense>
      <PdfaPanel
        key={file.id}
        thesisId={thesis.id}
        file={file}
        isQuiet
        change={(action) => autosave.change(action)}
      />
    </Suspense>
  );
}
