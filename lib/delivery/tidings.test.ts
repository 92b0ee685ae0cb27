import { expect, test } from 'vitest';
import { edit, library, refusalOf } from '../../test/installation';
import { fetched } from '../../test/store';
import { nationalLibrary, operator } from '../access/actor';
import { sampleInstitution } from '../demo/samples';
import { changeEmbargo } from '../theses/embargo/change-embargo';
import { reinstateThesis, withdrawThesis } from '../theses/review/withdraw-thesis';
import { countUntold, getDeliveryStatus } from './delivery-status';
import { downloadTransfer } from './downloads';
import { mailAbout, markTold } from './tidings';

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
