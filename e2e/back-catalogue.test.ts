import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { samplePdf } from '../lib/demo/sample-pdf';
import { oaiResponse, sampleXml } from '../test/reading';
import { draftRecord } from '../test/records';
import { expect, test } from './support/fixtures';
import { button, link } from './support/library';
import { download, expectAccessible } from './support/registration';

const FACULTY = 'Philosophisch-historische Fakultät';
// More than one step of a bulk edit takes.
const COUNT = 25;

const oldRecord = (number) =>
  sampleXml({
    title: { text: `Altbestand ${number}` },
    // The one that gets approved must not look like a duplicate of the others.
    authors: [{ family: number === 1 ? 'Einzig' : `Verfasser${number}` }],
    doi: `10.5555/old-${number}`,
    dateAccepted: '2010-11-01',
    dateIssued: '2011-05-02',
    grantors: [],
    access: { kind: 'readingRoom', note: number === 2 ? 'Der Verlag hat widersprochen' : '' },
  })
    .replace(/<dc:identifier [^>]*urn:nbn.*\n/, '')
    .replace(
      /<ddb:fileProperties.*\n/,
      '<ddb:fileProperties ddb:fileName="thesis.pdf" ddb:fileID="a"/>\n',
    );

test.use({ demoFlags: '--theses 4 --profile de' });

test('old records are completed in bulk, keep their appendix apart, and count in their own year', async ({
  demo,
}, testInfo) => {
  const file = testInfo.outputPath('old', 'export.xml');
  mkdirSync(dirname(file));
  writeFileSync(join(dirname(file), 'appendix.pdf'), await samplePdf(draftRecord(), 'U'));
  const [first, ...others] = Array.from({ length: COUNT }, (_, index) => oldRecord(index + 1));
  const appendix = '<ddb:fileProperties ddb:fileName="appendix.pdf" ddb:fileID="b"/>';
  const withAppendix = first.replace(/<ddb:fileProperties.*\n/, `$&${appendix}`);
  writeFileSync(file, oaiResponse([withAppendix, ...others]));
  await demo.app.run('import', file, '--files', dirname(file));
  const page = await demo.enterDemo('librarian');
  const list = (name) => page.getByRole('list', { name });

  await test.step('a gap is filled on all pages of the list', async () => {
    await page.goto('/review');
    await page.getByText('Filter and sort').click();
    await page.getByLabel('Missing value').selectOption('No faculty');
    await button(page, 'Apply').click();
    await expect(page).toHaveURL(/lacks=faculty/);
    await link(page, 'Edit all in this list').click();
    await page.getByLabel('New value').selectOption(FACULTY);
    await button(page, 'Show the preview').click();
    await expect(list(`Set to “${FACULTY}”`)).toContainText(`${COUNT}Before: no value`);
    await button(page, `Change ${COUNT} theses`).click();
    await expect(page.getByText(`${COUNT} of ${COUNT} changed.`)).toBeVisible();
    await link(page, 'Back to the list').click();
    await expect(page.getByText('No thesis in this tab matches.')).toBeVisible();
  });

  await test.step('opening files takes a confirmation', async () => {
    await page.goto('/review/edit?state=all');
    await page.getByLabel('What to set').selectOption('Access');
    await page.getByLabel('New value').selectOption('Open access');
    await page.getByLabel('Also replace existing values').check();
    await button(page, 'Show the preview').click();
    await page.getByText('Has a statement that may restrict access.').click();
    await expect(list('Skipped').getByText('Der Verlag hat widersprochen')).toBeVisible();
    const apply = page.getByRole('button', { name: /^Change \d+ theses/ });
    await expect(apply).toBeDisabled();
    await expectAccessible(page);
    await page.getByLabel('I have made sure').check();
    await apply.click();
    await expect(page.getByText(/^(\d+) of \1 changed/)).toBeVisible();
  });

  await test.step('an appendix is not approved as the thesis, unless staff say that it is', async () => {
    await page.goto('/review?q=10.5555/old-1&sort=reference');
    await page.getByRole('table').getByRole('checkbox').first().check();
    await button(page, 'Approve the ticked ones').click();
    await button(page, 'Yes, approve 1').click();
    await expect(page.getByText('names the file “thesis.pdf”, which is missing')).toBeVisible();
    await link(page, 'Altbestand 1').click();
    await expect(page.getByText('Changed in a bulk edit: Access')).toBeVisible();
    await expect(page.getByText('The errors at the top of this page')).toBeVisible();
    await button(page, '“appendix.pdf” is the thesis itself').click();
    await expect(page.getByText('The errors at the top of this page')).toBeHidden();
    await button(page, 'Approve').click();
    await expect(page.getByText(/^Approved as urn/)).toBeVisible();
  });

  await test.step('it counts in its own year', async () => {
    await link(page, 'Overview').click();
    await expect(page.getByText('theses approved')).toHaveText(/^4\D/);
    await expectAccessible(page);
    await page.getByLabel('Period').selectOption('2011');
    await button(page, 'Show').click();
    await expect(page.getByText('One of them was imported.')).toBeVisible();
    await expect(page.getByRole('table', { name: 'By faculty' })).toContainText(`${FACULTY}1`);
    expect(String(await download(page, 'Download these figures as CSV'))).toContain(
      '"2011","By access today","Open access","1","1",""',
    );
  });
});
