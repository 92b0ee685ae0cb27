import { randomBytes } from 'node:crypto';
import { truncateSync, writeFileSync } from 'node:fs';
import { sha256 } from '../test/sha256';
import { expect, test } from './support/fixtures';
import { button, link } from './support/library';
import { beginRegistration, chooseSupplements, goToStep, PDF } from './support/registration';

const textFile = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

async function atFiles(library) {
  const page = await library.candidate();
  await beginRegistration(page);
  await goToStep(page, 'Files');
  return page;
}

test('an upload that was cut off goes on from where it stopped, even after a reload', async ({
  library,
}, testInfo) => {
  const content = Buffer.concat([PDF.buffer, randomBytes(27e6)]);
  const path = testInfo.outputPath('large.pdf');
  writeFileSync(path, content);
  const page = await atFiles(library);
  const offsetOf = (request) => Number(request.headers()['upload-offset'] ?? 0);

  await page.route('**/api/uploads/*', (route) =>
    offsetOf(route.request()) > 0 ? route.abort() : route.continue(),
  );
  const cut = page.waitForEvent('requestfailed', (request) => offsetOf(request) > 0);
  await chooseSupplements(page, path);
  const reached = offsetOf(await cut);
  await expect(page.getByRole('progressbar', { name: 'large.pdf' })).toBeVisible();
  page.once('dialog', (dialog) => dialog.accept());
  await page.reload();
  await page.unrouteAll();

  const offsets = [];
  page.on('request', (request) => request.method() === 'PATCH' && offsets.push(offsetOf(request)));
  await expect(button(page, 'Choose files')).toBeEnabled();
  await chooseSupplements(page, path);
  const stored = await page.request.get(await link(page, 'large.pdf').getAttribute('href'));
  expect(offsets).toEqual([reached]);
  expect(sha256(await stored.body())).toBe(sha256(content));
});

test('an oversize file is refused before it is sent', async ({ library }, testInfo) => {
  const path = testInfo.outputPath('huge.pdf');
  writeFileSync(path, '');
  truncateSync(path, 50e6 + 1);
  const page = await atFiles(library);
  const methods = [];
  page.on(
    'request',
    (request) => request.url().includes('/api/uploads') && methods.push(request.method()),
  );
  await chooseSupplements(page, path);
  await expect(page.getByText('A file can have up to 50 MB')).toBeVisible();
  expect(methods).toEqual(['POST']);
});

test('files are refused with their reason, ordered, removed and put back', async ({ library }) => {
  const page = await atFiles(library);
  await chooseSupplements(page, [
    textFile('a.txt', 'a'),
    textFile('empty.txt', ''),
    textFile('word.pdf', 'text'),
    PDF,
  ]);
  await expect(page.getByText('This file is empty')).toBeVisible();
  await expect(page.getByText('is named like a PDF but is not one')).toBeVisible();

  const listed = page.getByRole('list', { name: 'Supplements' }).getByRole('link');
  await button(page, `Move up: ${PDF.name}`).click();
  await expect(listed).toHaveText([PDF.name, 'a.txt']);
  await expect(button(page, `Move down: ${PDF.name}`)).toBeFocused();
  await button(page, 'Remove: a.txt').click();
  await expect(listed).toHaveText([PDF.name]);
  await button(page, 'Put it back').click();
  await expect(listed).toHaveText([PDF.name, 'a.txt']);
  await page.getByRole('checkbox', { name: 'Not public' }).first().click();
  await expect(page.getByText('It does not go to the national library.')).toBeVisible();
  await page.reload();
  await expect(listed).toHaveText([PDF.name, 'a.txt']);
  await expect(button(page, 'Choose the PDF')).toBeVisible();
});

test('an uploaded web page is downloaded, never shown', async ({ library }) => {
  const page = await atFiles(library);
  await chooseSupplements(page, textFile('page.html', '<script>alert(1)</script>'));
  const response = await page.request.get(await link(page, 'page.html').getAttribute('href'));
  expect(response.headers()).toMatchObject({
    'content-disposition': expect.stringMatching(/^attachment;/),
    'x-content-type-options': 'nosniff',
  });
});

test('an upload outlasts a failing server, and a proxy that gives up on the scan', async ({
  library,
}) => {
  const page = await atFiles(library);
  const methods = [];
  await page.route('**/api/uploads{,/*}', (route) => {
    const method = route.request().method();
    const isFirst = !methods.includes(method);
    methods.push(method);
    return isFirst && method !== 'POST'
      ? route.fulfill({ status: 500, body: '{"code":"unexpected"}' })
      : route.continue();
  });
  await page.route(
    (url) => url.pathname.endsWith('/edit'),
    async (route) =>
      route.fulfill({
        status: 504,
        response: await route.fetch(),
        body: 'Gateway Time-out',
        contentType: 'text/html',
      }),
    { times: 1 },
  );
  await chooseSupplements(page, textFile('a.txt', 'a'));
  await expect(page.getByRole('list', { name: 'Supplements' }).getByRole('link')).toHaveText([
    'a.txt',
  ]);
  expect(methods).toEqual(['POST', 'PATCH', 'HEAD', 'HEAD', 'PATCH']);
});

test('a download that is broken off is no error', async ({ openLibrary }) => {
  const library = await openLibrary('de');
  const page = await atFiles(library);
  await chooseSupplements(page, { ...textFile('large.bin', ''), buffer: randomBytes(20e6) });
  const url = library.app.url + (await link(page, 'large.bin').getAttribute('href'));
  const Cookie = (await page.context().cookies())
    .map(({ name, value }) => `${name}=${value}`)
    .join('; ');
  for (let count = 0; count < 10; count++) {
    const reader = (await fetch(url, { headers: { Cookie } })).body.getReader();
    for (let pieces = 0; pieces < count; pieces++) await reader.read();
    await reader.cancel();
  }
  expect(await library.app.stop()).toMatchObject({ stderr: '' });
});
