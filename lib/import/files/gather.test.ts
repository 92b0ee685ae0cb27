import { hash } from 'node:crypto';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { pack } from 'tar-stream';
import { expect, onTestFinished, test } from 'vitest';
import { ZipFile } from 'yazl';
import { openHttpServer } from '../../../test/http-server';
import { edit, testFolder } from '../../../test/installation';
import { movedThesis, moving } from '../../../test/moving';
import { pdfSaying, tarOf } from '../../../test/old-repository';
import { runtime } from '../../platform/runtime';
import { newAddressOf } from '../old-addresses';

const [THESIS, APPENDIX] = [pdfSaying('the thesis, at length'), pdfSaying('tables')];
const BOTH = { 'Anhang.pdf': APPENDIX, 'mueller.pdf': THESIS };
const HELD = 'importMainFileMissing';

function zipOf(files) {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(files)) zip.addBuffer(content, name);
  zip.end();
  return buffer(zip.outputStream);
}

async function filesOf(number) {
  return (await movedThesis(number)).files.map(
    ({ name, isSupplement, isClosed }) =>
      `${name}${isSupplement ? '' : ' (main)'}${isClosed ? ' (closed)' : ''}`,
  );
}

test('a transfer is one file, a TAR or a ZIP, whether or not the record names the files', async () => {
  const { old, move } = await moving();
  await old.add(1, { files: { 'a.pdf': THESIS }, checksum: hash('md5', THESIS) });
  await old.add(2, { files: BOTH });
  const zip = await zipOf({ ...BOTH, '__MACOSX/._mueller.pdf': APPENDIX });
  const transfer = `${old.url}/servlets/MCRZipServlet/derivate_3/3`;
  await old.add(3, { files: {}, gives: { zip }, checksum: hash('md5', zip), transfer });
  await old.add(4, { files: {} });
  old.transfers.set(4, (reply) =>
    reply.writeHead(200, { 'Content-Disposition': 'inline; filename="../b.pdf"' }).end(THESIS),
  );

  expect(await move()).toMatchObject({ exit: 0, rows: Array(4).fill('published') });
  expect(await Promise.all([1, 2, 3, 4].map(filesOf))).toEqual([
    ['a.pdf (main)'],
    ['mueller.pdf (main)', 'Anhang.pdf'],
    ['mueller.pdf (main)', 'Anhang.pdf'],
    ['b.pdf (main)'],
  ]);
  expect(await newAddressOf('/servlets/MCRFileNodeServlet/derivate_3/Anhang.pdf', '', '')).toBe(
    '/records/3/files/Anhang.pdf',
  );
  expect(readdirSync(join(runtime().dataDir, 'scratch'))).toEqual([]);
});

test('what is not the thesis is refused, each for its own reason, and a rerun mends it', async () => {
  const { old, move } = await moving();
  const cutOff = (reply) =>
    reply.writeHead(200, { 'Content-Length': 999 }).write(THESIS, () => reply.destroy());
  const answers = [
    ['importNotFetched (transferIsPage)', Buffer.from('<!DOCTYPE html><title>Sign in</title>')],
    ['importNotFetched (sourceRefused 403)', (reply) => reply.writeHead(403).end()],
    ['importNotFetched (serverUnreachable)', cutOff],
    ['importNotFetched (archiveDamaged)', (await zipOf(BOTH)).subarray(0, 150)],
    ['importNotFetched (archiveDamaged)', (await tarOf(BOTH)).subarray(0, 1_540)],
    ['importFileRefused (sizeDiffers)', APPENDIX],
    ['importFileRefused (fileNotPdf)', Buffer.alloc(THESIS.length, 'x')],
  ];
  const files = { 'a.pdf': THESIS };
  for (const [number, [, answer]] of answers.entries()) {
    await old.add(number, { files });
    old.transfers.set(number, answer);
  }
  expect(await move()).toMatchObject({
    exit: 1,
    rows: answers.map(([cause]) => `imported: ${cause}; ${HELD}`),
  });
  for (const number of answers.keys()) await old.add(number, { files });
  expect(await move()).toMatchObject({ exit: 0, rows: answers.map(() => 'published') });
  expect((await movedThesis(0)).record.access.kind).toBe('open');
});

