import type { ComponentProps, ReactNode } from 'react';
import { Link } from './link';
import { Spinner } from './spinner';

const BOX = 'min-h-11 justify-center rounded-md border px-5 py-2 font-semibold no-underline';

const LOOKS = {
  primary: `${BOX} border-accent bg-accent text-on-accent hover:opacity-90`,
  secondary: `${BOX} border-edge bg-surface text-ink hover:bg-wash`,
  danger: `${BOX} border-bad bg-surface text-bad hover:bg-bad/6`,
  link: 'min-h-7 text-accent underline decoration-1 underline-offset-3 hover:decoration-2',
};

export type Look = keyof typeof LOOKS;

export function buttonClass(look: Look): string {
  return `inline-flex items-center gap-2 text-center disabled:opacity-60 ${LOOKS[look]}`;
}

interface ButtonProps extends ComponentProps<'button'> {
  look?: Look;
  /** Shows a spinner and takes no further clicks. */
  busy?: boolean;
}

export function Button({
  look = 'primary',
  busy,
  disabled,
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button type="button" className={buttonClass(look)} disabled={disabled || busy} {...rest}>
      {busy && <Spinner />}
      {children}
    </button>
  );
}

export function ButtonLink({
  look = 'primary',
  ...rest
}: ComponentProps<typeof Link> & { look?: Look }): ReactNode {
  return <Link className={buttonClass(look)} {...rest} />;
}
