import type { Page } from '@playwright/test';
import { expect, test } from './support/fixtures';
import { heading, link } from './support/library';
import { beginRegistration, chooseFiles } from './support/registration';

/** The top of the page, without the demo's banner. */
async function photograph(page: Page, name: string, height: number): Promise<void> {
  await page.setViewportSize({ width: 1200, height });
  await page.getByLabel('Demo', { exact: true }).evaluate((banner) => {
    banner.style.display = 'none';
  });
  await page.evaluate(() => document.fonts.ready);
  await page.screenshot({ path: `docs/images/${name}.png` });
}

const titlePage = (page: Page) => page.getByRole('img', { name: 'Page 1 of the PDF' });

test.use({ demoFlags: '--theses 24' });

test('the pictures of the manual', async ({ demo }) => {
  const librarian = await demo.enterDemo('librarian');
  await librarian.goto('/review');
  await photograph(librarian, 'queue', 1000);

  await librarian.getByRole('table').getByRole('link').first().click();
  await expect(titlePage(librarian)).toBeVisible({ timeout: 60_000 });
  await photograph(librarian, 'review', 850);

  await link(librarian, 'Delivery').click();
  await expect(heading(librarian, 'Delivery')).toBeVisible();
  await photograph(librarian, 'delivery', 838);

  const candidate = await demo.enterDemo('candidate');
  await candidate.goto('/');
  await beginRegistration(candidate);
  const pdf = await candidate.request.get('/demo/sample-thesis.pdf');
  await chooseFiles(candidate, {
    name: 'thesis.pdf',
    mimeType: 'application/pdf',
    buffer: await pdf.body(),
  });
  await expect(titlePage(candidate)).toBeVisible({ timeout: 60_000 });
  await photograph(candidate, 'form', 790);
});
