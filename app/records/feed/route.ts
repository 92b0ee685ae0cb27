import { getTranslations } from 'next-intl/server';
import { writeFeed } from '@/lib/catalogue/feed';
import { readSelection } from '@/lib/catalogue/selection';
import { route } from '@/lib/web/route';

export const GET = route(async (request) => {
  const t = await getTranslations('catalogue');
  const selection = readSelection(Object.fromEntries(new URL(request.url).searchParams));
  return new Response(await writeFeed(selection, t('feedTitle')), {
    headers: { 'Content-Type': 'application/atom+xml; charset=utf-8', 'Cache-Control': 'no-cache' },
  });
});
