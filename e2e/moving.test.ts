import { oldIdentifier, openOldRepository, pdfSaying } from '../test/old-repository';
import { launch } from './support/app';
import { expect, test } from './support/fixtures';
import { button, heading, link } from './support/library';
import { download, expectAccessible, expectToFit } from './support/registration';

const FLAGS = ['--fetch', '--published', '--delivered'];

test.use({ demoFlags: '--theses 4 --profile de' });

test('a repository moves in, though the first run is killed, and is taken back', async ({
  demo,
  app: second,
}) => {
  test.slow();
  const { app } = demo;
  const old = await openOldRepository();
  const files = { 'Müller Diss.pdf': pdfSaying('thesis'), 'Anhang.pdf': pdfSaying('tables') };
  await old.add(101, { files });
  for (let number = 102; number <= 108; number++) await old.add(number);
  await old.add(109, { files, gives: { 'Anhang.pdf': files['Anhang.pdf'] } });
  const ask = (path) => fetch(app.url + path, { redirect: 'manual' });
  const isDeleted = async (number) => {
    const query = `verb=GetRecord&metadataPrefix=oai_dc&identifier=${oldIdentifier(number)}`;
    return (await (await ask(`/oai?${query}`)).text()).includes('status="deleted"');
  };

  await test.step('the second run doubles nothing', async () => {
    const killed = launch(['import', old.oai, ...FLAGS], { DATA_DIR: app.dataDir });
    old.before = ({ url }) => url.endsWith('/107') && killed.child.kill('SIGKILL');
    expect((await killed.ended).status).toBeNull();
    old.before = () => {};
    const { status, stdout, stderr } = await app.run('import', old.oai, ...FLAGS);
    old.close();
    expect(status).toBe(0);
    expect(new Set(stdout.match(/T-\d+/g)).size).toBe(9);
    expect(stderr).toMatch(/\n\d already there, \d published, 1 imported\.\n$/);
  });

  await test.step('old addresses lead here, and others nowhere', async () => {
    const visitor = await demo.visitor();
    await visitor.goto('/frontdoor/index/index/docId/101');
    await expect(heading(visitor, 'Altbestand 101')).toBeVisible();
    const moved = await ask('/files/101/M%C3%BCller%20Diss.pdf');
    expect(moved.status).toBe(308);
    expect(await (await ask(moved.headers.get('Location'))).text()).toContain('% thesis');
    for (const path of ['/files/109/Anhang.pdf', '/no/such%00/page', '/review/1/x'])
      expect((await ask(path)).status, path).toBe(404);
    expect((await visitor.goto('/frontdoor/index/index/docId/109')).status()).toBe(404);
    await expect(link(visitor, 'Go to the start page')).toBeVisible();
  });

  await test.step('another Imprimatur can take all that is offered', async () => {
    await second.start('demo', '--theses', '1', '--profile', 'ch');
    const { status, stderr } = await second.run('import', `${app.url}/oai`, ...FLAGS);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/3 published/)]);
  });

  await test.step('staff see the batch, and delete a wrong import', async () => {
    const page = await demo.enterDemo('librarian', { viewport: { width: 360, height: 740 } });
    await page.goto('/review/import');
    await expect(page.getByText('Running or broken off')).toBeVisible();
    await link(page, 'Batch 2').click();
    expect(String(await download(page, 'Download as CSV')).match(/oai:old/g)).toHaveLength(9);
    await page
      .getByRole('listitem')
      .filter({ hasText: 'Not published' })
      .first()
      .getByRole('link')
      .click();
    await expect(page.getByRole('link', { name: /^Altbestand/ })).toHaveCount(1);
    await expectAccessible(page);
    await expectToFit(page);
    await link(page, 'Altbestand 109').click();
    await expect(page.getByText('None of the PDFs that came')).toBeVisible();
    await page.getByText('Delete this import').click();
    await button(page, 'Delete for good').click();
    await expect(page).toHaveURL(/\/review$/);
  });

  await test.step('undoing the killed run tells harvesters', async () => {
    expect((await app.run('import', '--undo', '1')).status).toBe(0);
    expect([await isDeleted(101), await isDeleted(108)]).toEqual([true, false]);
    expect((await ask('/frontdoor/index/index/docId/101')).status).toBe(404);
  });
});
