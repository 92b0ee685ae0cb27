import { expect, test } from 'vitest';
import { inherited, inheritedPublic } from '../../../test/inherited';
import { edit, library, refusalOf, takeMails, upload } from '../../../test/installation';
import { EMBARGO } from '../../../test/records';
import { visitor } from '../../access/actor';
import { markSent } from '../../delivery/tracking';
import { db } from '../../platform/runtime';
import { getPublication, mayDownload } from '../../publication/publication';
import { today } from '../../record/values/calendar';
import { getThesis } from '../../theses/get-thesis';
import { historyOf } from '../../theses/history';
import { publishEdition } from '../../theses/review/publish-edition';
import { readFilter } from '../filter';
import { entriesOf, findInQueue, listFaculties } from '../queue';
import { applyBulkEdit, previewBulkEdit } from './bulk-edit';

const LAW = 'Rechtswissenschaftliche Fakultät';
const fill = (field, value) => ({ field, value, overwrites: false });
const overwrite = (field, value) => ({ field, value, overwrites: true });
const find = (actor, query) =>
  findInQueue(actor, readFilter({ state: 'all', sort: 'reference', ...query }));
const preview = async (actor, change) => previewBulkEdit(actor, change, await find(actor));
const run = async (actor, change, options) =>
  applyBulkEdit(actor, change, await preview(actor, change), options);
const results = (outcomes) =>
  outcomes.map(
    ({ skipped, refusal, opens }) => skipped ?? refusal?.code ?? (opens ? 'opens' : 'changes'),
  );
const isOpen = async ({ id }) => mayDownload(visitor, await getPublication(visitor, id));

test('gaps are found and filled once, with a line of history, and nobody takes the thesis', async () => {
  const { librarian, draft } = await library();
  const lacking = await inherited({ grantors: [] });
  await inherited({ grantors: [{ departments: [{ name: 'Jur. Fak.' }] }] });
  const unsent = await draft({ grantors: [] });
  expect(await find(librarian, { lacks: 'faculty' })).toEqual([lacking.id, unsent.id]);
  expect(await listFaculties(librarian)).toContain('Jur. Fak.');

  const previewed = await preview(librarian, fill('faculty', LAW));
  expect(results(previewed)).toEqual(['changes', 'filled', 'otherState']);
  expect(previewed[1].old).toEqual(['Jur. Fak.']);
  expect(await find(librarian, { faculty: LAW })).toEqual([]);

  const apply = async () =>
    results(await applyBulkEdit(librarian, fill('faculty', LAW), previewed));
  expect(await apply()).toEqual(['changes', 'filled', 'otherState']);
  expect(await apply()).toEqual(['same', 'filled', 'otherState']);
  expect(await find(librarian, { lacks: 'faculty' })).toEqual([unsent.id]);
  expect(await getThesis(librarian, lacking.id)).toMatchObject({ assigneeId: null });
  expect((await historyOf(lacking)).filter(({ kind }) => kind === 'bulkEdited')).toMatchObject([
    { by: librarian.email, after: { grantors: [{ departments: [{ name: LAW }] }] } },
  ]);
  expect(results(await run(librarian, overwrite('faculty', LAW)))).toEqual([
    'same',
    'changes',
    'otherState',
  ]);
});

test('a published thesis gets a version with this change alone, in spite of old errors and without a mail', async () => {
  const { librarian, approved } = await library();
  const corrected = await edit(librarian, await approved(), { title: { text: 'Not public yet' } });
  const faulty = await inheritedPublic({ dateAccepted: '', subjectGroups: [] });
  const disputed = await edit(librarian, await approved(), { subjectGroups: ['530'] });
  await takeMails();

  const outcomes = await run(librarian, overwrite('subjectGroups', '340'));
  expect(results(outcomes)).toEqual(['changes', 'changes', 'correctionPending']);
  const published = await Promise.all(
    [corrected, faulty, disputed].map(({ id }) => getPublication(visitor, id)),
  );
  expect(published).toMatchObject([
    { number: 2, record: { subjectGroups: ['340'], title: { text: 'Salz und Zoll' } } },
    { number: 2, record: { subjectGroups: ['340'] } },
    { number: 1, record: { subjectGroups: ['610'] } },
  ]);
  expect((await getThesis(librarian, corrected.id)).record).toMatchObject({
    subjectGroups: ['340'],
    title: { text: 'Not public yet' },
  });
  const entries = await entriesOf([corrected.id, faulty.id]);
  expect(entries).toMatchObject([{ hasCorrection: true }, { hasCorrection: false }]);
  expect(entries[1].errorCount).toBeGreaterThan(0);
  const offer = await db().offer.findFirst({ where: { thesisId: corrected.id, prefix: 'oai_dc' } });
  expect(offer).toMatchObject({ version: 2, sets: expect.arrayContaining(['ddc:340']) });
  expect(await takeMails()).toEqual([]);
});

