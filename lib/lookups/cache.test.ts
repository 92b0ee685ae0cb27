import { expect, onTestFinished, test, vi } from 'vitest';
import { makeCache } from './cache';

test('an answer is kept for a day, and only while it is among the last thousand', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const cached = makeCache();
  let loads = 0;
  const get = (key) => cached(key, async () => ++loads);
  expect([await get('a'), await get('a')]).toEqual([1, 1]);
  vi.setSystemTime(Date.now() + 25 * 3_600_000);
  expect(await get('a')).toBe(2);
  for (let index = 0; index < 1_000; index++) await get(String(index));
  expect([await get('0'), await get('a')]).toEqual([3, 1_003]);
});
