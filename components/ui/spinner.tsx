import type { ReactNode } from 'react';

export function Spinner(): ReactNode {
  return (
    <span className="size-4 animate-spin rounded-full border-2 border-current border-r-transparent" />
  );
}
