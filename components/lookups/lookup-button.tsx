import type { ReactNode } from 'react';
import { Button } from '../ui/button';
import { Spinner } from '../ui/spinner';

interface LookupButtonProps {
  isBusy: boolean;
  onClick: () => void;
  children: ReactNode;
}

/** It stays enabled while it waits, because a disabled button loses the keyboard's focus. */
export function LookupButton({ isBusy, onClick, children }: LookupButtonProps): ReactNode {
  return (
    <Button look="secondary" aria-busy={isBusy} onClick={onClick}>
      {isBusy && <Spinner />}
      {children}
    </Button>
  );
}
