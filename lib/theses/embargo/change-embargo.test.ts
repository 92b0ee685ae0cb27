import { expect, test } from 'vitest';
import { travelTo } from '../../../test/clock';
import { edit, library, refusalOf, takeMails } from '../../../test/installation';
import { EMBARGO } from '../../../test/records';
import { fetched } from '../../../test/store';
import { nationalLibrary, visitor } from '../../access/actor';
import { setLocale } from '../../accounts/set-locale';
import { getDeliveryStatus } from '../../delivery/delivery-status';
import { downloadTransfer } from '../../delivery/downloads';
import { getPublication } from '../../publication/publication';
import { historyOf } from '../history';
import { askForExtension, changeEmbargo, declineExtension } from './change-embargo';
import { remindOfEmbargoes } from './remind-of-embargoes';

test('the author is reminded once, four weeks ahead, and staff decide on more time', async () => {
  const { candidate, librarian, approved } = await library();
  const { id } = await approved(EMBARGO);
  await setLocale(candidate.id, 'de');
  await takeMails();

  travelTo('2099-12-02');
  await remindOfEmbargoes();
  expect(await takeMails()).toEqual([]);
  travelTo('2099-12-03');
  await Promise.all([remindOfEmbargoes(), remindOfEmbargoes()]);
  expect(await takeMails()).toMatchObject([
    { to: candidate.email, text: expect.stringContaining('31. Dezember 2099') },
  ]);

  expect(await refusalOf(askForExtension(candidate, id, '31.12.2099', 'Patent'))).toBe(
    'extensionNotLater',
  );
  await askForExtension(candidate, id, '30.6.2100', 'Patent');
  expect((await getPublication(visitor, id)).record.access.until).toBe('2099-12-31');
  await declineExtension(librarian, id, 'Too long');
  await askForExtension(candidate, id, '31.3.2100', 'Patent');
  expect((await changeEmbargo(librarian, id, '31.3.2100')).extensionAsked).toBeNull();
  expect((await takeMails()).map(({ to }) => to)).toEqual([
    librarian.email,
    candidate.email,
    librarian.email,
    candidate.email,
  ]);

  travelTo('2100-03-20');
  await remindOfEmbargoes();
  expect(await takeMails()).toHaveLength(1);
});

test('a new end date closes a released thesis at once, and says that it was fetched', async () => {
  const { librarian, approved } = await library();
  const thesis = await edit(librarian, await approved(), { title: { text: 'Not published yet' } });
  await fetched(downloadTransfer(nationalLibrary, thesis.id));
  await changeEmbargo(librarian, thesis.id, '31.12.2099');

  expect(await refusalOf(downloadTransfer(visitor, thesis.id))).toBe('restricted');
  expect(await refusalOf(downloadTransfer(nationalLibrary, thesis.id))).toBe('not refused');
  expect((await getPublication(visitor, thesis.id)).record.title.text).toBe('Salz und Zoll');
  expect((await historyOf(thesis))[0]).toMatchObject({
    kind: 'embargoChanged',
    by: librarian.email,
  });
  expect((await getDeliveryStatus(librarian, thesis.id)).delivery.tidings).toEqual(['closed']);
});
