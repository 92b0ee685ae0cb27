import { Fragment, type ReactNode } from 'react';
import { referenceOf } from '@/lib/record/values/reference';
import { Link } from '../ui/link';

export function ThesisLinks({ ids }: { ids: number[] }): ReactNode {
  return ids.map((id, index) => (
    <Fragment key={id}>
      {index > 0 && ', '}
      <Link href={`/review/${id}#identifiers`} className="whitespace-nowrap">
        {referenceOf(id)}
      </Link>
    </Fragment>
  ));
}
