import { locales } from '../lib/i18n/locales';
import { sampleXml } from '../test/reading';
import { builtPages } from './support/endpoints';
import { expect, test } from './support/fixtures';
import { button, SAMPLES } from './support/library';
import { linkIn } from './support/mailbox';
import { expectAccessible, expectToFit } from './support/registration';

const { ownApproved, open, embargoed, submitted, ownReturned, withdrawn } = SAMPLES;
const STEPS = ['title', 'person', 'degree', 'content', 'files', 'rights', 'check'];

const VISITS = {
  nobody: [
    '/',
    '/sign-in?error=Verification',
    '/sign-in/confirm',
    '/setup',
    '/about/help',
    '/check',
    '/consent',
    '/verify?code=1',
    '/oai/about',
    '/records',
    `/records/${open}`,
    `/records/${withdrawn}`,
  ],
  candidate: [
    '/theses',
    `/theses/${ownApproved}`,
    `/theses/${ownApproved}/receipt`,
    ...STEPS.map((step) => `/theses/${ownReturned}/edit?step=${step}`),
    '/account',
  ],
  admin: [
    '/review?state=all',
    `/review/${submitted[0]}`,
    `/review/${embargoed}`,
    `/theses/${submitted[0]}/edit?step=administration`,
    '/review/new',
    '/review/identifiers',
    '/review/import',
    '/review/import/1',
    '/review/delivery',
    '/review/overview',
    '/review/edit',
    '/admin',
    '/admin/people',
    '/admin/conditions',
    '/admin/texts',
    '/admin/mails',
    '/admin/mails/returned',
    '/admin/appearance',
    '/admin/delivery',
    '/admin/lookups',
    '/admin/files',
    '/admin/tasks',
  ],
};

test('every page passes axe in both colour schemes, and fits 360 pixels in every language', async ({
  demo,
}) => {
  test.slow();
  const paths = Object.values(VISITS).flatMap((all) => all.map((path) => path.split('?')[0]));
  const isVisited = (page) =>
    paths.some((path) => path.match(`^${page.replace(/\[\w+\]/, '\\w+')}$`));
  // That one only redirects.
  expect(builtPages().filter((page) => !isVisited(page))).toEqual(['/[...path]']);

  const admin = await demo.enterDemo('admin');
  const oldRecord = { headers: { 'Content-Type': 'application/xml' }, data: sampleXml() };
  await admin.request.post('/api/import', oldRecord);
  await admin.goto('/admin/texts');
  const help = admin.locator('section').filter({ hasText: /^Help/ });
  await help.getByLabel('Text (English)').fill('Ask us.');
  await button(admin, 'Save').click();
  await expect(admin.getByText('Saved.')).toBeVisible();

  const { stdout: signInLink } = await demo.app.run('sign-in-link', 'new@example.org');

  for (const [role, visits] of Object.entries(VISITS)) {
    const options = { viewport: { width: 360, height: 740 } };
    const page = await (role === 'nobody' ? demo.visitor(options) : demo.enterDemo(role, options));
    const visit = async (path) => {
      expect(
        (await page.goto(path === '/sign-in/confirm' ? signInLink.trim() : path)).status(),
      ).toBe(200);
      expect(new URL(page.url()).pathname).toBe(path.split('?')[0]);
      await expect(page.locator('fieldset:disabled')).toHaveCount(0);
      await page.evaluate(() => {
        for (const details of document.querySelectorAll('details')) details.open = true;
        return document.fonts.ready;
      });
      await expect(page.locator('details[open] > div:empty')).toHaveCount(0);
    };

    for (const locale of locales) {
      await page.context().addCookies([{ name: 'locale', value: locale, url: demo.app.url }]);
      for (const path of visits) {
        await test.step(`${path} (${locale})`, async () => {
          await visit(path);
          await expect(page.locator('html')).toHaveAttribute('lang', locale);
          if (locale !== 'en') return expectToFit(page);
          await page.emulateMedia({ colorScheme: 'dark' });
          // The schemes differ in nothing but colours.
          await expectAccessible(page, { runOnly: ['color-contrast', 'link-in-text-block'] });
          await page.emulateMedia({ colorScheme: 'light' });
          await expectAccessible(page);
        });
      }
    }
  }
});

test('the set-up page passes axe with its errors showing, and fits 360 pixels', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(linkIn((await app.start()).split('link:')[1]));
  await button(page, 'Finish the set-up').click();
  await expect(page.getByText('things to put right')).toBeVisible();
  await expectAccessible(page);
});
