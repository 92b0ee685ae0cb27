import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { makeBackup, quietly, repacked, restoreFrom } from '../../test/backups';
import { passTime } from '../../test/clock';
import { ask, harvest } from '../../test/harvest';
import { emptyInstallation, library, refusalOf, upload } from '../../test/installation';
import { query } from '../../test/query';
import { AWKWARD_TEXT } from '../../test/records';
import { sha256 } from '../../test/sha256';
import { bytesOf, storedPath } from '../../test/store';
import { unzip } from '../../test/zip';
import { operator, visitor } from '../access/actor';
import { downloadTransfer } from '../delivery/downloads';
import { db, runtime } from '../platform/runtime';
import { createThesis } from '../theses/editing/create-thesis';
import { removeFile } from '../theses/files/remove-file';
import { withdrawThesis } from '../theses/review/withdraw-thesis';
import { isBackedUp } from './archive';
import { eraseUnusedFiles } from './erase-unused-files';
import { nextThesisNumber } from './next-thesis-number';
import { withArchive } from './read-archive';
import { reportOnStore } from './report-on-store';

/** Without the columns that a restore must renew. */
async function allRows() {
  const tables = Object.keys(isBackedUp).filter((table) => isBackedUp[table]);
  const rowsOf = (table) =>
    query(
      runtime().databaseUrl,
      `SELECT (to_jsonb(whole) - 'copy' - 'isRegistrationPaused' - 'datestamp')::text FROM "${table}" whole ORDER BY 1`,
    );
  return Promise.all(tables.map(rowsOf));
}

test('every row and file comes back, and no thesis number is given out again', async () => {
  const { candidate, draft, submit, approve } = await library();
  const abstracts = [{ text: `${AWKWARD_TEXT} \\n '\n\nmore`, language: 'eng' }];
  const { id } = await approve(
    await submit(await upload(candidate, await draft({ abstracts }), 'a.txt', 'a')),
  );
  await db().logo.create({
    data: { mediaType: 'image/png', sha256: 'x', content: Buffer.from([0, 10, 255]) },
  });
  await db().installation.updateMany({ data: { savedReplies: ['a\u2028b\r\n', '{"c",NULL}'] } });
  const [rows, transfer] = [await allRows(), await bytesOf(downloadTransfer(visitor, id))];
  const { path, files } = await makeBackup();
  const lostId = await createThesis(candidate);

  expect(await refusalOf(restoreFrom(path))).toBe('installationNotEmpty');
  await emptyInstallation();
  await restoreFrom(path);
  expect(files).toBe(3);
  expect(await allRows()).toEqual(rows);
  expect(await bytesOf(downloadTransfer(visitor, id))).toEqual(transfer);
  expect(await createThesis(candidate)).toBeGreaterThan(lostId);
});

test('a backup is of one instant, whatever is added and erased while it runs', async () => {
  const { candidate, draft } = await library();
  const thesis = await draft();
  const [file] = thesis.files;
  const rows = await allRows();
  const { path, damaged } = await makeBackup(async () => {
    await removeFile(candidate, thesis.id, file.id);
    await upload(candidate, thesis, 'later.txt', 'later');
    passTime({ days: 1 });
    await eraseUnusedFiles();
    expect(existsSync(storedPath(file.sha256))).toBe(true);
  });
  expect(damaged).toEqual([]);

  await emptyInstallation();
  await restoreFrom(path);
  expect(await allRows()).toEqual(rows);
  expect(sha256(readFileSync(storedPath(file.sha256)))).toBe(file.sha256);
});

test('a lost file does not stop a backup, and is known as damaged after a restore', async () => {
  const [file] = (await (await library()).approved()).files;
  rmSync(storedPath(file.sha256));
  const { path, damaged } = await makeBackup();
  expect(damaged).toEqual([file.sha256]);
  await emptyInstallation();
  await restoreFrom(path);
  expect((await reportOnStore(operator)).damaged).toMatchObject([{ sha256: file.sha256 }]);
});

test('no entry under files/ has other bytes than its name says', async () => {
  const { candidate, draft } = await library();
  const { files } = await upload(
    candidate,
    await upload(candidate, await draft(), 'a', 'a'),
    'b',
    'b',
  );
  const [whole, lost, rotten] = files.map((file) => file.sha256);
  rmSync(storedPath(lost));
  writeFileSync(storedPath(rotten), 'rot');
  const { path, damaged } = await makeBackup();

  expect(damaged.sort()).toEqual([lost, rotten].sort());
  const entries = await unzip(readFileSync(path));
  expect(
    Object.keys(entries)
      .filter((name) => /^(files|damaged)/.test(name))
      .sort(),
  ).toEqual([`damaged/${rotten}`, `files/${whole}`]);
  await emptyInstallation();
  expect(await restoreFrom(path)).toBe(2);
  expect([lost, rotten].map((name) => existsSync(storedPath(name)))).toEqual([false, false]);
});

