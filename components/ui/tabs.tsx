import type { ReactNode } from 'react';
import { Link } from './link';

export interface Tab {
  href: string;
  label: string;
  count?: number | string;
  isCurrent: boolean;
}

/** A row of links, of which one is where the reader is. */
export function Tabs({
  label,
  tabs,
  keepScroll,
}: {
  label: string;
  tabs: Tab[];
  keepScroll?: boolean;
}): ReactNode {
  return (
    <nav aria-label={label} className="flex flex-wrap gap-x-6">
      {tabs.map(({ href, label, count, isCurrent }) => (
        <Link
          key={href}
          href={href}

          scroll={!keepScroll}
          aria-current={isCurrent ? 'true' : undefined}
          className="border-b-3 border-b-[transparent] py-2 text-muted no-underline hover:text-ink aria-[current]:border-accent aria-[current]:font-semibold aria-[current]:text-ink"
        >
          {label}
          {count !== undefined && <span className="font-normal text-muted"> {count}</span>}
        </Link>
      ))}
    </nav>
  );
}