test('another host is asked only if the operator names it, also after a redirect', async () => {
  const { old, move } = await moving();
  const other = await openHttpServer((_, reply) => reply.end(THESIS));
  onTestFinished(other.close);
  const files = { 'a.pdf': THESIS };
  await old.add(1, { files, transfer: `${other.url}/a.pdf` });
  await old.add(2, { files });
  old.transfers.set(2, (reply) => reply.writeHead(302, { Location: other.url }).end());

  expect((await move()).rows).toEqual([
    `imported: importNotFetched (hostNotAllowed); ${HELD}`,
    `imported: importNotFetched (redirectRefused); ${HELD}`,
  ]);
  expect(other.requests).toEqual([]);
  expect((await move({ allowHost: [other.url] })).rows).toEqual(['published', 'published']);
});

test('an archive’s paths and links lead nowhere, and its limits hold', async () => {
  const { old, move } = await moving();
  const outside = testFolder();
  const archive = pack();
  archive.entry({ name: 'link', type: 'symlink', linkname: outside });
  archive.entry({ name: 'link/a.pdf' }, THESIS);
  archive.entry({ name: `../../../../../..${outside}/b.pdf` }, APPENDIX);
  archive.finalize();
  await old.add(1, { files: {}, gives: { tar: await buffer(archive) } });
  const many = Array.from({ length: 201 }, (_, index) => [`${index}.pdf`, THESIS]);
  await old.add(2, { files: {}, gives: { zip: await zipOf(Object.fromEntries(many)) } });
  runtime().config.maxFileBytes = 1e6;
  await old.add(3, { files: {}, gives: { zip: await zipOf({ 'a.pdf': Buffer.alloc(2e6) }) } });

  expect((await move()).rows).toEqual([
    'published',
    `imported: importNotFetched (tooManyFiles); ${HELD}`,
    `imported: importNotFetched (fileTooLarge); ${HELD}`,
  ]);
  expect([await filesOf(1), readdirSync(outside)]).toEqual([['a.pdf (main)', 'b.pdf'], []]);
});

test('an appendix never stands as the thesis, and what was withheld comes closed from the folder', async () => {
  const { old, move } = await moving();
  await old.add(1, { files: BOTH, gives: { 'Anhang.pdf': APPENDIX } });
  await old.add(2, { files: BOTH, gives: { 'mueller.pdf': THESIS } });
  const nameless = { 'a.pdf': APPENDIX, 'b.pdf': THESIS };
  await old.add(3, { files: nameless, gives: { 'a.pdf': APPENDIX } });
  await old.add(4, { files: {}, gives: { zip: await zipOf({ 'Anhang.pdf': APPENDIX }) } });
  expect((await move()).rows).toEqual([
    `imported: importFileNotGiven; ${HELD}`,
    'published: importFileNotGiven',
    `imported: importFileNotGiven; ${HELD}`,
    `imported: ${HELD}`,
  ]);
  expect([await filesOf(1), await filesOf(3)]).toEqual([['Anhang.pdf'], ['a.pdf']]);

  const files = testFolder();
  for (const number of ['1', '2']) {
    mkdirSync(join(files, number));
    for (const [name, content] of Object.entries(BOTH))
      writeFileSync(join(files, number, name), content);
  }
  expect((await move({ files })).rows.slice(0, 2)).toEqual([
    'published: importFileClosed',
    'updated: importFileClosed',
  ]);
  expect(await filesOf(1)).toEqual(['mueller.pdf (main)', 'Anhang.pdf']);
  expect((await movedThesis(1)).record.access.kind).toBe('readingRoom');
  expect(await filesOf(2)).toEqual(['mueller.pdf (main)', 'Anhang.pdf (closed)']);
  expect(await newAddressOf('/files/2/Anhang.pdf', '', '')).toBe('/records/2');
});

test('a chapter is not published as the thesis', async () => {
  const { old, move } = await moving();
  const chapters = ['Ausblick', 'Einleitung', 'Methode'].map((name) => [
    `${name}.pdf`,
    pdfSaying(name),
  ]);
  await old.add(1, { files: Object.fromEntries(chapters) });
  await old.add(2, { files: Object.fromEntries([...chapters, ['Diss_ohne_CV.pdf', APPENDIX]]) });
  expect((await move()).rows).toEqual(['imported: importMainFileUnclear', 'published']);
  expect((await filesOf(2))[0]).toBe('Diss_ohne_CV.pdf (main)');
});

