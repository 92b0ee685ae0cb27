import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { freePort } from '../lib/platform/ports';
import { referenceFile, schemaErrors, SCHEMAS } from '../test/reference';
import { sha256 } from '../test/sha256';
import { parseXml } from '../test/xml';
import { expect, test as base } from './support/fixtures';
import { button, heading, link } from './support/library';
import { startProduction } from './support/production';
import {
  approve,
  beginRegistration,
  chooseFiles,
  chooseSupplements,
  fillInForm,
  goToStep,
  submit,
} from './support/registration';

const THESIS = referenceFile('samples/theses/03.pdf');
const truth = JSON.parse(readFileSync(referenceFile('samples/theses/truth.json'), 'utf8')).find(
  ({ file }) => file === '03.pdf',
);

const test = base.extend({
  async production({}, use) {
    const port = await freePort();
    const { environment, certificate, stop } = await startProduction(port);
    await use({ environment: { ...environment, PORT: String(port) }, certificate });
    await stop();
  },
});

test('a real thesis goes from the form to a valid harvested record, behind Debian’s nginx and on its PostgreSQL', async ({
  production: { environment, certificate },
  openLibrary,
}) => {
  test.setTimeout(300_000);
  const library = await openLibrary('de', environment);
  const page = await library.candidate();
  const id = await beginRegistration(page);
  await chooseFiles(page, THESIS);
  await expect(heading(page, 'Is this right?')).toBeVisible({ timeout: 60_000 });
  await page.getByLabel('Faculty').selectOption('Naturwissenschaftliche Fakultät');
  await page.getByLabel('Search the list').fill('mathematics');
  await page.getByRole('checkbox', { name: '510' }).check();
  await button(page, 'Confirm and continue').click();
  await page.getByRole('radio', { name: 'Open access' }).check();
  await page.getByLabel('CC BY-SA 4.0').check();
  await page.getByRole('checkbox', { name: 'the deposit agreement' }).check();
  await submit(page);
  await approve(await library.staff(), id);
  await library.mailbox.take(page.email, 'approved');

  const curl = async (url) =>
    (
      await promisify(execFile)('curl', ['-sSf', '--cacert', certificate, url], {
        encoding: 'buffer',
        maxBuffer: Infinity,
      })
    ).stdout;
  const oai = `${environment.BASE_URL}/oai`;
  const harvested = await promisify(execFile)(
    'oai_pmh',
    ['-X', 'ListRecords', '--metadataPrefix', 'xMetaDissPlus', oai],
    {
      env: { PATH: process.env.PATH, PERL_LWP_SSL_CA_FILE: certificate },
    },
  );
  const record = /<xMetaDiss:xMetaDiss[^]*<\/xMetaDiss:xMetaDiss>/.exec(harvested.stdout)[0];
  expect(schemaErrors(SCHEMAS.xmetadissplus, [record])).toEqual(['']);
  const xml = parseXml(record);
  expect([xml.texts('dc:title'), xml.texts('pc:surName')[0]]).toEqual([
    [truth.title],
    truth.authorFamily,
  ]);
  expect(sha256(await curl(xml.texts('ddb:transfer')[0]))).toBe(truth.sha256);
  expect(xml.texts('ddb:checksum')).toEqual([truth.sha256]);

  const [responseDate] = parseXml(String(await curl(`${oai}?verb=Identify`))).texts('responseDate');
  expect(Math.abs(Date.parse(responseDate) - Date.now())).toBeLessThan(600_000);
  expect(await library.app.stop()).toMatchObject({ status: 0, stderr: '' });
});

test('behind that nginx, a thesis is delivered when all its bytes have gone out, and no sooner', async ({
  production: { environment, certificate },
  openLibrary,
}) => {
  const library = await openLibrary('de', environment);
  const admin = await library.staff('admin');
  await admin.goto('/admin/delivery');
  await button(admin, 'Issue a password').click();
  const password = await admin.getByRole('status').locator('code').textContent();
  const page = await library.candidate();
  const id = await beginRegistration(page);
  await fillInForm(page);
  await goToStep(page, 'Files');
  await chooseSupplements(page, {
    name: 'data.bin',
    mimeType: 'application/octet-stream',
    buffer: randomBytes(45e6),
  });
  await expect(link(page, 'data.bin')).toBeVisible({ timeout: 60_000 });
  await goToStep(page, 'Check and submit');
  await submit(page);
  await approve(admin, id);

  /** Reads for so many bytes, lingers, and hangs up. */
  const take = async (headers, most = Infinity) => {
    const [response] = await once(
      get(`${environment.BASE_URL}/records/${id}/transfer`, {
        ca: readFileSync(certificate),
        auth: `dnb:${password}`,
        agent: false,
        headers,
      }),
      'response',
    );
    let count = 0;
    for await (const piece of response) {
      if ((count += piece.length) < most) continue;
      // Time enough for a proxy that buffers to take the rest.
      await sleep(2_000);
      break;
    }
    return count;
  };
  const progress = async () => {
    await admin.goto(`/review/${id}`);
    return admin.getByText('Files fetched').textContent();
  };

  await take({ Range: 'bytes=-1' });
  const received = await take({}, 4e6);
  await sleep(500);
  expect(await progress()).toBe('Files fetched: only in part');
  await take({ Range: `bytes=${received}-` });
  await expect.poll(progress).toMatch(/\d\d:\d\d/);
});
