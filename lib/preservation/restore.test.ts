import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { ZipFile } from 'yazl';
import { passTime } from '../../test/clock';
import { temporaryFolder } from '../../test/folders';
import { emptyInstallation, library, refusalOf, upload } from '../../test/installation';
import { query } from '../../test/query';
import { AWKWARD_TEXT } from '../../test/records';
import { sha256 } from '../../test/sha256';
import { bytesOf, storedPath } from '../../test/store';
import { unzip } from '../../test/zip';
import { operator } from '../accounts/actor';
import { downloadTransfer } from '../delivery/downloads';
import { db, runtime } from '../platform/runtime';
import { createThesis } from '../theses/create-thesis';
import { removeFile } from '../theses/remove-file';
import { isBackedUp } from './archive';
import { backUp } from './back-up';
import { eraseUnusedFiles } from './erase-unused-files';
import { withArchive } from './read-archive';
import { reportOnStore } from './report-on-store';
import { restore } from './restore';

const quietly = () => {};
const restoreFrom = (path) => withArchive(path, quietly, (archive) => restore(archive, quietly));

async function makeBackup(meanwhile = async () => {}) {
  const folder = temporaryFolder();
  onTestFinished(folder.remove);
  const path = join(folder.path, 'backup.zip');
  const save = async (archive) => {
    await meanwhile();
    await writeFile(path, archive);
  };
  return { path, ...(await backUp(save, quietly)) };
}

async function allRows() {
  const tables = Object.keys(isBackedUp).filter((table) => isBackedUp[table]);
  const rowsOf = (table) =>
    query(runtime().databaseUrl, `SELECT whole::text FROM "${table}" whole ORDER BY 1`);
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
  const [rows, transfer] = [await allRows(), await bytesOf(downloadTransfer(undefined, id))];
  const { path, files } = await makeBackup();
  const lostId = await createThesis(candidate);

  expect(await refusalOf(restoreFrom(path))).toBe('installationNotEmpty');
  await emptyInstallation();
  await restoreFrom(path);
  expect(files).toBe(3);
  expect(await allRows()).toEqual(rows);
  expect(await bytesOf(downloadTransfer(undefined, id))).toEqual(transfer);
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

async function repacked(original, change) {
  const zip = new ZipFile();
  const entries = change(await unzip(original));
  for (const [path, content] of Object.entries(entries))
    if (content) zip.addBuffer(Buffer.from(content), path);
  zip.end();
  return buffer(zip.outputStream);
}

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
