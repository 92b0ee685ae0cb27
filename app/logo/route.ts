import { getLogo } from '@/lib/institution/logo';
import { restrictUpload } from '@/lib/web/content-policy';

export const dynamic = 'force-dynamic';

export async function GET(): Promise<Response> {
  const logo = await getLogo();
  if (!logo) return new Response(null, { status: 404 });
  restrictUpload(logo.mediaType);
  return new Response(logo.content, {
    headers: {
      'Content-Type': logo.mediaType,
      // Its address changes with its content.
      'Cache-Control': 'public, max-age=86400',
    },
  });
}
