import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '../test/sha256';
import { storedPath } from '../test/store';
import { launch } from './support/app';
import { expect, test } from './support/fixtures';
import { link } from './support/library';

test('damage is found and shown, spoils no backup, and is left behind by a restore', async ({
  demo,
  app,
}) => {
  const backup = join(demo.app.folder.path, 'backup.zip');
  expect(await demo.app.run('backup', backup)).toMatchObject({ status: 0, stdout: `${backup}\n` });
  expect(statSync(backup).mode & 0o077).toBe(0);
  const good = readFileSync(backup);
  const transferOf = ({ url }) => fetch(`${url}/records/1/transfer`);
  const hashAt = async (where) =>
    sha256(Buffer.from(await (await transferOf(where)).arrayBuffer()));
  const hash = await hashAt(demo.app);

  writeFileSync(storedPath(hash, demo.app.dataDir), 'rot');
  expect(await demo.app.run('verify')).toMatchObject({
    status: 1,
    stdout: `changed\tT-00001\t${hash}\tDissertation.pdf\n`,
  });
  expect((await transferOf(demo.app)).status).toBe(503);
  const admin = await demo.enterDemo('admin');
  await admin.goto('/admin/files');
  await link(admin, 'T-00001').click();
  await expect(admin.getByText('The stored copy of “Dissertation.pdf” is damaged')).toBeVisible();
  await expect(admin.getByText('Not scanned for viruses')).toBeVisible();

  expect(await demo.app.run('backup', backup)).toMatchObject({
    status: 1,
    stdout: `${backup}.damaged\n`,
  });
  expect(await demo.app.run('backup', demo.app.folder.path)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('That is a folder'),
  });
  mkdirSync(app.dataDir);
  expect(await app.run('backup', backup)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('There is no installation'),
  });
  expect(sha256(readFileSync(backup))).toBe(sha256(good));

  writeFileSync(`${backup}.cut`, good.subarray(0, -1_000));
  expect(await app.run('restore', `${backup}.cut`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not an intact backup'),
  });
  expect(existsSync(join(app.dataDir, 'postgres'))).toBe(false);
  expect(await app.run('restore', backup)).toMatchObject({ status: 0 });
  const elsewhere = { DATA_DIR: join(app.folder.path, 'elsewhere') };
  expect(await launch(['restore', `${backup}.damaged`], elsewhere).ended).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('It came with 1 damaged file.'),
  });

  // A reader that leaves early, as `head` does, leaves no database running.
  const { child, ended } = launch(
    ['export', '--format', 'xMetaDiss', '--out', app.folder.path],
    app.environment,
  );
  child.stdout.destroy();
  await ended;
  expect(existsSync(join(app.folder.path, 'T-00001.xml'))).toBe(true);
  expect(existsSync(app.databaseLockFile)).toBe(false);

  await app.start('demo', '--theses', '4');
  expect(await hashAt(app)).toBe(hash);
});
