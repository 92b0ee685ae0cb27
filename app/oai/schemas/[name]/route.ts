import { announced } from '@/lib/formats/onb-qdc/announced';
import { onbSchemas } from '@/lib/formats/onb-qdc/schema';
import { findInstitution } from '@/lib/institution/get-institution';
import { AppError } from '@/lib/platform/errors';
import { route } from '@/lib/web/route';

export const dynamic = 'force-dynamic';

export const GET = route<'name'>(async (_, { name }) => {
  const schema = onbSchemas(announced(await findInstitution()).namespace).get(name);
  if (!schema) throw new AppError('notFound');
  return new Response(schema, { headers: { 'Content-Type': 'application/xml; charset=utf-8' } });
});
