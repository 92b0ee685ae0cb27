import { openCluster } from '../lib/platform/postgres/cluster';
import { query } from '../test/query';
import { openDatacite, openUrnService } from '../test/registration-services';
import { expect, test } from './support/fixtures';
import { button, heading, link } from './support/library';
import {
  approve,
  beginRegistration,
  expectAccessible,
  fillInForm,
  register,
  submit,
} from './support/registration';

let datacite, dnb, environment;
test.beforeEach(async () => {
  [datacite, dnb] = [await openDatacite(), await openUrnService('urn:nbn:ch:test')];
  environment = { ...datacite.environment, ...dnb.environment };
});
test.afterEach(() => [datacite, dnb].forEach(({ close }) => close()));

/** The work is done in the background, and no page follows it by itself. */
const expectOnReload = (page, locator, count) =>
  expect(async () => {
    await page.reload();
    expect(await locator.count()).toBe(count);
  }).toPass();

test('identifiers are reserved and registered, a wrong password is told, and a new address waits for an admin', async ({
  openLibrary,
}) => {
  const library = await openLibrary('ch', environment);
  const page = await library.candidate();
  const id = await beginRegistration(page);
  const doi = `10.5555/imp-${id}`;
  await link(page, 'Must you print a URN or DOI in your thesis?').click();
  await button(page, 'Reserve the identifiers').click();
  await expect(page.getByText(doi, { exact: true })).toBeVisible();
  const urn = await page.getByText(/^urn:nbn:ch:test-/).innerText();
  await page.goto(`/theses/${id}/edit`);
  await fillInForm(page);
  await submit(page);

  const { password } = dnb;
  dnb.password = 'changed';
  const admin = await library.staff('admin');
  await approve(admin, id);
  await expect(heading(admin, `Approved as ${urn}`)).toBeVisible();
  const states = (name) => admin.locator('#identifiers').getByText(name, { exact: true });
  await expectOnReload(admin, states(/^(Registered|Refused)$/), 2);
  expect(datacite.dois.get(doi).state).toBe('findable');

  await admin.goto('/review');
  await link(admin, 'One URN, DOI or handle needs your attention').click();
  await button(admin, 'Test connection').first().click();
  await expect(admin.getByText('Password accepted')).toBeVisible();
  await button(admin, 'Test connection').last().click();
  await expect(admin.getByRole('alert').getByText('did not accept the user name')).toBeVisible();
  await expectAccessible(admin);
  dnb.password = password;
  await button(admin, 'Try all again').click();
  await expect.poll(() => dnb.urns.get(urn)?.urls).toEqual([`${library.app.url}/records/${id}`]);

  await library.app.stop();
  const moved = library.app.url.replace('localhost', '127.0.0.1');
  library.app.environment.BASE_URL = moved;
  await library.app.start();
  library.staffSessions = {};
  const adminThere = await library.staff('admin');
  await adminThere.goto('/review');
  await link(adminThere, 'Registration of URNs and DOIs is paused').click();
  await expect(button(adminThere, 'Resume registration')).toBeVisible();
  // A harvest has the offers rewritten at once.
  await adminThere.request.get('/oai?verb=ListIdentifiers&metadataPrefix=oai_dc');
  expect(datacite.dois.get(doi).url).toBe(`${library.app.url}/records/${id}`);
  await button(adminThere, 'Resume registration').click();
  await expect.poll(() => datacite.dois.get(doi).url).toBe(`${moved}/records/${id}`);
});

test('a kill in the middle of both calls loses nothing, and registers nothing twice', async ({
  openLibrary,
}) => {
  const library = await openLibrary('ch', environment);
  const { app } = library;
  const id = await register(await library.candidate());
  // Each service does what it is asked, and never answers.
  for (const { mishaps } of [datacite, dnb]) mishaps.push((_, carryOut) => void carryOut());
  const page = await library.staff();
  await approve(page, id);
  await expect.poll(() => [datacite.dois.size, dnb.urns.size]).toEqual([1, 1]);

  await app.stop('SIGKILL');
  await app.start();
  // Spares the wait until the dead worker's claims run out.
  const claimed = await query(
    await (await openCluster(app.dataDir)).url(),
    `UPDATE pgboss.job SET started_on = started_on - interval '1 hour'
     WHERE state = 'active' AND name IN ('task-doi', 'task-urn') RETURNING name`,
  );
  expect(claimed).toHaveLength(2);

  const registered = page.locator('#identifiers').getByText('Registered', { exact: true });
  await expectOnReload(page, registered, 2);
  expect([...datacite.dois.values()]).toMatchObject([{ state: 'findable' }]);
  expect(dnb.writes()).toHaveLength(1);
});

test('the demo uses no account that it finds in the environment', async ({ app }) => {
  Object.assign(app.environment, environment);
  await app.start('demo', '--theses', '1');
  const headers = { cookie: await app.enterDemo('admin') };
  const html = await (await fetch(`${app.url}/review/identifiers`, { headers })).text();
  expect(html.match(/>Off\. /g)).toHaveLength(2);
  expect([datacite.requests, dnb.requests]).toEqual([[], []]);
});
