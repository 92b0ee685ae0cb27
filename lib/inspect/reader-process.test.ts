import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../../test/folders';
import { drawSample } from '../../test/title-pages/draw';
import { inspectFile } from './inspect-file';
import { rehearse } from './pdf/rehearse';
import { expectPdf, SPARE_SECONDS } from './reader-process';

const folder = temporaryFolder();
const path = join(folder.path, 'a.pdf');
writeFileSync(path, await drawSample({ layout: '20b Salz und Zoll am Rhein', truth: {} }));
afterAll(folder.remove);

const started = [];
const note = ({ process }) => started.push(process);
subscribe('child_process', note);
afterAll(() => unsubscribe('child_process', note));

function expectPdfOnOurClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  started.length = 0;
  expectPdf();
}

afterEach(() => {
  if (vi.isFakeTimers()) vi.advanceTimersByTime(SPARE_SECONDS * 1000);
  vi.useRealTimers();
});

test('a spare reads one file as a fresh process would, and its successor goes when none comes', async () => {
  const cold = await inspectFile(path, 'a.pdf');
  expect(cold.facts).toMatchObject({ checked: true, hasText: true });
  expectPdfOnOurClock();
  expectPdf();
  expect(started).toHaveLength(1);
  expect(await inspectFile(path, 'a.pdf')).toEqual(cold);
  expect(started.map(({ exitCode }) => exitCode)).toEqual([0, null]);
  vi.advanceTimersByTime(SPARE_SECONDS * 1000);
  expect(await once(started[1], 'close')).toEqual([null, 'SIGKILL']);
});

test('a spare that has died is not held against the next file', async () => {
  expectPdfOnOurClock();
  const [spare] = started;
  spare.kill('SIGKILL');
  await once(spare, 'close');
  expect((await inspectFile(path, 'a.pdf')).facts.checked).toBe(true);
});

test('a spare ends by itself when its parent is gone', async () => {
  expectPdfOnOurClock();
  const [spare] = started;
  spare.disconnect();
  const [, signal] = await once(spare, 'exit');
  expect(signal).toBeNull();
});

test('the rehearsal gets as far as a real thesis does', async () => {
  expect(await rehearse()).toMatchObject({
    facts: { checked: true, pages: 12, hasText: true },
    suggestions: { language: 'eng' },
  });
});
