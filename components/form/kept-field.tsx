'use client';

import { useEffect, useRef, type ComponentProps, type ReactNode } from 'react';
import { InputField } from '../ui/input-field';
import { withStorage } from './with-storage';

const keyOf = (keptAs: string): string => `imprimatur:typed:${keptAs}`;

export function keptText(keptAs: string): string | undefined {
  return withStorage(() => sessionStorage.getItem(keyOf(keptAs))) ?? undefined;
}

export function forgetText(keptAs: string): void {
  withStorage(() => sessionStorage.removeItem(keyOf(keptAs)));
}

/** A message whose text this tab keeps across a reload or a visit to another page. */
export function KeptField({
  keptAs,
  ...field
}: ComponentProps<typeof InputField> & { keptAs: string }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const area = frame.current?.querySelector('textarea');
    if (!area) return;
    area.value = keptText(keptAs) ?? area.value;
    const keep = (): void => withStorage(() => sessionStorage.setItem(keyOf(keptAs), area.value));
    area.addEventListener('input', keep);
    return () => area.removeEventListener('input', keep);
  }, [keptAs]);
  return (
    <div ref={frame}>
      <InputField rows={2} {...field} />
    </div>
  );
}
