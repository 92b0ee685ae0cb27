'use client';

import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { Tabs, type Tab } from '../ui/tabs';

interface PathTab extends Omit<Tab, 'isCurrent'> {
  /** How the addresses of further pages under this tab begin. */
  alsoAt?: string;
}

/** Tabs for a layout, which does not know its page. The longest address that fits is the current one. */
export function PathTabs({ label, tabs }: { label: string; tabs: PathTab[] }): ReactNode {
  const path = usePathname();
  const fitOf = ({ href, alsoAt = href }: PathTab): number =>
    Math.max(...[href, alsoAt].map((start) => (path.startsWith(start) ? start.length : 0)));
  const best = Math.max(1, ...tabs.map(fitOf));
  return (
    <Tabs label={label} tabs={tabs.map((tab) => ({ ...tab, isCurrent: fitOf(tab) === best }))} />
  );
}
