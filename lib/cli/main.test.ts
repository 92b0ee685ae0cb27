import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { temporaryFolder } from '../../test/folders';

const folder = temporaryFolder();
afterAll(folder.remove);

const RECORD = 'lib/formats/examples/xmetadissplus.xml';
const run = (...words) => spawnSync(process.execPath, words, { encoding: 'utf8' });

test('check and convert load no package beyond the few that they need', () => {
  for (const path of ['package.json', 'dist'])
    cpSync(path, join(folder.path, path), { recursive: true });
  mkdirSync(join(folder.path, 'node_modules'));
  for (const name of ['commander', 'iconv-lite', 'iso-639-2', 'saxes'])
    symlinkSync(resolve('node_modules', name), join(folder.path, 'node_modules', name));
  const cli = join(folder.path, 'dist/cli.js');
  expect(run(cli, 'check', RECORD, '--profile', 'de').stderr).toContain('1 record: 0 errors');
  expect(run(cli, 'convert', RECORD, '--to', 'marcxml').stdout).toContain('<marc:leader>');
});

test('a mistyped command is held against all the others', () => {
  expect(run('dist/cli.js', 'verfy')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean verify?'),
  });
});
