import { expect, test } from 'vitest';
import { emptyDatabase } from '../../test/installation';
import { withLongTransaction } from '../platform/postgres/connection';
import { applyMigrations } from '../platform/postgres/migrate';

const [FIRST, SECOND] = [new Date('2025-01-01'), new Date('2025-06-01')];

/** Two versions of each thesis: their files, a letter each, their access, and whether they were fetched. */
// prettier-ignore
const THESES = [
  ['approved',  ['a', 'open', true],  ['a', 'open', false],    { fetchedAt: FIRST, tidings: [] }],
  ['approved',  ['a', 'open', false], ['a', 'open', false],    { fetchedAt: null, tidings: [] }],
  ['approved',  ['a', 'open', false], ['b', 'open', true],     { fetchedAt: SECOND, tidings: [] }],
  ['approved',  ['a', 'open', true],  ['b', 'open', false],    { fetchedAt: null, tidings: ['otherFiles'] }],
  ['approved',  ['a', 'open', true],  ['b', 'open', true],     { fetchedAt: SECOND, tidings: ['otherFiles'] }],
  ['approved',  ['a', 'open', true],  ['ab', 'open', false],   { fetchedAt: null, tidings: ['otherFiles'] }],
  ['approved',  ['a', 'open', true],  ['a', 'embargo', false], { fetchedAt: FIRST, tidings: ['closed'] }],
  ['withdrawn', ['a', 'open', true],  ['a', 'open', false],    { fetchedAt: FIRST, tidings: ['withdrawn'] }],
];

test('what release 0.1 noted by version is carried to the edition, with what was left untold', async () => {
  const rows = await withLongTransaction(await emptyDatabase(), async (client) => {
    await applyMigrations(client, ['0001_initial']);
    for (const [index, [state, ...versions]] of THESES.entries()) {
      await client.query(
        `INSERT INTO "Thesis" (id, state, record, "schemaVersion", "updatedAt") VALUES ($1, $2, '{}', 1, now())`,
        [index + 1, state],
      );
      for (const [place, at] of [FIRST, SECOND].entries()) {
        const [letters, kind, isFetched] = versions[place];
        const files = [...letters].map((sha256) => ({ sha256, size: 9 }));
        await client.query(
          `INSERT INTO "Version" ("thesisId", number, "isCurrent", record, files, transfer, "createdAt", "fetchedAt", "schemaVersion", "searchText")
           VALUES ($1, $2, $3, $4, $5, $6, $7, $8, 1, '')`,
          [
            index + 1,
            place + 1,
            place === 1,
            { access: { kind } },
            JSON.stringify(files),
            files[0],
            at,
            isFetched ? at : null,
          ],
        );
      }
    }
    await applyMigrations(client);
    return (
      await client.query(
        'SELECT "readyAt", files, "fetchedAt", "hasOtherFiles", tidings::text[] FROM "Delivery" ORDER BY "thesisId"',
      )
    ).rows;
  });

  expect(rows).toEqual(
    THESES.map(([, , [letters], expected]) => ({
      ...expected,
      readyAt: FIRST,
      files: [...letters],
      hasOtherFiles: expected.tidings.includes('otherFiles'),
    })),
  );
});