test('the old server gets only a few requests at a time', async () => {
  const { old, move } = await moving({ pageSize: 10 });
  for (let number = 0; number < 10; number++) await old.add(number);
  let [open, most] = [0, 0];
  old.before = async () => {
    most = Math.max(most, ++open);
    await sleep(50);
    open--;
  };
  expect((await move({ dryRun: true })).rows).toHaveLength(10);
  expect(most).toBeLessThanOrEqual(4);
});

test('MyCoRe’s derivates give their files and old addresses, and nothing of its own', async () => {
  const { old, move } = await moving();
  const paths = ['mir_derivate_1/tables/Anhang.pdf', 'mir_derivate_2/mueller.pdf'];
  const zip = await zipOf({
    'metadata.xml': Buffer.from('<mycoreobject/>'),
    [paths[0]]: APPENDIX,
    [paths[1]]: THESIS,
  });
  await old.add(1, { files: BOTH, transfer: `${old.url}/servlets/MCRZipServlet/mir_mods_1/1` });
  old.transfers.set(1, zip);
  const stated = paths.map(
    (path) => `ddb:fileID="ifs:/${path.replace('/', ':/')}" ddb:fileDirectory="${path}"`,
  );
  old.records.set(
    1,
    old.records.get(1).replace(/ddb:fileID="file1-(\d)"/g, (_, index) => stated[index]),
  );

  expect((await move()).rows).toEqual(['published']);
  expect(await filesOf(1)).toEqual(['mueller.pdf (main)', 'Anhang.pdf']);
  expect((await movedThesis(1)).record.files.map(({ directory }) => directory)).toEqual([
    '',
    '/tables/',
  ]);
  for (const path of paths)
    expect(await newAddressOf(`/servlets/MCRFileNodeServlet/${path}`, '', '')).toBe(
      `/records/1/files/${path.split('/').at(-1)}`,
    );
});

test('Qucosa’s ZIP may lack the signature that it counts, and no more', async () => {
  const { old, move } = await moving();
  const zip = await zipOf({ 'mueller.pdf': THESIS });
  for (const [number, [folder, count]] of [
    ['qucosa%3A70', 2],
    ['qucosa:71', 3],
    ['other', 2],
  ].entries()) {
    await old.add(number, {
      files: {},
      gives: { zip },
      transfer: `${old.url}/${folder}/${number}`,
    });
    old.records.set(number, old.records.get(number).replace('fileNumber>1', `fileNumber>${count}`));
  }
  const { rows, messages } = await move();
  expect(rows).toEqual(['published', `imported: ${HELD}`, `imported: ${HELD}`]);
  expect(messages.join()).toContain('Not public: 2 theses in the review queue.');
  for (const path of ['/id/qucosa:70', '/api/qucosa%3A70/attachment/ATT-0/'])
    expect(await newAddressOf(path, '', '')).toBe('/records/1');
});

test('a closed thesis may be denied, and one that is also called open access is reported', async () => {
  const { old, move } = await moving();
  for (const number of [1, 2])
    await old.add(number, { sketch: { access: { kind: 'readingRoom' } } });
  old.transfers.set(1, (reply) => reply.writeHead(403).end());
  old.records.set(2, old.records.get(2).replace('>nOA<', '>OA<'));
  expect(await move()).toMatchObject({
    exit: 0,
    rows: [`imported: importFilesRestricted; ${HELD}`, 'published: importAccessUnclear'],
  });
  expect((await movedThesis(2)).record.access.kind).toBe('readingRoom');
});

test('a file that staff’s edit keeps out is reported', async () => {
  const { old, move, librarian } = await moving();
  await old.add(1, { files: BOTH, gives: { 'mueller.pdf': THESIS } });
  await move();
  await edit(librarian, await movedThesis(1), { title: { text: 'Von Hand' } });
  expect((await move({ files: testFolder() })).rows).toEqual(['alreadyThere: importFileLeft']);
});
