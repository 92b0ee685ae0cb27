import { expect, test } from 'vitest';
import { edit, library, refusalOf, upload } from '../../../test/installation';
import { operator, visitor } from '../../access/actor';
import { downloadOwnFile } from '../../delivery/downloads';
import { sampleInstitution } from '../../demo/samples';
import { saveInstitution } from '../../institution/save-institution';
import { db } from '../../platform/runtime';
import { readFilter } from '../../queue/filter';
import { countByState, listQueue } from '../../queue/queue';
import { hasValidCheckDigit } from '../../record/values/urn';
import { createThesis } from '../editing/create-thesis';
import { discardDraft } from '../editing/discard-draft';
import { submitThesis } from '../editing/submit-thesis';
import { moveFile } from '../files/move-file';
import { removeFile } from '../files/remove-file';
import { getThesis } from '../get-thesis';
import { historyOf, libraryMessage } from '../history';
import { listOwnTheses } from '../list-theses';
import { approveThesis } from './approve-thesis';
import { returnThesis } from './return-thesis';

test('a thesis goes from draft to approval, by way of a correction', async () => {
  const { candidate, librarian, submitted, submit, approve } = await library();
  const first = await submitted();
  expect(await refusalOf(returnThesis(librarian, first.id, first.revision, ' \n'))).toBe(
    'messageMissing',
  );
  const returned = await returnThesis(librarian, first.id, first.revision, 'Check the title.');
  expect(await libraryMessage(returned)).toBe('Check the title.');

  const thesis = await approve(
    await submit(await edit(candidate, returned, { title: { text: 'Zoll' } })),
  );
  expect(thesis.state).toBe('approved');
  expect(hasValidCheckDigit(thesis.record.urn)).toBe(true);
  expect((await historyOf(thesis)).reverse()).toMatchObject([
    { kind: 'created', by: candidate.email },
    { kind: 'fileAdded' },
    { kind: 'submitted', agreement: expect.stringContaining('Swiss National Library') },
    { kind: 'returned', by: librarian.email },
    {
      kind: 'edited',
      before: { title: { text: 'Salz und Zoll' } },
      after: { title: { text: 'Zoll' } },
    },
    { kind: 'submitted' },
    { kind: 'approved', version: 1 },
  ]);
});

test('an error blocks submission, and names its field', async () => {
  const { draft, submit } = await library({ country: 'de' });
  await expect(submit(await draft({ subjectGroups: [] }))).rejects.toMatchObject({
    refusal: {
      code: 'hasErrors',
      findings: [{ path: 'subjectGroups', code: 'subjectGroupMissing' }],
    },
  });
});

test('the rules run again at approval', async () => {
  const { librarian, submitted, approve } = await library();
  const thesis = await edit(librarian, await submitted(), { dateAccepted: '' });
  expect(await refusalOf(approve(thesis))).toBe('hasErrors');
  expect(await db().version.count()).toBe(0);
});

test('nobody decides on what they have not seen', async () => {
  const { librarian, submitted, approve } = await library();
  const seen = await submitted();
  await upload(librarian, seen, 'late.txt', 'late');
  expect(await refusalOf(approve(seen))).toBe('changedMeanwhile');
  expect(await refusalOf(returnThesis(librarian, seen.id, seen.revision, 'No.'))).toBe(
    'changedMeanwhile',
  );
});

test('two approvals at the same moment make one version', async () => {
  const { submitted, approve } = await library();
  const thesis = await submitted();
  const outcomes = await Promise.all([refusalOf(approve(thesis)), refusalOf(approve(thesis))]);
  expect(outcomes.sort()).toEqual(['not refused', 'wrongState']);
  expect(await db().version.count()).toBe(1);
});

test('a URN is never given to a second thesis', async () => {
  const { librarian, submitted, approved, approve } = await library();
  const { urn } = (await approved()).record;
  expect(await refusalOf(approve(await edit(librarian, await submitted(), { urn })))).toBe(
    'identifierTaken',
  );
});

test('to another candidate a thesis does not exist', async () => {
  const { stranger, draft } = await library();
  const thesis = await draft();
  const { id, revision, files } = thesis;
  const attempts = (actor) =>
    [
      getThesis(actor, id),
      getThesis(actor, 999),
      getThesis(actor, '1 OR 1=1'),
      edit(actor, thesis, { licence: 'cc0' }),
      upload(actor, thesis, 'a.txt', 'a'),
      removeFile(actor, id, files[0].id),
      moveFile(actor, id, files[0].id, 'down'),
      downloadOwnFile(actor, id, files[0].id),
      submitThesis(actor, id, revision, 'en'),
      approveThesis(actor, id, revision),
      discardDraft(actor, id),
    ].map(refusalOf);
  expect(new Set(await Promise.all(attempts(stranger)))).toEqual(new Set(['notFound']));
  expect(new Set(await Promise.all(attempts(visitor)))).toEqual(new Set(['signedOut']));
  expect(await listOwnTheses(stranger)).toEqual([]);
  expect(await refusalOf(listQueue(stranger, readFilter({}), 1))).toBe('forbidden');
});

test('its owner can neither approve nor change a submitted thesis', async () => {
  const { candidate, submitted } = await library();
  const thesis = await submitted();
  expect(await refusalOf(approveThesis(candidate, thesis.id, thesis.revision))).toBe('forbidden');
  expect(await refusalOf(edit(candidate, thesis, { licence: 'cc0' }))).toBe('wrongState');
  expect(await refusalOf(discardDraft(candidate, thesis.id))).toBe('wrongState');
});

test('a thesis registered on a candidate’s behalf belongs to the candidate', async () => {
  const { candidate, stranger, librarian } = await library();
  const id = await createThesis(librarian, ' Candidate@Example.org ');
  expect(await listOwnTheses(candidate)).toMatchObject([{ id }]);
  expect(await refusalOf(createThesis(stranger, candidate.email))).toBe('forbidden');
  expect(await refusalOf(createThesis(librarian, 'no address'))).toBe('emailInvalid');
});

test('the queue has the longest waiting first', async () => {
  const { librarian, draft, submit } = await library();
  const [older, newer] = [await draft(), await draft()];
  await draft();
  await submit(newer);
  await submit(older);
  expect(await listQueue(librarian, readFilter({}), 1)).toMatchObject({
    entries: [{ id: newer.id }, { id: older.id }],
  });
  expect(await countByState(librarian)).toMatchObject({ submitted: 2, draft: 1 });
});

test('the country is fixed by the first approval', async () => {
  const { approved } = await library();
  await approved();
  expect(await refusalOf(saveInstitution(operator, sampleInstitution('de')))).toBe('countryFixed');
});
