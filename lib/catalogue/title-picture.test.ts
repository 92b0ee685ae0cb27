import { expect, test, vi } from 'vitest';
import { travelTo } from '../../test/clock';
import { edit, library, refusalOf } from '../../test/installation';
import { visitor } from '../access/actor';
import { runtime } from '../platform/runtime';
import { getPublication } from '../publication/publication';
import { withdrawThesis } from '../theses/review/withdraw-thesis';
import { getTitlePicture, hasTitlePicture } from './title-picture';

test('a title page is drawn once, and shown only while the thesis is open', async () => {
  const { librarian, approved, submitted } = await library();
  const drawings = vi.spyOn(runtime(), 'renderTitlePage');
  const open = await approved();
  const [{ image }] = await Promise.all([getTitlePicture(open.id), getTitlePicture(open.id)]);
  expect(String(Buffer.from(image.slice(8, 12)))).toBe('WEBP');
  expect((await getTitlePicture(open.id)).image).toEqual(image);

  await edit(librarian, open, { access: { kind: 'readingRoom' } });
  const withdrawn = await approved();
  await withdrawThesis(librarian, withdrawn.id, 'Test');
  const embargo = { kind: 'embargo', until: '2099-12-31', afterwards: 'open' };
  for (const { id } of [open, withdrawn, await submitted(), await approved({ access: embargo })])
    expect(await refusalOf(getTitlePicture(id))).toBe('notFound');
  expect(drawings).toHaveBeenCalledTimes(1);
});

test('a PDF that cannot be drawn is left alone for a week', async () => {
  const { id } = await (await library()).approved();
  const drawings = vi.spyOn(runtime(), 'renderTitlePage').mockResolvedValue(undefined);
  const isOffered = async () => hasTitlePicture(await getPublication(visitor, id));
  for (let visit = 0; visit < 2; visit++)
    expect(await refusalOf(getTitlePicture(id))).toBe('notFound');
  expect([drawings.mock.calls.length, await isOffered()]).toEqual([1, false]);
  travelTo(new Date(Date.now() + 8 * 86_400_000).toISOString());
  expect(await isOffered()).toBe(true);
});
