import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { ImportOutcome } from '@/lib/import/result';
import { Badge } from '../ui/badge';
import type { Tone } from '../ui/tone';

const TONES: Record<ImportOutcome | 'new', Tone> = {
  new: 'good',
  published: 'good',
  imported: 'accent',
  updated: 'accent',
  alreadyThere: 'neutral',
  editedHere: 'caution',
  notAThesis: 'neutral',
  deletedAtSource: 'neutral',
  refused: 'bad',
};

export function OutcomeBadge({ outcome }: { outcome: keyof typeof TONES }): ReactNode {
  const t = useTranslations('import.outcomes');
  return <Badge tone={TONES[outcome]}>{t(outcome)}</Badge>;
}
