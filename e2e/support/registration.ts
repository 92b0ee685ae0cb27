import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { samplePdf } from '../../lib/demo/sample-pdf';
import { draftRecord } from '../../test/records';
import { button, heading, link } from './library';

export const PDF = {
  name: 'Prüfung 4:2 #1 (neu).pdf',
  mimeType: 'application/pdf',
  buffer: Buffer.from(await samplePdf(draftRecord(), 'Testuniversität')),
};

export const field = (page, name) =>
  page.getByRole('textbox', { name: new RegExp(`^${name}( \\(optional\\))?$`) });
export const expectSaved = (page) => expect(page.getByText('All changes saved')).toBeVisible();

export async function goToStep(page, name) {
  const step = page.getByRole('navigation', { name: 'Steps' }).getByRole('link', { name });
  await step.click();
  await expect(step).toHaveAttribute('aria-current', 'step');
}

export async function chooseFiles(page, files, within = page) {
  // Playwright would set them on a disabled input too, before the form's script listens.
  const input = within.locator('input[type=file]').first();
  await expect(input).toBeEnabled();
  await input.setInputFiles(files);
}

export const chooseSupplements = (page, files) =>
  chooseFiles(page, files, page.getByRole('group', { name: 'Supplements' }));

/** No accessibility violation, and no sideways scrolling. `options` are axe's. */
export async function expectAccessible(page, options = {}) {
  // After a step within the app, the title can arrive later than the page.
  await expect(page).toHaveTitle(/./);
  // The legacy mode opens no second page, and differs only for frames of other origins.
  const { violations } = await new AxeBuilder({ page }).options(options).setLegacyMode().analyze();
  expect
    .soft(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(' ')}`))
    .toEqual([]);
  await expectToFit(page);
}

export async function expectToFit(page) {
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect.soft(overflow, `${page.url()} scrolls sideways`).toBeLessThanOrEqual(0);
}

/** Returns the new thesis's id. */
export async function beginRegistration(page) {
  await button(page, 'Register a thesis').click();
  await expect(heading(page, 'What is your thesis called?')).toBeVisible();
  return /theses\/(\d+)/.exec(page.url())[1];
}

/** Goes through the form up to the check. `onEachStep` runs before a step is left. */
export async function fillInForm(
  page,
  { title = 'Gletscher im Wandel', embargoUntil, onEachStep } = {},
) {
  const proceed = async () => {
    await onEachStep?.(page);
    await button(page, 'Continue').click();
  };
  await field(page, 'Title').fill(title);
  await page.getByLabel('Language of the thesis').selectOption('German');
  await button(page, 'Add a translated title').click();
  await field(page, 'Translated title').fill('Changing glaciers');
  await page.getByLabel('Language of the translation').selectOption('English');
  await proceed();

  await field(page, 'Given names').fill('Zoë');
  await field(page, 'Family name').fill('Muster');
  await field(page, 'ORCID iD').fill('https://orcid.org/0000-0002-1825-0097');
  await proceed();

  await page.getByLabel('Faculty').selectOption('Naturwissenschaftliche Fakultät');
  await page.getByLabel('When did you defend').fill('3. Juli 2025');
  await expect(page.getByText('Read as 3 July 2025')).toBeVisible();
  await field(page, 'Given names').first().fill('Erika');
  await field(page, 'Family name').first().fill('Mustermann');
  await proceed();

  await field(page, 'Text of the abstract').fill('Eis schmilzt.\n\nWasser fliesst.');
  await field(page, 'Keywords').fill('Eis; Klima');
  await page.getByLabel('Search the list').fill('Glaziologie');
  await page.getByRole('checkbox', { name: '550 Earth sciences' }).check();
  await proceed();

  await expect(heading(page, 'Your files')).toBeVisible();
  await chooseFiles(page, PDF);
  // The file is inspected first, by a process that a busy machine is slow to start.
  await expect(link(page, PDF.name)).toBeVisible({ timeout: 60_000 });
  await proceed();

  await page
    .getByRole('radio', { name: embargoUntil ? 'Embargoed until a date' : 'Open access' })
    .check();
  if (embargoUntil) await page.getByLabel('Last day of the embargo').fill(embargoUntil);
  await page.getByLabel('CC BY 4.0').check();
  await page.getByRole('checkbox', { name: 'the deposit agreement' }).check();
  await proceed();
  await expect(heading(page, 'Check your answers')).toBeVisible();
  await onEachStep?.(page);
}

export async function submit(page) {
  await button(page, 'Submit to the library').click();
  await expect(heading(page, 'The library has received your thesis')).toBeVisible();
}

export async function register(page, options) {
  const id = await beginRegistration(page);
  await fillInForm(page, options);
  await submit(page);
  return id;
}

export async function approve(page, id) {
  if (id) await page.goto(`/review/${id}`);
  await button(page, 'Approve').click();
  await expect(page.getByRole('heading', { name: 'Approved as urn:nbn:' })).toBeVisible();
}

/** `control` is a link's name, or a locator. */
export async function download(page, control) {
  const started = page.waitForEvent('download');
  await (typeof control === 'string' ? link(page, control) : control).click();
  return readFile(await (await started).path());
}
