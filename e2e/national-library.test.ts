import { sha256 } from '../test/sha256';
import { parseXml } from '../test/xml';
import { unzip } from '../test/zip';
import { expect, test } from './support/fixtures';
import { button, heading, link } from './support/library';
import { chooseSupplements, expectAccessible, field } from './support/registration';

// The demo has six approved theses here: the fourth is embargoed, the sixth for the reading room.
test.use({ demoFlags: '--theses 6 --profile de' });

async function harvestRecords(app, headers) {
  const response = await fetch(`${app.url}/oai`, {
    method: 'POST',
    headers,
    body: new URLSearchParams({ verb: 'ListRecords', metadataPrefix: 'xMetaDissPlus' }),
  });
  expect(response.headers.get('content-encoding')).toBe('gzip');
  return (await response.text())
    .match(/<xMetaDiss:xMetaDiss.*?<\/xMetaDiss:xMetaDiss>/gs)
    .map(parseXml);
}

test('the national library harvests and fetches everything, and staff see that it arrived', async ({
  demo,
}) => {
  const { app } = demo;
  const page = await demo.enterDemo('admin');
  await page.goto('/');
  await link(page, 'Delivery').click();
  await expect(page.getByText('Held back', { exact: true })).toHaveCount(2);
  await expectAccessible(page);
  expect(await harvestRecords(app)).toHaveLength(4);
  const identify = (options) => fetch(`${app.url}/oai?verb=Identify`, options);
  const plain = await identify({ headers: { 'Accept-Encoding': 'gzip;q=0' } });
  expect(plain.headers.get('content-encoding')).toBeNull();
  expect(await plain.text()).toContain('<protocolVersion>2.0<');
  expect((await identify({ method: 'HEAD' })).status).toBe(200);
  expect((await identify({ method: 'PUT' })).status).toBe(405);
  expect((await identify({ method: 'POST', body: 'a'.repeat(20_000) })).status).toBe(400);

  await page.goto(`${app.url}/admin/delivery`);
  await button(page, 'Issue a password').click();
  const headers = {
    Authorization: `Basic ${btoa(`dnb:${await page.getByRole('status').locator('code').textContent()}`)}`,
  };
  const records = await harvestRecords(app, headers);
  expect(records).toHaveLength(6);
  for (const record of records) {
    const [address] = record.texts('ddb:transfer');
    const isOpen = record.named('ddb:rights')[0].attributes['ddb:kind'] === 'free';
    const pretending = {
      Authorization: `Basic ${btoa('dnb:guess')}`,
      'X-Forwarded-For': '192.0.2.1',
    };
    expect((await fetch(address, { method: 'HEAD', headers: pretending })).status).toBe(
      isOpen ? 200 : 401,
    );

    const response = await fetch(address, { headers });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isZip = response.headers.get('content-type') === 'application/zip';
    const names = isZip
      ? Object.keys(await unzip(bytes))
      : [/filename="(.*?)"/.exec(response.headers.get('content-disposition'))[1]];
    expect([sha256(bytes), String(names.length)]).toEqual([
      ...record.texts('ddb:checksum'),
      ...record.texts('ddb:fileNumber'),
    ]);
    expect(names).toEqual(
      record.named('ddb:fileProperties').map(({ attributes }) => attributes['ddb:fileName']),
    );
  }
  expect(records.flatMap((record) => record.texts('ddb:fileNumber'))).toContain('2');

  // A fetch is noted just after its last byte.
  await expect
    .poll(async () => {
      await page.goto(`${app.url}/review/delivery?stage=delivered`);
      return page.getByRole('checkbox').count();
    })
    .toBe(6);
  await expect(link(page, 'Delivered 6')).toBeVisible();
  await expect(page.getByText('not yet')).toHaveCount(0);

  await button(page, 'Tick all or none').click();
  await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(6);
  await page.getByRole('searchbox').fill('T-2');
  await button(page, 'Search').click();
  await expect(link(page, 'Delivered 1')).toBeVisible();
  await page.getByLabel('T-00002').check();
  const started = page.waitForEvent('download');
  await button(page, 'Export the ticked ones as a ZIP').click();
  expect((await started).suggestedFilename()).toMatch(/^theses-.*\.zip$/);

  await page.goto(`${app.url}/review/1`);
  await page.getByText('Set or change an embargo').click();
  await field(page, 'Last day of the embargo').fill('31.12.2099');
  await button(page, 'Set the embargo').click();
  await expect(heading(page, 'Tell the national library')).toBeVisible();
  await expectAccessible(page);
  expect((await fetch(`${app.url}/records/1/transfer`)).status).toBe(401);
  await expect(link(page, 'Write the mail')).toHaveAttribute('href', /^mailto:.*Dezember%202099/);
  await page.goto(`${app.url}/review`);
  await link(page, 'Tell the national library').click();
  await link(page, 'Salz, Zoll und Saumpfade').click();
  await button(page, 'I have told it').click();
  await expect(page.getByText('The national library was told')).toBeVisible();
  await expect(heading(page, 'Tell the national library')).toBeHidden();

  await page.goto(`${app.url}/review/2`);
  await link(page, 'Change: Files').click();
  await chooseSupplements(page, {
    name: 'errata.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('Errata'),
  });
  await expect(link(page, 'errata.txt')).toBeVisible();
  await page.goto(`${app.url}/review/2`);
  await expectAccessible(page);
  await button(page, 'Publish as a new edition').click();
  await expect(link(page, 'Go to the earlier edition')).toBeVisible();
  await page.goto(`${app.url}/records/2`);
  await expect(link(page, 'errata.txt')).toBeHidden();
  await link(page, 'Go to the newer edition').click();
  await expect(link(page, 'errata.txt')).toBeVisible();

  await page.goto(`${app.url}/review/2`);
  await page.getByText('I sent it by hand').click();
  await button(page, 'Mark as sent').click();
  await button(page, 'It was not sent after all').click();
  await expect(page.getByText('The mark “sent by hand” was taken back')).toBeVisible();

  await page.goto(`${app.url}/admin`);
  await field(page, 'IP addresses of the national library').fill('127.0.0.0/8');
  await button(page, 'Save').click();
  await expect(page.getByText('Saved.')).toBeVisible();
  expect((await fetch(`${app.url}/records/1/transfer`)).status).toBe(200);
});

