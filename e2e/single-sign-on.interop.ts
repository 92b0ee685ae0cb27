import { test as base, expect } from './support/fixtures';
import { openIdentityProvider } from './support/identity-provider';
import { button, heading } from './support/library';

const test = base.extend({
  async openProvider({}, use) {
    const opened = [];
    await use(async (habits) => opened[opened.push(await openIdentityProvider(habits)) - 1]);
    for (const provider of opened) provider.close();
  },
});

const EDU_ID_SCOPE = 'https://eduid.ch/scope/userinfo.read';
const ENTITLEMENT = 'urn:mace:example.org:theses:librarian';
const email = 'lea@example.org';
const lea = { sub: '1', email, email_verified: true };

/** Each provider's habits, the settings of its recipe in docs/operators/sign-on.md, and its claims for a librarian. */
const PROVIDERS = {
  'Switch edu-ID': {
    habits: { scopes: { [EDU_ID_SCOPE]: ['eduPersonEntitlement'] } },
    settings: {
      OIDC_SCOPE: `openid email ${EDU_ID_SCOPE}`,
      OIDC_ROLES_CLAIM: 'eduPersonEntitlement',
      OIDC_LIBRARIAN_VALUE: ENTITLEMENT,
    },
    claims: { ...lea, eduPersonEntitlement: [ENTITLEMENT] },
  },
  Shibboleth: {
    habits: { scopes: { profile: ['eduPersonEntitlement'] } },
    settings: {
      OIDC_TRUST_EMAIL: 'true',
      OIDC_ROLES_CLAIM: 'eduPersonEntitlement',
      OIDC_LIBRARIAN_VALUE: ENTITLEMENT,
    },
    claims: {
      sub: '1',
      email,
      eduPersonEntitlement: `urn:mace:dir:entitlement:common-lib-terms ${ENTITLEMENT}`,
    },
  },
  Keycloak: {
    settings: { OIDC_ROLES_CLAIM: 'realm_access.roles' },
    claims: {
      ...lea,
      idToken: { ...lea, realm_access: { roles: ['offline_access', 'librarian'] } },
    },
  },
  Entra: {
    settings: { OIDC_ROLES_CLAIM: 'roles' },
    claims: { sub: '1', email, idToken: { email, xms_edov: true, roles: ['librarian'] } },
  },
  'a provider that takes the secret only in the body': {
    habits: { method: 'client_secret_post' },
    settings: { OIDC_ROLES_CLAIM: 'roles' },
    claims: { ...lea, roles: ['librarian'] },
  },
};

async function signOn(library, provider, claims) {
  const page = await library.visitor();
  await page.goto('/');
  await provider.signOn(page, claims);
  return page;
}

async function restartWith({ app }, settings) {
  await app.stop();
  Object.assign(app.environment, settings);
  await app.start();
}

for (const [name, { habits, settings, claims }] of Object.entries(PROVIDERS)) {
  test(`a librarian signs on as through ${name}`, async ({ openLibrary, openProvider }) => {
    const provider = await openProvider(habits);
    const library = await openLibrary('ch', { ...provider.environment, ...settings });
    provider.register(library.app.url);
    await expect(heading(await signOn(library, provider, claims), 'Review')).toBeVisible();
  });
}

test('the same subject at another issuer is another person', async ({
  openLibrary,
  openProvider,
}) => {
  const [first, second] = [await openProvider(), await openProvider()];
  const library = await openLibrary('ch', first.environment);
  for (const provider of [first, second]) provider.register(library.app.url);
  await expect(button(await signOn(library, first, lea), 'Sign out')).toBeVisible();

  await restartWith(library, second.environment);
  const stranger = await signOn(library, second, { ...lea, email: 'max@example.org' });
  await expect(button(stranger, 'Sign out')).toBeVisible();
  await stranger.goto('/account');
  await expect(stranger.getByText('max@example.org')).toBeVisible();
});

test('the log gives each refusal’s cause, and no address', async ({
  openLibrary,
  openProvider,
}) => {
  const provider = await openProvider();
  const library = await openLibrary('ch', provider.environment);
  provider.register(library.app.url);
  const logOf = async (claims, settings) => {
    if (settings) await restartWith(library, settings);
    await expect(await signOn(library, provider, claims)).toHaveURL(/error=/);
    const { stderr } = await library.app.stop();
    expect(stderr).not.toContain(email);
    return stderr;
  };

  expect.soft(await logOf({ sub: '1', email })).toContain('neither email_verified nor xms_edov');
  expect.soft(await logOf(undefined, {})).toContain('"providerError":"access_denied"');
  expect
    .soft(await logOf(lea, { OIDC_CLIENT_SECRET: 'old' }))
    .toContain('"providerError":"invalid_client"');
  const { OIDC_ISSUER } = provider.environment;
  const alias = OIDC_ISSUER.replace('127.0.0.1', 'localhost');
  expect
    .soft(await logOf(lea, { OIDC_ISSUER: alias }))
    .toContain(`"issuerInDiscovery":"${OIDC_ISSUER}"`);
  provider.close();
  expect.soft(await logOf(lea, { OIDC_ISSUER })).toContain('ECONNREFUSED');
});
