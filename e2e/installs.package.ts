import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test as base } from '@playwright/test';
import { drawSample } from '../test/title-pages/draw';
import project from '../package.json' with { type: 'json' };
import { REFERENCE_FOLDER } from '../test/folders';
import { schemaErrors, SCHEMAS } from '../test/reference';
import { sha256 } from '../test/sha256';
import { unzip } from '../test/zip';
import { Installed } from './support/installed';
import { button } from './support/library';
import { beginRegistration, chooseFiles } from './support/registration';

const NODE_24_BIN = process.env.NODE_24_BIN ?? '/opt/node24/bin';

// Sample data.
const TITLE = 'Schlaf und Erholung nach Herzoperationen';
const TITLE_PAGE = `20b ${TITLE}

14 Inauguraldissertation
12 vorgelegt von
14b Mira Beispiel`;

const test = base.extend({
  async installed({}, use) {
    const installed = await Installed.create();
    await use(installed);
    await installed.remove();
  },
});

test.describe.configure({ mode: 'parallel', timeout: 20 * 60_000 });

// npm builds the last commit in a clone that it removes, so the build cannot depend on its own path.
test('installed from a git URL, it works', async ({ installed, page }) => {
  await installed.install(`git+${pathToFileURL(process.cwd())}`);
  await expectWorking(installed, page);
});

test('installed from a tarball, it works on Node 24', async ({ installed, page }) => {
  const { path } = installed.folder;
  await installed.tool(process.cwd(), 'npm', 'pack', '--pack-destination', path);
  const tarball = join(path, `imprimatur-${project.version}.tgz`);
  await installed.install(tarball);
  console.log(`The tarball has ${(statSync(tarball).size / 1e6).toFixed(1)} MB.`);

  installed.nodeFolder = NODE_24_BIN;
  expect(await installed.tool(path, join(NODE_24_BIN, 'node'), '-v')).toMatch(/^v24\./);
  await expectWorking(installed, page);
});

async function expectWorking(installed, page) {
  expect(installed.downloads).toEqual([]);
  for (const tool of ['prisma', 'typescript', 'esbuild', 'tailwindcss', '@playwright'])
    expect(existsSync(join(installed.modules, tool)), tool).toBe(false);
  const listFiles = () => readdirSync(join(installed.modules, 'imprimatur'), { recursive: true });
  const files = listFiles();
  expect(files.filter((file) => /cache|trace|\.(map|nft\.json|tsx?)$/.test(file))).toEqual([]);

  await expectServing(page, await installed.startDemo('--theses', '2', '--profile', 'de'));
  await expectValidExport(installed);

  const { status, output } = await installed.stop();
  expect(status, output).toBe(0);
  expect(listFiles(), 'it installs and builds nothing').toEqual(files);
}

async function expectServing(page, url) {
  const failures = [];
  page.on('pageerror', (error) => failures.push(error.message));
  page.on('response', (response) => response.status() >= 400 && failures.push(response.url()));

  await page.context().clearCookies();
  await page.goto(url);
  // Only the style sheet names the fonts.
  const loadedFonts = () =>
    [...document.fonts].filter((font) => font.status === 'loaded').map((font) => font.family);
  for (const family of ['Source Sans', 'Source Serif'])
    await expect.poll(async () => String(await page.evaluate(loadedFonts))).toContain(family);
  for (const path of ['/api/health', '/check', '/oai?verb=Identify'])
    expect((await page.request.get(url + path)).status(), path).toBe(200);

  await button(page, 'Candidate').click();
  await beginRegistration(page);
  await expect(button(page, 'Choose the PDF')).toBeEnabled();
  const buffer = Buffer.from(await drawSample({ truth: { language: 'ger' }, layout: TITLE_PAGE }));
  await chooseFiles(page, { name: 'diss.pdf', mimeType: 'application/pdf', buffer });
  await expect(page.getByText(TITLE)).toBeVisible({ timeout: 60_000 });
  await expect(page.getByRole('img', { name: 'Page 1 of the PDF' })).toBeVisible({
    timeout: 60_000,
  });
  expect(failures).toEqual([]);
  await page.goto('about:blank');
}

async function expectValidExport(installed) {
  await installed.run('export', '--format', 'xmetadissplus', '--out', 'out', '--with-files');
  const out = join(installed.project, 'out');
  const packages = readdirSync(out);
  expect(packages).toHaveLength(2);

  for (const name of packages) {
    const { 'manifest-sha256.txt': manifest, ...files } = await unzip(
      readFileSync(join(out, name)),
    );
    expect(Object.keys(files)).toContainEqual(expect.stringMatching(/^content\/.+\.pdf$/));
    expect(String(manifest).trim().split('\n')).toEqual(
      Object.entries(files).map(([path, content]) => `${sha256(content)}  ${path}`),
    );

    writeFileSync(join(out, 'metadata.xml'), files['metadata.xml']);
    await installed.run('check', 'out/metadata.xml', '--profile', 'de');
    if (existsSync(resolve(REFERENCE_FOLDER, 'schemas')))
      expect(schemaErrors(SCHEMAS.xmetadissplus, [files['metadata.xml']])).toEqual(['']);
    else console.log(`${name} was not validated against the schema: there is no reference folder.`);
  }
}
