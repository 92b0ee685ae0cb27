import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { restoreFrom } from '../../test/backups';
import { searchPublications } from '../../test/catalogue';
import { copyThesis } from '../../test/copies';
import { emptyInstallation, library } from '../../test/installation';
import { withLongTransaction } from '../platform/postgres/connection';
import { db, runtime } from '../platform/runtime';
import { workers } from '../server/workers';
import { queueCarriedTasks } from '../tasks/carry-tasks';
import { runDueTasks } from '../tasks/run-tasks';
import { indexAgain } from './index-again';

const omit = { searchText: true };

/** All but what is derived for the search. */
const everythingElse = () =>
  Promise.all([
    db().thesis.findMany({
      omit: { ...omit, sortTitle: true, gaps: true },
      orderBy: { id: 'asc' },
    }),
    db().version.findMany({ omit, orderBy: [{ thesisId: 'asc' }, { number: 'asc' }] }),
    db().offer.findMany({ orderBy: [{ thesisId: 'asc' }, { prefix: 'asc' }] }),
    db().event.count(),
  ]);

test('the migration has every thesis indexed again, across an interruption, and changes nothing else', async () => {
  const { approved } = await library();
  await copyThesis((await approved({ title: { text: 'Łódź' } })).id, 119);
  await db()
    .$executeRaw`UPDATE "Thesis" SET "searchText" = ' łodz ', "sortTitle" = 'łodz', gaps = '{faculty}'`;
  await db().version.updateMany({ data: { searchText: 'łodz' } });
  await db().$executeRaw`UPDATE "Thesis" SET record = '7' WHERE id = 5`;
  const before = await everythingElse();
  await withLongTransaction(runtime().databaseUrl, async (client) => {
    await client.query(readFileSync('prisma/migrations/0005_index_again/migration.sql', 'utf8'));
    await queueCarriedTasks(client);
  });

  const stopping = new AbortController();
  const indexing = ({ data }) => indexAgain(data).then(() => stopping.abort());
  await runDueTasks('indexing', { indexing }, stopping.signal);
  expect((await searchPublications('lodz', 1)).total).toBe(100);
  await runDueTasks('indexing', workers);
  expect((await searchPublications('lodz', 1)).total).toBe(120);
  const done = { sortTitle: 'lodz', searchText: { contains: ' lodz ' }, gaps: { isEmpty: true } };
  expect(await db().thesis.findMany({ where: { NOT: done } })).toMatchObject([
    { id: 5, sortTitle: 'łodz' },
  ]);
  expect(await everythingElse()).toEqual(before);
});

test('a released backup is indexed again after its restore', async () => {
  await emptyInstallation();
  await restoreFrom('test/releases/1/backup.zip');
  const before = await everythingElse();
  const { thesisId, record } = await db().version.findFirstOrThrow({
    where: { isCurrent: true, thesis: { state: 'approved' } },
  });
  const found = async () =>
    (await searchPublications(record.abstracts[0].text.slice(0, 100), 1)).publications.map(
      (publication) => publication.thesisId,
    );
  expect(await found()).toEqual([]);
  await runDueTasks('indexing', workers);
  expect(await found()).toContain(thesisId);
  expect(await everythingElse()).toEqual(before);
});
