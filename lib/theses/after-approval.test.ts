import { expect, test } from 'vitest';
import { travelTo } from '../../test/clock';
import { harvest } from '../../test/harvest';
import { edit, library, refusalOf, takeMails, upload } from '../../test/installation';
import { EMBARGO } from '../../test/records';
import { nationalLibrary, operator } from '../accounts/actor';
import { setLocale } from '../accounts/set-locale';
import { downloadPublishedFile, downloadTransfer } from '../delivery/downloads';
import { searchPublications } from '../delivery/list-publications';
import { getPublication } from '../delivery/publication';
import { listDeliveries, markSent } from '../delivery/tracking';
import { samplePdf } from '../demo/sample-pdf';
import { sampleInstitution } from '../demo/samples';
import { saveInstitution } from '../institution/save-institution';
import { readStoredFile } from '../platform/storage';
import { correctThesis } from './approve-thesis';
import { askForExtension, changeEmbargo, declineExtension } from './embargo';
import { historyOf } from './history';
import { remindOfEmbargoes } from './remind-of-embargoes';
import { removeFile } from './remove-file';
import { versionsOf } from './versions';
import { withdrawThesis } from './withdraw-thesis';

const fetched = async (download) => (await download).onComplete();

test('replacing a delivered PDF makes a new version, and keeps the old one and the URN', async () => {
  const { librarian, approved } = await library();
  const first = await approved();
  const replaced = await upload(
    librarian,
    await removeFile(librarian, first.id, first.files[0].id),
    'Neu.pdf',
    await samplePdf(first.record, 'Anderswo'),
  );
  expect((await downloadTransfer(undefined, first.id)).name).toBe('Dissertation.pdf');

  const second = await correctThesis(librarian, first.id, replaced.revision);
  expect((await downloadTransfer(undefined, first.id)).name).toBe('Neu.pdf');
  const [current, old] = await versionsOf(second);
  expect([current.number, current.record.urn, old.record]).toEqual([
    2,
    first.record.urn,
    first.record,
  ]);
  expect(Buffer.concat(await (await readStoredFile(old.files[0].sha256)).toArray())).toHaveLength(
    first.files[0].size,
  );

  const renamed = await edit(librarian, second, { urn: 'urn:nbn:ch:bel-14402' });
  expect(await refusalOf(correctThesis(librarian, first.id, renamed.revision))).toBe('urnFixed');
});

test('without a namespace, Switzerland gets the placeholder', async () => {
  const { approved } = await library();
  await saveInstitution(operator, { ...sampleInstitution('ch'), urnNamespace: '' });
  await approved();
  await approved();
  const { xml } = (await harvest({ metadataPrefix: 'xMetaDiss' })).pages[0];
  expect(xml.texts('dc:identifier')).toEqual(['urn:nbn:ch:UNBEKANNT', 'urn:nbn:ch:UNBEKANNT']);
  expect((await harvest({ metadataPrefix: 'epicur' })).ids).toEqual([]);
});

test('without a namespace, the DNB gets a DOI: staff must enter it, and the candidate need not', async () => {
  const { librarian, submitted, approve } = await library({ country: 'de' });
  await saveInstitution(operator, { ...sampleInstitution('de'), urnNamespace: '' });
  const thesis = await submitted();
  await expect(approve(thesis)).rejects.toMatchObject({
    refusal: { findings: [{ code: 'noUrnNamespace', path: 'doi' }] },
  });
  await approve(await edit(librarian, thesis, { doi: 'https://doi.org/10.1234/x' }));
  expect(
    (await harvest({ metadataPrefix: 'xMetaDissPlus' })).pages[0].xml.texts('dc:identifier'),
  ).toEqual(['10.1234/x']);
});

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
  expect((await getPublication(undefined, id)).record.access.until).toBe('2099-12-31');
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

  expect(await refusalOf(downloadTransfer(undefined, thesis.id))).toBe('restricted');
  expect(await refusalOf(downloadTransfer(nationalLibrary, thesis.id))).toBe('not refused');
  expect((await getPublication(undefined, thesis.id)).record.title.text).toBe('Salz und Zoll');
  expect((await historyOf(thesis))[0]).toMatchObject({
    kind: 'embargoChanged',
    by: librarian.email,
    wasFetched: true,
  });
});

test('only the national library’s requests are tracked, and a thesis waits until all its files went', async () => {
  const { candidate, librarian, draft, submit, approve, approved } = await library();
  const thesis = await approve(await submit(await upload(candidate, await draft(), 'a.txt', 'a')));
  const byHand = await approved();
  const counts = async () => (await listDeliveries(librarian, 'waiting', 1)).counts;

  await harvest({ metadataPrefix: 'xMetaDiss' });
  await harvest({ metadataPrefix: 'oai_dc' }, { actor: nationalLibrary });
  await harvest(
    { verb: 'ListIdentifiers', metadataPrefix: 'xMetaDiss' },
    { actor: nationalLibrary },
  );
  await fetched(downloadTransfer(librarian, thesis.id));
  await fetched(downloadPublishedFile(nationalLibrary, thesis.id, 'a.txt'));
  expect(await versionsOf(thesis)).toMatchObject([{ harvestedAt: null, fetchedAt: null }]);

  await harvest({ metadataPrefix: 'xMetaDiss' }, { actor: nationalLibrary });
  await fetched(downloadPublishedFile(nationalLibrary, thesis.id, 'Dissertation.pdf'));
  expect(await versionsOf(thesis)).toMatchObject([
    { harvestedAt: expect.any(Date), fetchedAt: expect.any(Date) },
  ]);
  expect(await counts()).toEqual({ waiting: 1, overdue: 0, delivered: 1 });

  travelTo('2099-01-01');
  expect(await counts()).toEqual({ waiting: 1, overdue: 1, delivered: 1 });
  await markSent(librarian, byHand.id, '1.12.2098', 'By FTP');
  expect(await counts()).toEqual({ waiting: 0, overdue: 0, delivered: 2 });
});

test('the public search forgives accents, and finds nothing that is withdrawn or unpublished', async () => {
  const { librarian, approved, submitted } = await library();
  const title = { text: 'Écrire 100% la frontière' };
  const [found, withdrawn] = [
    await approved({ title }),
    await approved({ title }),
    await submitted({ title }),
    await approved(),
  ];
  await withdrawThesis(librarian, withdrawn.id, 'Test');
  const search = async (query) =>
    (await searchPublications(query, 1)).publications.map(({ thesisId }) => thesisId);
  expect([
    await search('muster ECRIRE front'),
    await search(found.record.urn),
    await search('zz\0%'),
  ]).toEqual([[found.id], [found.id], []]);
  expect(await refusalOf(downloadTransfer(nationalLibrary, withdrawn.id))).toBe('withdrawn');
});
