import { expect, test } from 'vitest';
import { library, refusalOf } from '../../test/installation';
import { keepReply, savedReplies } from './saved-replies';

test('saved replies are kept once each, and only for staff', async () => {
  const { candidate, librarian } = await library();
  expect(await savedReplies(librarian)).toEqual([]);
  for (const reply of ['Add an abstract.', 'Use "PDF/A", {please}', ' Add an abstract. '])
    await keepReply(librarian, reply, true);
  expect(await savedReplies(librarian)).toEqual(['Use "PDF/A", {please}', 'Add an abstract.']);
  await keepReply(librarian, 'Add an abstract.', false);
  expect(await savedReplies(librarian)).toEqual(['Use "PDF/A", {please}']);
  expect(await refusalOf(savedReplies(candidate))).toBe('forbidden');
  expect(await refusalOf(keepReply(candidate, 'x', true))).toBe('forbidden');
});
