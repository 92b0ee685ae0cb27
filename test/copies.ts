import { db } from '../lib/platform/runtime';

/** Copies a thesis with its versions and offers in SQL, far faster than approving so many. */
export async function copyThesis(id: number, count: number): Promise<void> {
  const [{ first }] = await db().$queryRaw<
    [{ first: number }]
  >`SELECT max(id) + 1 AS first FROM "Thesis"`;
  const copy = (table: string, key: string, changes?: string): Promise<number> =>
    db().$executeRawUnsafe(`
      INSERT INTO "${table}"
      SELECT copy.* FROM "${table}" original, generate_series(${first}, ${first + count - 1}) n,
        jsonb_populate_record(original, jsonb_build_object('${key}', n${changes ? `, ${changes}` : ''})) copy
      WHERE original."${key}" = ${id} ORDER BY n`);
  await copy('Thesis', 'id');
  await copy('File', 'thesisId', `'id', original.id || n`);
  await copy('Version', 'thesisId');
  await copy('Delivery', 'thesisId');
  await copy('Offer', 'thesisId');
  await copy('CatalogueEntry', 'thesisId');
  await db().$queryRaw`SELECT setval('"Thesis_id_seq"', ${first + count})`;
}
