import { test as base, expect } from './support/fixtures';
import { openIdentityProvider } from './support/identity-provider';
import { button, heading, link } from './support/library';
import { beginRegistration } from './support/registration';

const test = base.extend({
  async provider({}, use) {
    const provider = await openIdentityProvider();
    await use(provider);
    provider.close();
  },
});

test('single sign-on links only a verified address, and takes the role from a claim', async ({
  openLibrary,
  provider,
}) => {
  const library = await openLibrary('ch', {
    ...provider.environment,
    OIDC_NAME: 'Campus ID',
    OIDC_ROLES_CLAIM: 'realm_access.roles',
  });
  provider.register(library.app.url);
  const signIn = async (claims, path) => {
    provider.expect(claims);
    const page = await library.visitor();
    await page.goto(path);
    await button(page, 'Sign in with Campus ID').click();
    return page;
  };
  const form = `/theses/${await beginRegistration(await library.candidate('zoe@example.org'))}/edit`;

  const cancelled = await signIn(undefined, form);
  await expect(cancelled.getByText('Signing in did not work')).toBeVisible();
  expect(await library.requestLink(cancelled, 'zoe@example.org')).toContain(
    encodeURIComponent(form),
  );

  const pretender = await signIn(
    { sub: 'p', email: 'zoe@example.org', email_verified: false },
    form,
  );
  await expect(pretender.getByText('has not verified your e-mail address')).toBeVisible();
  await pretender.goto(form);
  await expect(heading(pretender, 'Sign in')).toBeVisible();

  const zoe = await signIn({ sub: 'z', email: 'Zoe@Example.org', email_verified: true }, form);
  await expect(heading(zoe, 'What is your thesis called?')).toBeVisible();
  await expect(link(zoe, 'Review')).toHaveCount(0);

  const lea = { sub: 'l', email: 'lea@example.org', email_verified: true };
  const librarian = await signIn({ ...lea, realm_access: { roles: ['librarian'] } }, '/');
  await expect(heading(librarian, 'Review')).toBeVisible();

  // Her address has changed at the provider, and her role has gone.
  const later = await signIn({ ...lea, email: 'lea.neu@example.org' }, '/account');
  await expect(later.getByText('lea@example.org')).toBeVisible();
  expect((await librarian.reload()).status()).toBe(404);
});
