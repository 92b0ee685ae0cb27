import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { harvest } from '../../test/harvest';
import { library, testFolder, whereItIs } from '../../test/installation';
import { bytesOf } from '../../test/store';
import { unzip } from '../../test/zip';
import { listDeliveries } from '../delivery/list-deliveries';
import { downloadPackages } from '../delivery/packages';
import { db, runtime } from '../platform/runtime';

function exported(format) {
  const out = testFolder();
  const { status, stderr } = spawnSync(
    process.execPath,
    ['dist/cli.js', 'export', '--format', format, '--out', out],
    { env: { ...process.env, ...whereItIs(), BASE_URL: runtime().baseUrl }, encoding: 'utf8' },
  );
  return { status, stderr, files: readdirSync(out) };
}

test('a thesis on offer that breaks a later rule is harvested and exported, with a warning', async () => {
  const { librarian, approved } = await library({ country: 'de' });
  const { id } = await approved({
    translations: [
      { text: 'Salt', language: 'eng' },
      { text: 'Sel', language: 'fre' },
    ],
  });
  // Release 0.1 approved a protection against printing.
  await db().$executeRaw`
    UPDATE "Version" SET "offerBasis" = -1,
      record = jsonb_set(record, '{useRestrictions}', '[{"type": "print_prot", "value": "x"}]')`;
  const warned = {
    status: 0,
    files: ['T-00001.xml'],
    stderr: expect.stringContaining(
      'T-00001 is on offer, but should be corrected: error protectedFile',
    ),
  };

  // Before the offers are rewritten, and after.
  expect(exported('xmetadissplus')).toEqual(warned);
  const { headers } = await harvest({ metadataPrefix: 'xMetaDissPlus' });
  expect(headers).toMatchObject([{ id, isDeleted: false }]);
  expect(exported('xmetadissplus-2.0')).toEqual(warned);
  expect((await listDeliveries(librarian, 'faulty', 1)).counts.faulty).toBe(1);
  const entries = await unzip(await bytesOf(downloadPackages(librarian, { ids: [id] })));
  expect(Object.keys(entries)).toContain('T-00001/metadata.xml');

  // With two translations, it never was on offer to Switzerland.
  expect(exported('xmetadiss')).toEqual({
    status: 1,
    files: [],
    stderr: expect.stringContaining('T-00001 left out: error onlyOneTranslation'),
  });
});