test('files open only with a confirmation, and never against a statement or an embargo', async () => {
  const { librarian } = await library();
  const unknown = { access: { kind: 'unknown' } };
  const theses = [
    await inheritedPublic(unknown),
    await inheritedPublic({ access: { kind: 'readingRoom' } }),
    await inheritedPublic({ ...unknown, annotations: ['Nur im Campusnetz zugänglich'] }),
    await inheritedPublic({ ...unknown, serverAccess: [{ kind: 'domain' }] }),
    await inheritedPublic({
      access: { kind: 'readingRoom', note: 'Der Verlag hat widersprochen' },
    }),
    await edit(librarian, await inheritedPublic(unknown), { rightsStatements: ['closed access'] }),
    await inheritedPublic(EMBARGO),
    await inheritedPublic({ access: { kind: 'embargo' } }),
  ];
  const kept = [...Array(4).fill('saysClosed'), 'embargo', 'embargo'];
  const open = overwrite('access', 'open');
  expect(await find(librarian, { lacks: 'access' })).toEqual([1, 3, 4, 6]);
  expect((await preview(librarian, open))[2].statement).toBe('Nur im Campusnetz zugänglich');
  expect(results(await run(librarian, open))).toEqual([
    'openingUnconfirmed',
    'openingUnconfirmed',
    ...kept,
  ]);
  expect(await Promise.all(theses.map(isOpen))).not.toContain(true);

  expect(results(await run(librarian, open, { mayOpen: true }))).toEqual([
    'opens',
    'opens',
    ...kept,
  ]);
  expect(await Promise.all(theses.map(isOpen))).toEqual([true, true, ...Array(6).fill(false)]);

  const closed = await run(librarian, overwrite('access', 'readingRoom'));
  expect(results(closed).slice(-2)).toEqual(['embargo', 'embargo']);
  expect(await Promise.all(theses.map(isOpen))).not.toContain(true);
  expect(await find(librarian, { correction: 'pending' })).toEqual([6]);
});

test('an older licence is no gap, and gets no second one beside it', async () => {
  const { librarian } = await library();
  const bare = await inherited({ licence: '' });
  await inherited({
    licence: '',
    rightsStatements: ['https://creativecommons.org/licenses/by/3.0/de/'],
  });
  expect(await find(librarian, { lacks: 'licence' })).toEqual([bare.id]);
  expect(await run(librarian, overwrite('licence', 'reserved'))).toMatchObject([
    { old: [], opens: false },
    { old: ['CC BY 3.0 DE'], skipped: 'otherLicence' },
  ]);
});

test('an edit that would bring an error is skipped', async () => {
  const { librarian, submitted } = await library();
  await submitted();
  const { institution } = await db().installation.findFirst();
  await db().installation.updateMany({
    data: { institution: { ...institution, licences: ['cc-by'] } },
  });
  expect(await run(librarian, overwrite('licence', 'cc0'))).toMatchObject([
    { skipped: 'newError', finding: { code: 'licenceMissing' } },
  ]);
});

test('what changed after the preview is left, and bad input is refused', async () => {
  const { candidate, librarian } = await library();
  const thesis = await inherited();
  const change = overwrite('faculty', LAW);
  const previewed = await preview(librarian, change);
  await edit(librarian, thesis, { keywords: ['Salz'] });
  const gone = { id: 99, revision: 0 };
  expect(results(await applyBulkEdit(librarian, change, [gone, ...previewed]))).toEqual([
    'notFound',
    'changedMeanwhile',
  ]);

  for (const verb of [previewBulkEdit, applyBulkEdit]) {
    expect(await refusalOf(verb(candidate, change, []))).toBe('forbidden');
    expect(await refusalOf(verb(librarian, change, ['1']))).toBe('inputInvalid');
    for (const bad of [fill('title', 'x'), fill('faculty', ''), fill('access', 'embargo'), null])
      expect(await refusalOf(verb(librarian, bad, []))).toBe('inputInvalid');
  }
});

test('a replaced edition is left alone, but closes with the newest', async () => {
  const { librarian, approved } = await library();
  const earlier = await approved();
  await markSent(librarian, earlier.id, today(), '');
  const { revision } = await upload(librarian, earlier, 'errata.txt', 'Errata');
  const newest = await publishEdition(librarian, earlier.id, revision);
  const openness = async () => [await isOpen(earlier), await isOpen(newest)];
  await db().thesis.updateMany({ data: { gaps: ['licence'] } });
  expect(await find(librarian, { lacks: 'licence' })).toEqual([newest.id]);

  const closed = await run(librarian, overwrite('access', 'readingRoom'));
  expect(results(closed)).toEqual(['replaced', 'changes']);
  expect(await openness()).toEqual([false, false]);
  await run(librarian, overwrite('access', 'open'), { mayOpen: true });
  expect(await openness()).toEqual([false, true]);
});
