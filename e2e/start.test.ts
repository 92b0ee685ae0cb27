import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { freePort } from '../lib/platform/ports';
import { launch } from './support/app';
import { expect, test } from './support/fixtures';
import { button, heading, link } from './support/library';
import { download, expectAccessible } from './support/registration';

const health = async (app) => (await fetch(`${app.url}/api/health`)).status;
const oneLine = (text) => ({
  status: 2,
  stdout: '',
  stderr: expect.stringMatching(new RegExp(`^[^\\n]*${text}[^\\n]*\\n$`)),
});

test('Ctrl-C stops everything, and a start after kill -9 recovers', async ({ app }) => {
  expect(await app.start()).toContain(`${app.url}/setup?token=`);
  await app.run('sign-in-link', 'admin@example.org', '--role', 'admin');

  await app.stop('SIGKILL');
  const printed = await app.start();
  expect(printed).not.toContain('/setup');
  expect(printed).toContain('sign in as its admin');
  expect(await health(app)).toBe(200);

  const elsewhere = { ...app.environment, PORT: String(await freePort()) };
  expect(await launch(['start'], elsewhere).ended).toEqual(oneLine('is already running on'));
  expect((await app.run('sign-in-link', 'admin@example.org')).stdout).toContain(app.url);

  process.kill(app.databasePid, 'SIGKILL');
  await app.stop('SIGKILL');
  expect(await app.start()).not.toContain('/setup');
  expect(await health(app)).toBe(200);

  expect(await app.stop('SIGINT')).toMatchObject({ status: 0, stderr: '' });
  expect(existsSync(app.databaseLockFile)).toBe(false);
});

test('what keeps it from starting is said in one line', async ({ app }) => {
  const start = (changes) => launch(['start'], { ...app.environment, ...changes }).ended;

  const occupant = createServer().listen(app.environment.PORT, '127.0.0.1');
  await once(occupant, 'listening');
  expect(await start({})).toEqual(oneLine(`Port ${app.environment.PORT} is already in use`));
  await once(occupant.close(), 'close');

  const file = join(app.folder.path, 'a-file');
  writeFileSync(file, '', { mode: 0o755 });
  expect(await start({ DATA_DIR: join(file, 'data') })).toEqual(oneLine('Cannot write to'));
  expect((await app.run('--version')).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(await start({ BASE_URL: 'nonsense' })).toEqual(oneLine('BASE_URL must be'));
  expect(await app.run('export', '--format', 'xmetadiss', '--out', 'out')).toEqual(
    oneLine('There is no installation'),
  );
  expect(await app.run('sign-in-link', 'a@example.org', '--role', 'king')).toEqual(
    oneLine('Allowed choices'),
  );
});

test('as root, a folder that is in the database’s way is named', async ({ app }) => {
  test.skip(process.getuid?.() !== 0, 'Only root runs the database as another user');
  const closed = join(app.folder.path, 'closed');
  mkdirSync(closed, { mode: 0o700 });
  expect(
    await launch(['start'], { ...app.environment, DATA_DIR: join(closed, 'a/data') }).ended,
  ).toEqual(oneLine(`can enter ${closed} `));
});

test('the demo is filled, marked as sample data, and has a button for each role', async ({
  app,
  page,
}) => {
  await app.start('demo', '--theses', '3', '--profile', 'de');
  await page.goto(app.url);
  await expect(page.getByText('Everything here is sample data.')).toBeVisible();
  await expectAccessible(page);

  expect(String(await download(page, 'A PDF to try the form with'))).toMatch(/^%PDF/);

  await button(page, 'Candidate').click();
  await expect(page.getByText('Changes requested')).toBeVisible();
  await button(page, 'Librarian').click();
  await expect(link(page, 'Approved 3')).toBeVisible();
  await expect(link(page, 'Waiting 3')).toBeVisible();
  await button(page, 'Admin').click();
  await expect(heading(page, 'Your library')).toBeVisible();
  await expect(page.getByLabel('Germany')).toBeChecked();
  await expectAccessible(page);

  const out = join(app.folder.path, 'out');
  expect(await app.run('export', '--format', 'xmetadissplus', '--out', out)).toMatchObject({
    status: 0,
  });
  expect(readdirSync(out)).toHaveLength(3);

  await app.stop();
  expect(await launch(['start'], app.environment).ended).toEqual(oneLine('belongs to a demo'));
});

test('the demo refuses a folder with real data', async ({ app }) => {
  await app.run('sign-in-link', 'real@example.org');
  expect(await launch(['demo'], app.environment).ended).toEqual(
    oneLine('will not run on real data'),
  );
  expect(existsSync(app.databaseLockFile)).toBe(false);
});
