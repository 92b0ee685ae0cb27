import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { run } from '../../test/command';
import { temporaryFolder } from '../../test/folders';
import { lineOf, oaiResponse, sampleXml } from '../../test/reading';
import { checkCommand } from './check';
import { convertCommand } from './convert';

const folder = temporaryFolder();
afterAll(folder.remove);

function saved(name, content) {
  writeFileSync(join(folder.path, name), content);
  return join(folder.path, name);
}

const xml = sampleXml();
const faultyXml = xml.replace('2025-07-03', '3.7.2025');
const sound = saved('sound.xml', xml);
const faulty = saved('faulty.xml', faultyXml);
const several = saved(
  'several.xml',
  oaiResponse([xml, xml.replace('Salz', 'x'.repeat(1_000_000)), faultyXml]),
);

test('check passes a sound file, and names file and line of a fault', async () => {
  expect((await run(checkCommand, sound, '--profile', 'de')).exit).toBe(0);
  const { out, exit } = await run(checkCommand, faulty, '--profile', 'de');
  expect(out).toContain(`${faulty}:${lineOf(faultyXml, '3.7.2025')}: error valueNotAllowed`);
  expect(exit).toBe(1);
});

test('a profile or format is taken in any case, and one that is none is refused with the choices', async () => {
  const plain = await run(convertCommand, sound, '--to', 'onb-qdc');
  expect(await run(convertCommand, sound, '--to', 'ONB_QDC')).toEqual(plain);
  expect((await run(checkCommand, sound, '--profile', 'DE')).exit).toBe(0);
  checkCommand.exitOverride().configureOutput({ writeErr: () => {} });
  await expect(run(checkCommand, sound, '--profile', 'FR')).rejects.toThrow('ch, de, at');
});

test('a file that cannot be read gets one line, and the others are still checked', async () => {
  const huge = saved('huge.xml', '');
  truncateSync(huge, 2_000_000_001);
  const files = [join(folder.path, 'missing.xml'), folder.path, huge, faulty, sound];
  const { out, messages, exit } = await run(checkCommand, ...files, '--profile', 'de', '--json');
  expect(JSON.parse(out)).toMatchObject([
    { passed: false, unreadable: { code: 'cannotReadFile' } },
    { passed: false, unreadable: { code: 'cannotReadFile' } },
    { passed: false, unreadable: { code: 'xmlTooLarge' } },
    { file: faulty, passed: false },
    { file: sound, passed: true, line: 2, title: 'Salz und Zoll' },
  ]);
  expect(messages[0]).toBe(`${files[0]}: There is no such file. Check its name and folder.`);
  expect([messages.length, exit]).toEqual([4, 2]);
});

test('convert writes the mended record in spite of its findings', async () => {
  const { out, messages, exit } = await run(convertCommand, faulty, '--to', 'xmetadissplus');
  expect([out, exit]).toEqual([xml, 1]);
  expect(messages.join()).toContain('“3.7.2025” was read as “2025-07-03”');
});

test('several records need a folder, and get a file each unless they are refused', async () => {
  expect(await run(convertCommand, several, '--to', 'xmetadissplus')).toMatchObject({
    out: '',
    messages: [expect.stringContaining('--out')],
    exit: 2,
  });
  const target = join(folder.path, 'out');
  const { out, exit } = await run(
    convertCommand,
    several,
    '--to',
    'xmetadissplus',
    '--out',
    target,
  );
  const written = ['several-0001.xml', 'several-0003.xml'].map((name) => join(target, name));
  expect([out, exit]).toEqual([`${written.join('\n')}\n`, 1]);
  expect(written.map((file) => readFileSync(file, 'utf8'))).toEqual([xml, xml]);
});
