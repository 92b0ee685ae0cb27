import type { ReactNode } from 'react';
import type { ThesisRecord } from '@/lib/record/schema';
import { Badge } from '../ui/badge';
import { useFacetLabel } from './use-facet-label';

export function AccessBadge({ record: { access } }: { record: ThesisRecord }): ReactNode {
  const labelOf = useFacetLabel();
  if (!access.kind) return null;
  return (
    <Badge tone={access.kind === 'open' ? 'good' : 'neutral'}>
      {labelOf('access', access.kind)}
    </Badge>
  );
}
