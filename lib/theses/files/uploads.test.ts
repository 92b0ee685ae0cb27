import { randomBytes } from 'node:crypto';
import {
  existsSync,
  readFileSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { expect, test, vi } from 'vitest';
import { passTime } from '../../../test/clock';
import { library, refusalOf } from '../../../test/installation';
import { sha256 } from '../../../test/sha256';
import { storedPath, unfinishedUploads } from '../../../test/store';
import { drawSample } from '../../../test/title-pages/draw';
import { isDiskFull } from '../../platform/errors';
import { db, runtime } from '../../platform/runtime';
import { getThesis } from '../get-thesis';
import { finishUpload, suggestFromUpload } from './finish-upload';
import { UploadStore } from './upload-store';
import { beginUpload, clearAbandonedUploads } from './uploads';

const CONTENT = randomBytes(1_000);

async function uploading(environment) {
  const { candidate, draft } = await library({ environment });
  const thesis = await draft();
  const store = new UploadStore();
  return {
    thesis,
    candidate,
    store,
    begin: (id, size = CONTENT.length) =>
      beginUpload(candidate, {
        id,
        size,
        metadata: { thesisId: String(thesis.id), name: 'data.bin' },
      }),
    send: (id, start, end, to = store) =>
      to.write(Readable.from([CONTENT.subarray(start, end)]), id, start),
    finish: async (id) => (await finishUpload(candidate, thesis.id, id)).files.at(-1),
  };
}

test('a file is hashed as it arrives, and is in place when the thesis names it', async () => {
  const { begin, send, finish } = await uploading();
  await begin('a');
  await send('a', 0, 600);
  expect(await refusalOf(finish('a'))).toBe('uploadInterrupted');
  await send('a', 600);
  expect(await db().upload.findFirst()).toMatchObject({ sha256: sha256(CONTENT) });

  expect(readFileSync(storedPath((await finish('a')).sha256))).toEqual(CONTENT);
  expect(unfinishedUploads()).toEqual([]);
});

test('a connection that is cut at 60 % loses nothing, also if another process goes on', async () => {
  const { begin, send, finish, store } = await uploading();
  await begin('a');
  async function* breaking() {
    yield CONTENT.subarray(0, 600);
    throw new Error('aborted');
  }
  await store.write(breaking(), 'a', 0);
  expect(await store.getUpload('a')).toMatchObject({ offset: 600 });
  await send('a', 600, undefined, new UploadStore());
  expect(await finish('a')).toMatchObject({ sha256: sha256(CONTENT) });
});

test('of two pieces for the same place, one counts', async () => {
  const { begin, send, finish, store } = await uploading();
  await begin('a');
  await send('a', 0, 600);
  await expect(send('a', 0, 300)).rejects.toMatchObject({ status_code: 409 });
  expect(await store.getUpload('a')).toMatchObject({ offset: 600 });
  await send('a', 600);
  expect(await finish('a')).toMatchObject({ sha256: sha256(CONTENT) });
});

test('a file that the disk has no room for is refused before it is sent', async () => {
  const { begin } = await uploading({ MAX_FILE_MB: '9e9', MAX_CANDIDATE_MB: '9e9' });
  expect(await refusalOf(begin('a', 8e15))).toBe('diskFull');
});

test.runIf(existsSync('/dev/full'))(
  'a disk that fills up meanwhile leaves the draft whole',
  async () => {
    const { begin, send, store, candidate, thesis } = await uploading();
    await begin('a');
    symlinkSync('/dev/full', join(runtime().dataDir, 'uploads/a'));
    await expect(send('a', 0)).rejects.toSatisfy(isDiskFull);
    expect(await store.getUpload('a')).toMatchObject({ offset: 0 });
    expect(await getThesis(candidate, thesis.id)).toEqual(thesis);
  },
);

test('unfinished uploads take no more room than a candidate has', async () => {
  const { begin, send } = await uploading({ MAX_CANDIDATE_MB: '1' });
  for (const id of ['a', 'b', 'c']) {
    await begin(id, 400_000);
    await send(id, 0);
  }
  expect(unfinishedUploads()).toEqual(['b', 'c']);
});

test('an upload is cleared away a week after its last piece', async () => {
  const { begin, send } = await uploading();
  for (const id of ['abandoned', 'slow']) {
    await begin(id);
    await send(id, 0, 100);
  }
  passTime({ days: 6 });
  await send('slow', 100, 200);
  passTime({ days: 2 });
  await clearAbandonedUploads();
  expect(unfinishedUploads()).toEqual(['slow']);
  expect(await db().upload.count()).toBe(1);
});

test('an upload tells its name to a client that resumes it', async () => {
  const { begin, store, thesis } = await uploading();
  await begin('a');
  expect((await store.getUpload('a')).metadata).toEqual({
    thesisId: String(thesis.id),
    name: 'data.bin',
  });
});

test('bytes that changed or went while they waited are never stored', async () => {
  const { begin, send, finish } = await uploading();
  const path = join(runtime().dataDir, 'uploads/a');
  for (const spoil of [() => writeFileSync(path, randomBytes(1_000)), () => rmSync(path)]) {
    await begin('a');
    await send('a', 0);
    spoil();
    expect(await refusalOf(finish('a'))).toBe('uploadSpoilt');
  }
  await begin('a');
  await send('a', 0, 600);
  truncateSync(path, 100);
  expect(await refusalOf(send('a', 600))).toBe('uploadSpoilt');
  expect([await db().storedFile.count(), await db().upload.count()]).toEqual([1, 0]);
});

test('asking again while a file is being added waits for the same work', async () => {
  const { begin, send, finish } = await uploading();
  await begin('a');
  await send('a', 0);
  const inspecting = vi.spyOn(runtime(), 'inspectFile');
  expect(await Promise.all([finish('a'), finish('a')])).toMatchObject([{ id: 'a' }, { id: 'a' }]);
  expect(await finish('a')).toMatchObject({ id: 'a' });
  expect(inspecting).toHaveBeenCalledOnce();
});

test('a PDF gives its suggestions before the scan, joins the thesis only after it, and is read once', async () => {
  const { candidate, thesis, store } = await uploading();
  const layout =
    '20b Salz und Zoll am Rhein\n\n14 Dissertation\n12 vorgelegt von\n14b Mira Beispiel';
  const pdf = Buffer.from(await drawSample({ layout, truth: { language: 'ger' } }));
  const metadata = { thesisId: String(thesis.id), name: 'diss.pdf' };
  await beginUpload(candidate, { id: 'a', size: pdf.length, metadata });
  await store.write(Readable.from([pdf]), 'a', 0);
  const inspecting = vi.spyOn(runtime(), 'inspectFile');
  const finish = () => finishUpload(candidate, thesis.id, 'a', { isSupplement: false });

  runtime().config.clamdUrl = `unix://${join(runtime().dataDir, 'no-scanner')}`;
  const suggestions = await suggestFromUpload(candidate, thesis.id, 'a');
  expect(suggestions.title).toBe('Salz und Zoll am Rhein');
  expect(await refusalOf(finish())).toBe('scanFailed');
  expect((await getThesis(candidate, thesis.id)).files).toEqual(thesis.files);

  runtime().config.clamdUrl = undefined;
  expect((await finish()).files).toMatchObject([{ id: 'a', suggestions }]);
  expect(inspecting).toHaveBeenCalledOnce();
});
