import { useFormatter } from 'next-intl';
import type { ReactNode } from 'react';

const UNITS = ['kilobyte', 'megabyte', 'gigabyte'];

export function FileSize({ bytes }: { bytes: number }): ReactNode {
  const format = useFormatter();
  const step = bytes < 1e6 ? 0 : bytes < 1e9 ? 1 : 2;
  const amount = Math.max(0.1, bytes / 1000 ** (step + 1));
  return (
    <span className="whitespace-nowrap text-muted">
      {format.number(amount, { style: 'unit', unit: UNITS[step], maximumFractionDigits: 1 })}
    </span>
  );
}
