import { CITATION, openLookupServices } from '../test/lookup-services';
import { expect, test } from './support/fixtures';
import { button, heading, SAMPLES } from './support/library';
import { expectAccessible, expectSaved, field } from './support/registration';

test('once switched on, look-ups give headings and citations, and an outage stops nobody', async ({
  demo,
}) => {
  const services = await openLookupServices();
  try {
    const page = await demo.enterDemo('candidate');
    await page.goto(`/theses/${SAMPLES.ownDraft}/edit?step=content`);
    await page.getByLabel('The thesis is cumulative').check();
    await field(page, 'DOIs of the papers').fill('10.1234/paper\n10.1234/typo\n10.1234/page');
    await expectSaved(page);
    const search = page.getByRole('searchbox', { name: 'Subject headings (GND)' });
    await expect(search.or(button(page, 'Look up the papers'))).toHaveCount(0);

    const admin = await demo.enterDemo('admin');
    await admin.goto('/admin/lookups');
    await admin.getByLabel('Address of the DOI resolver').fill(services.url);
    await admin.getByLabel('Address of lobid-gnd').fill(`${services.url}/gnd`);
    await admin.getByLabel('Look up citations by DOI').check();
    await admin.getByLabel('Search the GND').check();
    await button(admin, 'Save').click();
    await expect(admin.getByRole('status').getByText('Saved')).toBeVisible();

    await page.reload();
    await search.pressSequentially('Salz');
    expect(services.requests).toEqual([]);
    await search.press('Enter');
    const salt = page.getByRole('checkbox', { name: 'Salzhandel <Motiv> 4000002-2' });
    await salt.check();
    await button(page, 'Look up the papers').click();
    await page.getByRole('group', { name: CITATION }).getByRole('checkbox').check();
    await expect(page.getByText('This DOI is not known.')).toBeVisible();
    await expect(page.getByText('holds no citation')).toBeVisible();
    await expectSaved(page);
    await expectAccessible(page);

    services.close();
    await page.reload();
    await expect(salt).toBeChecked();
    await search.fill('Zoll');
    await button(page, 'Search').click();
    await expect(page.getByText('is not available at the moment')).toBeVisible();
    await button(page, 'Continue').click();
    await expect(heading(page, 'What is it about?')).toHaveCount(0);
    await page.goto(`/theses/${SAMPLES.ownDraft}/edit?step=check`);
    await expect(page.getByText(CITATION)).toBeVisible();
    await expect(page.getByText('4000002-2')).toBeVisible();
  } finally {
    services.close();
  }
});
