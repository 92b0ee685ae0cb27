import { openCluster } from '../lib/platform/postgres/cluster';
import { query } from '../test/query';
import { expect, test } from './support/fixtures';
import { button, heading } from './support/library';

test('while the database fails, a page says so in the reader’s language and can be tried again', async ({
  openLibrary,
}) => {
  const library = await openLibrary('de');
  const database = await (await openCluster(library.app.dataDir)).url();
  const page = await library.visitor({ locale: 'fr-CH' });

  await query(database, 'ALTER SCHEMA public RENAME TO away');
  expect((await page.goto('/records')).status()).toBe(500);
  await expect(button(page, 'Réessayer')).toBeVisible();

  await query(database, 'ALTER SCHEMA away RENAME TO public');
  await button(page, 'Réessayer').click();
  await expect(heading(page, 'Thèses publiées')).toBeVisible();
});
