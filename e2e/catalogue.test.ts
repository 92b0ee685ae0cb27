import { expect, test } from './support/fixtures';
import { button, heading, link } from './support/library';
import { expectAccessible } from './support/registration';

test('a visitor browses without a script, and another copies a citation', async ({ demo }) => {
  const page = await demo.visitor({
    javaScriptEnabled: false,
    viewport: { width: 360, height: 740 },
  });
  await page.goto('/records?q=&page=1');
  await expect(heading(page, '4 theses')).toBeVisible();
  await page.getByText('Filter', { exact: true }).click();
  await link(page, 'English 2').click();
  await page.getByRole('searchbox').fill('invented');
  await button(page, 'Search').click();
  await link(page, 'Oldest').click();
  await expect(page).toHaveURL('/records?q=invented&language=eng&sort=oldest');
  await expect(page.getByRole('heading', { level: 3 })).toHaveText([/^Meltwater/, /^Sleep/]);
  await expect(page.locator('mark')).toHaveText(['invented', 'invented']);

  const reader = await demo.visitor({ permissions: ['clipboard-read', 'clipboard-write'] });
  await reader.goto(page.url());
  await expectAccessible(reader);
  await link(reader, 'Open access 1').click();
  const feed = await reader.request.get(
    await link(reader, 'Feed of new theses').getAttribute('href'),
  );
  expect((await feed.text()).match(/<entry>/g)).toHaveLength(1);
  await link(reader, 'Remove the filter “English”').click();
  await reader.getByRole('link', { name: 'Meltwater' }).click();
  await expect(link(reader, 'Erika Mustermann')).toBeVisible();
  const picture = reader.getByRole('img', { name: 'Title page' });
  await expect(picture).toHaveJSProperty('naturalHeight', 1_200);
  await button(reader, 'Copy the citation').click();
  await expect(reader.getByText('Copied')).toBeVisible();
  expect(await reader.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^Beispiel, Luca \(\d{4}\)\. Meltwater/,
  );
  await expectAccessible(reader);
});
