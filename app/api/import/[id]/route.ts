import { getLocale } from 'next-intl/server';
import { downloadBatch } from '@/lib/import/batches';
import { downloadRoute } from '@/lib/web/download';

export const GET = downloadRoute<'id'>(async (actor, { id }) =>
  downloadBatch(actor, id, await getLocale()),
);