test('a backup that has its files as 0 bytes spoils nothing in the intact folder', async () => {
  const { candidate, draft } = await library();
  const { files } = await upload(candidate, await draft(), 'a.txt', 'a');
  const [emptied, whole] = files.map((file) => file.sha256);
  const { path } = await makeBackup();
  const withHole = (entries) => ({
    ...entries,
    [`files/${emptied}`]: Buffer.alloc(0),
    SHA256SUMS: String(entries.SHA256SUMS).replace(`${emptied} `, `${sha256('')} `),
  });
  writeFileSync(path, await repacked(readFileSync(path), withHole));
  const { ino } = statSync(storedPath(whole));

  await emptyInstallation({ DATA_DIR: runtime().dataDir }, { leavesStoreUnchecked: true });
  expect(await restoreFrom(path)).toBe(0);
  expect(sha256(readFileSync(storedPath(emptied)))).toBe(emptied);
  expect(statSync(storedPath(whole)).ino).toBe(ino);
});

test('numbers that were used up, and those of an earlier restore, are not given out again', async () => {
  const { candidate } = await library();
  await db().$executeRaw`SELECT setval('"Thesis_id_seq"', 500000)`;
  const { path } = await makeBackup();
  const numbers = [await createThesis(candidate)];
  for (const round of [1, 2]) {
    await emptyInstallation();
    await restoreFrom(path);
    for (let count = 0; count < 5 * round; count++) numbers.push(await createThesis(candidate));
  }
  expect(numbers).toEqual([...new Set(numbers)].sort((one, other) => one - other));
});

test('the gap in the numbers grows with the age of the backup, and lasts for centuries', () => {
  const after = (seconds, lastThesisNumber) =>
    nextThesisNumber(
      { createdAt: new Date(Date.now() - seconds * 1_000).toISOString(), lastThesisNumber },
      7,
    );
  passTime({ days: 0 });
  const DAY = 86_400;
  expect([-5, 0, 3_600, DAY, 365 * DAY].map((age) => after(age, 9))).toEqual([
    10_010, 10_010, 70_010, 303_948, 5_625_702,
  ]);
  expect(after(0, undefined)).toBe(110_008);
  expect(after(1_000 * 365 * DAY, 9)).toBeLessThan(2 ** 31);
});

test('a harvester that saw a later withdrawal is offered every record again', async () => {
  const { librarian, approved } = await library();
  const [kept, withdrawn] = [await approved(), await approved()];
  const { path } = await makeBackup();
  await withdrawThesis(librarian, withdrawn.id, 'Wrong file');
  await sleep(1_000);
  const { responseDate: from } = await ask({ verb: 'Identify' });

  await emptyInstallation();
  await restoreFrom(path);
  expect((await harvest({ from })).ids).toEqual([kept.id, withdrawn.id]);
});

const describedAs = (changes) => (entries) => {
  const old = entries['backup.json'];
  const text = JSON.stringify({ ...JSON.parse(old), ...changes });
  return {
    ...entries,
    'backup.json': text,
    SHA256SUMS: String(entries.SHA256SUMS).replace(sha256(old), sha256(text)),
  };
};

test('a damaged archive, or one from a newer release, is refused before anything is written', async () => {
  await (await library()).approved();
  const { path } = await makeBackup();
  const good = readFileSync(path);
  const flippedAfter = (text) => {
    const index = good.indexOf(text) + 60;
    return good.with(index, good[index] ^ 1);
  };
  const outcomeOf = async (content) => {
    writeFileSync(path, await content);
    return refusalOf(withArchive(path, quietly, async () => {}));
  };

  const damaged = [
    '',
    'not an archive',
    good.subarray(0, -100),
    ...['%PDF-', 'tables/Thesis.jsonl', '"format"', 'SHA256SUMS'].map(flippedAfter),
    repacked(good, (entries) => ({ ...entries, 'tables/Event.jsonl': undefined })),
    repacked(good, (entries) => ({ ...entries, 'files/unlisted': 'x' })),
  ];
  for (const content of damaged) expect(await outcomeOf(content)).toBe('backupDamaged');
  for (const changes of [{ format: 2 }, { migrations: ['9999_future'] }])
    expect(await outcomeOf(repacked(good, describedAs(changes)))).toBe('backupTooNew');
  const inFolder = (entries) =>
    Object.fromEntries(
      Object.entries({ ...entries, '.DS_Store': 'x' }).map(([name, content]) => [
        `backup/${name}`,
        content,
      ]),
    );
  expect(await outcomeOf(repacked(good, inFolder))).toBe('not refused');
  expect(await refusalOf(restoreFrom(`${path}.absent`))).toBe('cannotReadFile');
});
