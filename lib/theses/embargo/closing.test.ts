import { expect, test } from 'vitest';
import { searchPublications } from '../../../test/catalogue';
import { travelTo } from '../../../test/clock';
import { edit, library, refusalOf, takeMails } from '../../../test/installation';
import { draftRecord } from '../../../test/records';
import { operator, visitor } from '../../access/actor';
import { downloadTransfer } from '../../delivery/downloads';
import { samplePdf } from '../../demo/sample-pdf';
import { sampleInstitution } from '../../demo/samples';
import { saveInstitution } from '../../institution/save-institution';
import { db } from '../../platform/runtime';
import { refreshDueOffers } from '../../publication/offers';
import { getPublication } from '../../publication/publication';
import { readFilter } from '../../queue/filter';
import { listQueue } from '../../queue/queue';
import { addFileFrom } from '../files/add-file';
import { getThesis } from '../get-thesis';
import { historyOf } from '../history';
import { correctThesis } from '../review/approve-thesis';
import { messagesIn } from '../review/messages';
import { rejectThesis, reopenThesis } from '../review/reject-thesis';
import { reinstateThesis, withdrawThesis } from '../review/withdraw-thesis';
import { askForExtension } from './change-embargo';

const embargo = (until) => ({ kind: 'embargo', until, afterwards: 'open' });
const settle = (more) => saveInstitution(operator, { ...sampleInstitution('ch'), ...more });
const allOffers = async () => (await db().offer.findMany()).map(({ xml }) => xml).join();

test('closing access acts at once, while opening it and all else wait, and the queue shows what is published', async () => {
  const { librarian, approved } = await library();
  const { id } = await approved();
  const change = async (sketch) => edit(librarian, await getThesis(librarian, id), sketch);
  const listed = async () =>
    (await listQueue(librarian, readFilter({ state: 'all', correction: 'pending' }), 1)).entries;
  expect(await listed()).toEqual([]);

  await change({ access: embargo('31.12.'), title: { text: 'Not published yet' } });
  expect(await refusalOf(downloadTransfer(visitor, id))).toBe('restricted');
  expect(await allOffers()).not.toMatch(/openAccess|Not published yet/);

  const { revision } = await change({ access: { kind: 'open' } });
  expect(await refusalOf(downloadTransfer(visitor, id))).toBe('restricted');
  expect(await listed()).toMatchObject([
    { record: { access: { kind: 'readingRoom' }, title: { text: 'Salz und Zoll' } } },
  ]);
  await correctThesis(librarian, id, revision);
  expect([await refusalOf(downloadTransfer(visitor, id)), await listed()]).toEqual([
    'not refused',
    [],
  ]);
});

test('an embargo can hide abstract and keywords until it ends, and what is for the library never goes out', async () => {
  const { approved } = await library();
  travelTo('2030-01-01T12:00Z');
  const { id } = await approved({
    access: embargo('2030-06-30'),
    hidesAbstract: true,
    abstracts: [{ text: 'Geheimrezept' }],
    keywords: ['Wunderstoff'],
    embargoReason: 'Vertraulichkeit',
    messageToLibrary: 'Privatsache',
  });
  const seen = async () => {
    await refreshDueOffers(5_000);
    const all = [await allOffers(), JSON.stringify((await getPublication(visitor, id)).record)];
    const found = ['Geheimrezept', 'Wunderstoff', 'Vertraulichkeit', 'Privatsache'].filter((word) =>
      all.some((text) => text.includes(word)),
    );
    return [
      ...found,
      (await searchPublications('Wunderstoff', 1)).total,
      (await searchPublications('Geheimrezept', 1)).total,
    ];
  };
  expect(await seen()).toEqual([0, 0]);
  expect(messagesIn(await historyOf({ id }))).toMatchObject([{ message: 'Privatsache' }]);
  travelTo('2030-07-01T12:00Z');
  expect(await seen()).toEqual(['Geheimrezept', 'Wunderstoff', 1, 1]);
});

test('the library’s longest embargo holds for the form and for extensions, and it can ask why', async () => {
  const { candidate, draft, submit, approve } = await library();
  travelTo('2030-01-15T12:00Z');
  await settle({ longestEmbargoMonths: '24', asksEmbargoReason: true });
  const tooLong = await draft({ access: embargo('2099-12-31') });
  const { refusal } = await submit(tooLong).catch((error) => error);
  expect(refusal.findings.map(({ code }) => code)).toEqual([
    'embargoTooLong',
    'embargoReasonMissing',
  ]);
  const { id } = await approve(
    await submit(
      await edit(candidate, tooLong, { access: embargo('2032-01-15'), embargoReason: 'Patent' }),
    ),
  );
  expect(await refusalOf(askForExtension(candidate, id, '16.1.2032', 'Patent'))).toBe(
    'embargoTooLong',
  );
});

test('a thesis for the campus opens to its addresses alone', async () => {
  const { approved, draft, submit } = await library();
  expect(await refusalOf(submit(await draft({ access: { kind: 'campus' } })))).toBe('hasErrors');
  await settle({ campusAddresses: ['192.0.2.0/24'] });
  const { id } = await approved({ access: { kind: 'campus' } });
  const outcomes = ['192.0.2.7', '198.51.100.7', ''].map((address) =>
    refusalOf(downloadTransfer(visitor, id, address)),
  );
  expect(await Promise.all(outcomes)).toEqual(['not refused', 'restricted', 'restricted']);
  expect(await allOffers()).not.toContain('openAccess');
});

test('a withdrawn thesis comes back with the file that staff put right, and a rejected one can be reopened', async () => {
  const { candidate, librarian, approved, submitted } = await library();
  const { id } = await approved();
  await withdrawThesis(librarian, id, 'A signature is in the PDF');
  const mended = await samplePdf(draftRecord({ title: { text: 'Mended' } }), 'Testuniversität');
  const { revision } = await addFileFrom(librarian, id, 'Mended.pdf', mended, {
    isSupplement: false,
  });
  expect(await refusalOf(reinstateThesis(librarian, id, revision - 1))).toBe('changedMeanwhile');
  await reinstateThesis(librarian, id, revision);
  expect((await downloadTransfer(visitor, id)).name).toBe('Mended.pdf');

  const unwanted = await submitted();
  await rejectThesis(librarian, unwanted.id, unwanted.revision, 'By mistake');
  await takeMails();
  expect(await reopenThesis(librarian, unwanted.id)).toMatchObject({
    state: 'submitted',
    submittedAt: unwanted.submittedAt,
  });
  expect(await takeMails()).toMatchObject([{ to: candidate.email }]);
});
