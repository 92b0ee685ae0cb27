import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import type { ThesisRecord } from '@/lib/record/schema';
import { referenceOf } from '@/lib/record/values/reference';
import { AuthorNames } from '../thesis/author-names';
import { ThesisTitle } from '../thesis/thesis-title';

/** A thesis in a table for staff. */
export function ThesisCell({ id, record }: { id: number; record: ThesisRecord }): ReactNode {
  return (
    <div className="wrap-anywhere">
      <Link href={`/review/${id}`} className="line-clamp-3 font-semibold">
        <ThesisTitle record={record} />
      </Link>
      <AuthorNames authors={record.authors} />{' '}
      <span className="whitespace-nowrap text-muted">{referenceOf(id)}</span>
    </div>
  );
}

/** Chooses a thesis for what the surrounding form does. */
export function ThesisCheckbox({
  id,
  value = String(id),
}: {
  id: number;
  value?: string;
}): ReactNode {
  return (
    <input
      type="checkbox"
      name="id"
      value={value}
      aria-label={referenceOf(id)}
      className="mt-0.5 block size-5"
    />
  );
}
