import { getTitlePicture } from '@/lib/catalogue/title-picture';
import { route } from '@/lib/web/route';

export const GET = route<'id'>(async (request, { id }) => {
  const { image, sha256 } = await getTitlePicture(id);
  // Access can change at any time, so a cache must ask again.
  const headers = {
    'Content-Type': 'image/webp',
    'Cache-Control': 'no-cache',
    ETag: `"${sha256}"`,
  };
  return request.headers.get('If-None-Match')?.includes(headers.ETag)
    ? new Response(null, { status: 304, headers })
    : new Response(image, { headers });
});
