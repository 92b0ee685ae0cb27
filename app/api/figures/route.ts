import { getLocale } from 'next-intl/server';
import { downloadFigures } from '@/lib/queue/figures/download-figures';
import { readYear } from '@/lib/queue/figures/figures';
import { downloadRoute } from '@/lib/web/download';

export const GET = downloadRoute(async (actor, _, query) =>
  downloadFigures(actor, readYear(query.get('year')), await getLocale()),
);
