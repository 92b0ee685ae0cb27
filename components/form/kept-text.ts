import { withStorage } from './with-storage';

// What was typed and not yet sent. This tab keeps it across a reload or a visit to another page.

const keyOf = (keptAs: string): string => `imprimatur:typed:${keptAs}`;

export function keptText(keptAs: string): string | undefined {
  return withStorage(() => sessionStorage.getItem(keyOf(keptAs))) ?? undefined;
}

export function keepText(keptAs: string, text: string): void {
  withStorage(() => sessionStorage.setItem(keyOf(keptAs), text));
}

export function forgetText(keptAs: string): void {
  withStorage(() => sessionStorage.removeItem(keyOf(keptAs)));
}
