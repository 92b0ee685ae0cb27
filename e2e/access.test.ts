import { REDEEM_PATH } from '../lib/accounts/sign-in-link';
import { expect, test } from './support/fixtures';
import { button, heading, link } from './support/library';
import { approve, beginRegistration, fillInForm, PDF, submit } from './support/registration';

test('a sign-in link survives a mail scanner, works once, and leads to the page that was asked for', async ({
  library,
}) => {
  const page = await library.visitor();
  await page.goto('/theses');
  const address = await library.requestLink(page, 'scanned@example.org');
  for (let fetches = 0; fetches < 2; fetches++) expect((await fetch(address)).status).toBe(200);

  await library.useLink(page, address);
  await expect(heading(page, 'My theses')).toBeVisible();
  await page.goto(address);
  await expect(heading(page, 'My theses')).toBeVisible();

  await button(page, 'Sign out').click();
  await expect(heading(page, 'Register your thesis')).toBeVisible();

  const redeemed = await page.request.get(REDEEM_PATH + new URL(address).search);
  expect(redeemed.url()).toContain('error=Verification');
  await page.goto(address);
  await expect(page.getByText('This link no longer works')).toBeVisible();
  expect(await library.requestLink(page, 'scanned@example.org')).toContain('callbackUrl=%2Ftheses');
});

test('the mail is in the browser’s language, and its link ignores the host that was asked', async ({
  library,
}) => {
  const page = await library.visitor({ locale: 'de-CH' });
  await page.goto(library.app.url.replace('localhost', '127.0.0.1'));
  await page.getByLabel('Ihre E-Mail-Adresse').fill(' Deutsch@Example.org ');
  await button(page, 'Link senden').click();
  const mail = await library.mailbox.take('deutsch@example.org');
  expect(mail.subject).toBe('Ihr Anmeldelink: Testbibliothek');
  expect(mail.text).toContain(`${library.app.url}/sign-in/confirm?`);
});

test('asking for a link can fail in three ways, each with its own message', async ({ library }) => {
  const page = await library.visitor();
  const ask = async (email, message) => {
    await page.goto('/sign-in');
    await page.getByLabel('Your e-mail address').fill(email);
    await button(page, 'Send me a link').click();
    await expect(page.getByText(message)).toBeVisible();
  };
  await ask('not an address', 'Enter an e-mail address like');
  await expect(page.getByLabel('Your e-mail address')).toHaveValue('not an address');
  await ask('refused@example.org', 'The mail could not be sent');
  for (let count = 0; count < 5; count++) await ask('eager@example.org', 'We have sent a link');
  await ask('eager@example.org', 'at most 5 sign-in links');
  expect(library.mailbox.to('eager@example.org')).toHaveLength(5);
});

test('strangers get nothing of a draft, and no file of an embargoed thesis', async ({
  library,
}) => {
  const owner = await library.candidate();
  const id = await beginRegistration(owner);
  await fillInForm(owner, { title: 'Geheimes Patent', embargoUntil: '31.12.2099' });
  const file = await link(owner, PDF.name).getAttribute('href');
  const [stranger, nobody] = [await library.candidate(), await library.visitor()];
  const statuses = (path) =>
    Promise.all(
      [stranger, nobody].map(async ({ request }) =>
        (await request.get(path, { maxRedirects: 0 })).status(),
      ),
    );

  expect(await statuses(`/theses/${id}/edit`)).toEqual([404, 307]);
  expect(await statuses(file)).toEqual([404, 401]);
  expect(await statuses(`/records/${id}`)).toEqual([404, 404]);
  expect(await statuses(`/records/${id}/transfer`)).toEqual([404, 404]);

  await submit(owner);
  await approve(await library.staff(), id);
  expect(await statuses(file)).toEqual([403, 401]);
  expect(await statuses(`/api/theses/${id}/formats/marcxml`)).toEqual([403, 401]);
  expect(await statuses(`/api/theses/${id}/package`)).toEqual([403, 401]);
  expect(await statuses(`/records/${id}/transfer`)).toEqual([401, 401]);
  expect(await statuses(`/records/${id}/files/Prufung-4-2-1-neu.pdf`)).toEqual([401, 401]);
  await nobody.goto(`/records/${id}`);
  await expect(
    nobody.getByText('under embargo up to and including 31 December 2099'),
  ).toBeVisible();
  expect(await nobody.content()).not.toMatch(/Prufung|Prüfung 4|\/transfer/);
});

test('outside the demo there are no role buttons, and no routes behind them', async ({
  library,
}) => {
  const page = await library.visitor();
  await page.goto('/');
  await expect(button(page, 'Admin')).toHaveCount(0);
  expect((await page.request.post('/demo/admin', { maxRedirects: 0 })).status()).toBe(404);
});
