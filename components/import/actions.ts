'use server';

import { redirect } from 'next/navigation';
import { deleteImport } from '@/lib/import/remove-import';
import { runAction, type Result } from '@/lib/web/action';

export async function deleteImportAction(id: number): Promise<Result> {
  return runAction(async (actor) => {
    await deleteImport(actor, id);
    redirect('/review');
  });
}
