import { lookUp } from '@/lib/theses/editing/look-up';
import { asJson, route } from '@/lib/web/route';
import { currentActor } from '@/lib/web/session';

export const GET = route<'service'>(async (request, { service }) => {
  const question = new URL(request.url).searchParams.get('q');
  return Response.json(
    { value: await lookUp(await currentActor(), service, question) },
    { headers: { 'Cache-Control': 'no-store' } },
  );
}, asJson);
