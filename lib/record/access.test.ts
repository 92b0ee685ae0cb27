import { expect, test } from 'vitest';
import { accessOn } from './access';
import { makeRecord } from './schema';

test('an embargo holds on its last day and is over on the next', () => {
  const { access } = makeRecord({
    access: { kind: 'embargo', until: '2027-12-31', afterwards: 'open' },
  });
  expect(accessOn(access, '2027-12-31').kind).toBe('embargo');
  expect(accessOn(access, '2028-01-01').kind).toBe('open');
  expect(accessOn({ ...access, afterwards: 'readingRoom' }, '2028-01-01').kind).toBe('readingRoom');
});
