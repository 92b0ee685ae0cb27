import { expect, test } from 'vitest';
import { inheritedRecord } from '../../test/inherited';
import { library, refusalOf } from '../../test/installation';
import { draftRecord } from '../../test/records';
import { samplePdf } from '../demo/sample-pdf';
import { currentVersion } from '../publication/versions';
import { mainPdf } from '../record/files/delivered-file';
import { makeRecord } from '../record/schema';
import { addFileFrom } from '../theses/files/add-file';
import { fileDoubtsOf } from '../theses/files/file-doubts';
import { settleMainFile } from '../theses/files/settle-main-file';
import { getThesis } from '../theses/get-thesis';
import { handleInBulk } from './bulk';

const PDFS = {
  'thesis.pdf': await samplePdf(draftRecord(), 'U'),
  'appendix.pdf': await samplePdf(draftRecord({ title: { text: 'Anhang' } }), 'U'),
};

/** A record that names both files, with these added as release 0.1 did: the first PDF became the thesis. */
async function importWith(actor, ...names) {
  const files = Object.entries(PDFS).map(([name, { length }]) => ({ name, size: String(length) }));
  const { id } = await inheritedRecord({ files });
  for (const name of names) await addFileFrom(actor, id, name, PDFS[name]);
  return getThesis(actor, id);
}

const approveInBulk = async (actor, thesis) =>
  (await handleInBulk(actor, 'approve', [thesis]))[0].refusal?.code;
const publishedAsThesis = async ({ id }) => mainPdf((await currentVersion(id))?.files ?? [])?.name;
const choose = (actor, { id, revision, files }, name) =>
  settleMainFile(actor, id, revision, files.find((file) => file.name === name).id);

test('an appendix is not approved as the thesis itself, nor once the thesis has followed it', async () => {
  const { librarian, approve } = await library({ country: 'de' });
  const partial = await importWith(librarian, 'appendix.pdf');
  expect(await approveInBulk(librarian, partial)).toBe('namedFileMissing');
  expect(await refusalOf(approve(partial))).toBe('mainFileInDoubt');

  const whole = await addFileFrom(librarian, partial.id, 'thesis.pdf', PDFS['thesis.pdf']);
  expect(await approveInBulk(librarian, whole)).toBe('mainFileInDoubt');
  expect(await refusalOf(approve(whole))).toBe('mainFileInDoubt');
  await approve(await choose(librarian, whole, 'thesis.pdf'));
  expect(await publishedAsThesis(whole)).toBe('thesis.pdf');
  expect((await currentVersion(whole.id)).files).toHaveLength(2);
});

test('staff can say that the second file is the thesis', async () => {
  const { candidate, librarian } = await library({ country: 'de' });
  const thesis = await importWith(librarian, 'appendix.pdf');
  expect(await refusalOf(choose(candidate, thesis, 'appendix.pdf'))).toBe('notFound');
  expect(
    await approveInBulk(librarian, await choose(librarian, thesis, 'appendix.pdf')),
  ).toBeUndefined();
  expect(await publishedAsThesis(thesis)).toBe('appendix.pdf');
});

test('or upload the thesis under any name', async () => {
  const { librarian, approve } = await library({ country: 'de' });
  const { id } = await importWith(librarian, 'appendix.pdf');
  await approve(
    await addFileFrom(librarian, id, 'Diss.pdf', PDFS['thesis.pdf'], { isSupplement: false }),
  );
  expect(await publishedAsThesis({ id })).toBe('Diss.pdf');
});

test.each([
  [
    'a missing file in another format that comes first',
    ['a.ps 9', 'b.pdf 5'],
    ['b.pdf 5'],
    ['a.ps'],
  ],
  ['a larger missing PDF that comes second', ['a.pdf 5', 'b.pdf 9'], ['a.pdf 5'], ['b.pdf']],
  ['a namesake in another folder', ['a.pdf 9', 'a.pdf 5'], ['a.pdf 5'], ['a.pdf']],
  ['a smaller missing PDF that comes second', ['a.pdf 9', 'b.pdf 5'], ['a.pdf 9'], []],
  ['data that come first and are there', ['a.zip 9', 'b.pdf 5'], ['a.zip 9', 'B.PDF 5'], []],
])('which may be the thesis itself: %s', (_, named, present, rivals) => {
  const parse = (list) => list.map((file) => file.split(' '));
  const record = makeRecord({ files: parse(named).map(([name, size]) => ({ name, size })) });
  const files = parse(present).map(([name, size]) => ({
    name,
    size: Number(size),
    mediaType: /pdf/i.test(name) ? 'application/pdf' : 'application/zip',
  }));
  expect(fileDoubtsOf({ state: 'submitted', ownerId: null, record, files }).rivals).toEqual(rivals);
});
