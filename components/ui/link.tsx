'use client';

import { useTranslations } from 'next-intl';
import NextLink, { useLinkStatus } from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import { Spinner } from './spinner';

/** A link to one of our pages. Each is drawn for its reader, so none can be fetched ahead. */
export function Link({ children, ...rest }: ComponentProps<typeof NextLink>): ReactNode {
  return (
    <NextLink {...rest} prefetch={false}>
      {children}
      <Pending />
    </NextLink>
  );
}

/** Not a `loading.tsx`, which would turn every 404 and redirect into a 200. */
function Pending(): ReactNode {
  const t = useTranslations('form');
  if (!useLinkStatus().pending) return null;
  return (
    <span
      aria-hidden
      className="fixed top-4 left-1/2 z-20 flex -translate-x-1/2 items-center gap-2 rounded-full bg-ink px-4 py-1.5 font-sans text-base font-normal text-paper transition-opacity delay-200 starting:opacity-0"
    >
      <Spinner /> {t('loading')}
    </span>
  );
}