test('readers find, cite and download a thesis, until it leaves a tombstone', async ({ demo }) => {
  const { app } = demo;
  const page = await demo.enterDemo('librarian');
  await page.goto('/');
  const reader = await demo.visitor({ viewport: { width: 360, height: 740 } });
  await reader.goto('/oai');
  await expect(heading(reader, 'Harvesting by OAI-PMH')).toBeVisible();
  await link(reader, 'Published theses').click();
  await reader.getByRole('searchbox').fill('saumpfade');
  await button(reader, 'Search').click();
  await expect(reader.getByText('One thesis')).toBeVisible();
  await expectAccessible(reader);
  await link(reader, 'Salz, Zoll und Saumpfade').click();
  await expect(heading(reader, 'Cite')).toBeVisible();
  expect(
    JSON.parse(await reader.locator('script[type="application/ld+json"]').textContent()),
  ).toMatchObject({ '@type': 'Thesis' });
  expect(await (await fetch(`${app.url}/records/1/citation/bibtex`)).text()).toMatch(/^@phdthesis/);
  expect(await (await fetch(`${app.url}/sitemap.xml?part=1`)).text()).toContain(
    `<loc>${app.url}/records/1</loc>`,
  );

  const head = (await (await fetch(`${app.url}/records/1`)).text()).split('</head>')[0];
  const pdf = /name="citation_pdf_url" content="(.*?)"/.exec(head)[1];
  const get = (headers, method) => fetch(pdf, { headers, method });
  const whole = await get({}, 'HEAD');
  const [size, etag] = [Number(whole.headers.get('content-length')), whole.headers.get('etag')];
  const part = await get({ Range: 'bytes=0-3', 'If-Range': etag });
  expect([part.status, part.headers.get('content-range'), await part.text()]).toEqual([
    206,
    `bytes 0-3/${size}`,
    '%PDF',
  ]);
  expect(await (await get({ Range: 'bytes=-5' })).text()).toContain('EOF');
  const conditions = [
    { 'If-None-Match': etag },
    { Range: `bytes=${size}-` },
    { Range: 'bytes=0-3', 'If-Range': '"other"' },
    { 'If-Match': `"other", ${etag}` },
    { Range: 'bytes=0-3', 'If-Match': '"other"' },
  ];
  expect(await Promise.all(conditions.map(async (headers) => (await get(headers)).status))).toEqual(
    [304, 416, 200, 200, 412],
  );

  await page.goto(`${app.url}/review/1`);
  await page.getByText('Withdraw this thesis').click();
  await field(page, 'Reason').fill('Wrong file');
  await button(page, 'Withdraw').click();
  await expect(button(page, 'Reinstate')).toBeVisible();
  await reader.reload();
  await expect(heading(reader, 'This thesis has been withdrawn')).toBeVisible();
  expect(await reader.content()).not.toMatch(/Wrong file|Dissertation\.pdf/);
  expect((await get({})).status).toBe(410);
});
