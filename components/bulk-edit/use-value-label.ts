import type { BulkField } from '@/lib/record/gaps';
import { useLabels } from '../thesis/use-labels';

export function useValueLabel(field: BulkField): (value: string) => string {
  const labels = useLabels();
  if (field === 'faculty') return (name) => name;
  return field === 'subjectGroups' ? labels.subjectGroup : (term) => labels.term(field, term);
}
