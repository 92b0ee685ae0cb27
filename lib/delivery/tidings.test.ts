import { expect, test } from 'vitest';
import { harvest } from '../../test/harvest';
import { edit, library, refusalOf, upload } from '../../test/installation';
import { fetched } from '../../test/store';
import { nationalLibrary, operator } from '../access/actor';
import { sampleInstitution } from '../demo/samples';
import { issueLibraryPassword } from '../institution/national-library';
import { changeEmbargo } from '../theses/embargo/change-embargo';
import { setFileClosed } from '../theses/files/close-file';
import { getThesis } from '../theses/get-thesis';
import { publishEdition } from '../theses/review/publish-edition';
import { reinstateThesis, withdrawThesis } from '../theses/review/withdraw-thesis';
import { countUntold, getDeliveryStatus } from './delivery-status';
import { downloadTransfer } from './downloads';
import { listDeliveries } from './list-deliveries';
import { mailAbout, markTold } from './tidings';
import { markSent, unmarkSent } from './tracking';

const untold = async ({ id }) => (await getDeliveryStatus(operator, id)).delivery.tidings;

test('what is taken back after delivery waits until staff have told the national library', async () => {
  const { librarian, approved } = await library();
  const [undelivered, thesis] = [await approved(), await approved()];
  await fetched(downloadTransfer(nationalLibrary, thesis.id));
  await withdrawThesis(librarian, undelivered.id, 'Plagiarism');
  expect(await countUntold(librarian)).toBe(0);

  const closed = await edit(librarian, thesis, { access: { kind: 'readingRoom' } });
  const withdrawn = await withdrawThesis(librarian, thesis.id, 'Plagiarism');
  expect(await untold(thesis)).toEqual(['closed', 'withdrawn']);
  expect(await refusalOf(markTold(librarian, thesis.id, closed.revision))).toBe('changedMeanwhile');
  await markTold(librarian, thesis.id, withdrawn.revision);
  expect(await untold(thesis)).toEqual([]);

  await reinstateThesis(librarian, thesis.id);
  expect(await untold(thesis)).toEqual(['reinstated']);
  await withdrawThesis(librarian, thesis.id, 'After all');
  expect(await untold(thesis)).toEqual([]);
});

test('the mail names the thesis and the change, and a title adds no header to it', async () => {
  const { librarian, approved } = await library({ country: 'de' });
  const thesis = await approved({ title: { text: 'Salz &bcc=x@example.org # 100%' } });
  await changeEmbargo(librarian, thesis.id, '31.12.2099');
  const institution = { ...sampleInstitution('de'), nationalContact: 'a&b@example.org' };

  const status = await getDeliveryStatus(librarian, thesis.id);
  const { text, mailto } = mailAbout(status, ['closed'], institution, 'fr');

  for (const part of [thesis.record.title.text, thesis.record.urn, 'bis zum 31. Dezember 2099'])
    expect(text).toContain(part);
  const { pathname, searchParams } = new URL(mailto);
  expect([pathname, ...searchParams.keys()]).toEqual(['a%26b@example.org', 'subject', 'body']);
  expect(searchParams.get('body')).toBe(text.replaceAll('\n', '\r\n'));
});

test('the mail asks for all of an embargo, and of a withdrawn edition only for closing it', async () => {
  const { librarian, approved } = await library();
  const thesis = await approved();
  const mailText = async () => {
    const status = await getDeliveryStatus(librarian, thesis.id);
    return mailAbout(status, status.delivery.tidings, sampleInstitution('ch'), 'en').text;
  };
  await fetched(downloadTransfer(nationalLibrary, thesis.id));
  await changeEmbargo(librarian, thesis.id, '31.12.2099');
  expect(await mailText()).not.toMatch(/reading room|abstracts/);

  const access = { kind: 'embargo', until: '2099-12-31', afterwards: 'readingRoom' };
  await edit(librarian, await getThesis(librarian, thesis.id), { access, hidesAbstract: true });
  expect(await mailText()).toMatch(/31 December 2099.*\n.*reading room only.*\n.*abstracts/);

  const { revision } = await upload(librarian, thesis, 'errata.txt', 'Errata');
  const edition = await publishEdition(librarian, thesis.id, revision, { takesDown: true });
  expect(await mailText()).toContain(edition.record.urn);
  expect(await mailText()).toContain('We have withdrawn it');
  expect(await mailText()).not.toMatch(/2099|reading room/);
});

test('what is taken back during a download is to be told too', async () => {
  const { candidate, librarian, approved, approve, submit, draft } = await library();
  const [withdrawn, embargoed] = [await approved(), await approved()];
  const reduced = await approve(await submit(await upload(candidate, await draft(), 'a.txt', 'a')));
  const theses = [withdrawn, embargoed, reduced];
  const underWay = await Promise.all(theses.map(({ id }) => downloadTransfer(nationalLibrary, id)));

  await withdrawThesis(librarian, withdrawn.id, 'Plagiarism');
  await changeEmbargo(librarian, embargoed.id, '31.12.2099');
  await setFileClosed(librarian, reduced.id, reduced.files[1].id, true);
  for (const download of underWay) await fetched(download);

  expect(await Promise.all(theses.map(untold))).toEqual([
    ['withdrawn'],
    ['closed'],
    ['fileClosed'],
  ]);
});

test('files that are fetched under a record from before their embargo are to be told', async () => {
  const { librarian, approved } = await library();
  await issueLibraryPassword(operator);
  const [stale, fresh] = [await approved(), await approved()];
  const collect = () => harvest({ metadataPrefix: 'xMetaDiss' }, { actor: nationalLibrary });
  await collect();
  await changeEmbargo(librarian, fresh.id, '31.12.2099');
  await collect();
  await changeEmbargo(librarian, stale.id, '31.12.2099');

  for (const { id } of [stale, fresh]) await fetched(downloadTransfer(nationalLibrary, id));

  expect([await untold(stale), await untold(fresh)]).toEqual([['closed'], []]);
});

test('a mark “sent by hand” can be taken back, and with it what only it gave to tell', async () => {
  const { candidate, librarian, approved } = await library();
  const [mistaken, collected] = [await approved(), await approved()];
  await fetched(downloadTransfer(nationalLibrary, collected.id));
  for (const { id } of [mistaken, collected]) {
    await markSent(librarian, id, '1.1.2026', 'By FTP');
    await changeEmbargo(librarian, id, '31.12.2099');
    await unmarkSent(librarian, id);
  }

  expect([await untold(mistaken), await untold(collected)]).toEqual([[], ['closed']]);
  expect((await listDeliveries(librarian, 'waiting', 1)).publications).toMatchObject([
    { thesisId: mistaken.id, delivery: { sentOn: null, sentNote: null } },
  ]);
  expect(await refusalOf(unmarkSent(candidate, mistaken.id))).toBe('forbidden');
});
