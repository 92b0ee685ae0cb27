import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testFolder } from '../../test/installation';
import { measureImage } from './measure-image';

async function measure(kind, hex) {
  const path = join(testFolder(), 'image');
  writeFileSync(path, Buffer.from(hex.replaceAll(' ', ''), 'hex'));
  const facts = await measureImage(path, `image/${kind}`);
  return facts && Object.values(facts).join(' ');
}

// prettier-ignore
test.each([
  ['png', '3 2 8,8,8,8 2 8', '89504e470d0a1a0a 0000000d49484452 00000003 00000002 0806'],
  ['gif', '3 2 4 3 5', '474946383961 0300 0200 f3'],
  ['jpeg', '3 2 8,8,8 6 6', 'ffd8 ffc400040000 ffc2001108 0002 0003 03'],
  ['tiff', '3 2 16,16,16 2 5', '4d4d002a0000000e 001000100010 0006 010000030000000100030000 010100040000000100000002 010200030000000300000008 010300030000000100050000 010600030000000100020000 011500030000000100030000'],
])('a %s header gives %s, and nothing when it is cut short', async (kind, facts, hex) => {
  expect(await measure(kind, hex)).toBe(facts);
  expect(await measure(kind, hex.slice(0, 14))).toBeUndefined();
});
