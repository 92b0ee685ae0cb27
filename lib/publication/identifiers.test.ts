import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repacked, restoreFrom } from '../../test/backups';
import { harvest } from '../../test/harvest';
import { edit, emptyInstallation, library, refusalOf, testFolder } from '../../test/installation';
import { sha256 } from '../../test/sha256';
import { operator } from '../access/actor';
import { db } from '../platform/runtime';
import { getThesis } from '../theses/get-thesis';
import { correctThesis } from '../theses/review/approve-thesis';
import { claimIdentifiers, findHolder, pointHere } from './identifiers';
import { refreshOffers } from './offers';

async function correct(id, sketch) {
  const { revision } = await edit(operator, await getThesis(operator, id), sketch);
  return refusalOf(correctThesis(operator, id, revision));
}

test.each([
  ['doi', '10.5555/Salz', '10.5555/sALZ', ''],
  ['handle', '20.500.1/Salz', '20.500.1/sALZ', '20.500.1/Zoll'],
  ['urn', 'urn:nbn:ch:bel-14402', 'urn:nbn:ch:BEL-14402', ''],
])(
  'a %s belongs to one thesis, in any case, and stays',
  async (kind, value, otherCase, another) => {
    const { librarian, submitted, approve } = await library();
    const both = [
      await edit(librarian, await submitted(), { [kind]: value }),
      await edit(librarian, await submitted(), { [kind]: otherCase }),
    ];
    const outcomes = await Promise.all(both.map((thesis) => refusalOf(approve(thesis))));
    expect(outcomes.toSorted()).toEqual(['identifierTaken', 'not refused']);
    const { id } = both[outcomes.indexOf('not refused')];
    expect(await findHolder(db(), { [kind]: value.toLowerCase() })).toBe(id);
    expect(await findHolder(db(), { urn: '', doi: '' })).toBeUndefined();
    expect(await correct(id, { [kind]: another })).toBe('identifierFixed');
  },
);

test('the database itself refuses to change, drop or repeat a published one', async () => {
  const { approved, submitted } = await library();
  const { id, record } = await approved();
  const other = await submitted();
  const run = (sql) => db().$executeRawUnsafe(sql);
  const copy = (key) =>
    run(
      `INSERT INTO "Identifier" ("thesisId", kind, value, key) VALUES (${other.id}, 'urn', upper('${record.urn}'), ${key})`,
    );
  await expect(run(`UPDATE "Identifier" SET value = 'x', key = 'x'`)).rejects.toThrow('is fixed');
  await expect(run(`UPDATE "Identifier" SET "thesisId" = ${other.id}`)).rejects.toThrow('is fixed');
  await expect(run(`DELETE FROM "Identifier"`)).rejects.toThrow('is fixed');
  await expect(copy(`'${record.urn}'`)).rejects.toThrow('Identifier_kind_key_repeat_key');
  await expect(copy(`'another'`)).rejects.toThrow('Identifier_key_check');
  expect(await findHolder(db(), record)).toBe(id);
});

test('a URN that still leads elsewhere is not offered as xepicur until it is pointed here', async () => {
  const { librarian, submitted, approve } = await library();
  const thesis = await edit(librarian, await submitted(), { urn: 'urn:nbn:ch:bel-14402' });
  await claimIdentifiers(db(), thesis.id, thesis.record, { pointsHere: false });
  await approve(thesis);
  expect(await db().offer.count({ where: { prefix: 'epicur' } })).toBe(0);
  await db().$transaction((transaction) => pointHere(transaction, thesis.id));
  expect(await db().offer.count({ where: { prefix: 'epicur' } })).toBe(1);
});

/** The released backup, with one DOI in two spellings on all that it had published. */
async function backupWithOneDoi() {
  const original = readFileSync('test/releases/1/backup.zip');
  const path = join(testFolder(), 'backup.zip');
  const changed = await repacked(original, (entries) => {
    const table = 'tables/Version.jsonl';
    const rows = String(entries[table])
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    for (const row of rows) row.record.doi = row.thesisId % 2 ? '10.5555/Salz' : '10.5555/SALZ';
    const text = rows.map((row) => `${JSON.stringify(row)}\n`).join('');
    const sums = String(entries.SHA256SUMS).replace(sha256(entries[table]), sha256(text));
    return { ...entries, [table]: text, SHA256SUMS: sums };
  });
  writeFileSync(path, changed);
  return path;
}

test('duplicates of release 0.1 stop neither a restore nor an offer, and all but one can be mended', async () => {
  await emptyInstallation();
  await restoreFrom(await backupWithOneDoi());
  const dois = () =>
    db().identifier.findMany({ where: { kind: 'doi' }, orderBy: { repeat: 'asc' } });
  const sharing = await dois();
  expect(sharing).toHaveLength(await db().version.count({ where: { isCurrent: true } }));
  expect(await db().identifier.count({ where: { kind: 'urn' } })).toBe(sharing.length);

  const approved = await db().thesis.findMany({ where: { state: 'approved' } });
  for (const { id } of approved) await db().$transaction((tx) => refreshOffers(tx, id));
  const { headers } = await harvest({});
  expect(headers.filter(({ isDeleted }) => !isDeleted)).toHaveLength(approved.length);

  const claim = async ({ thesisId }, doi) => {
    const { record } = await getThesis(operator, thesisId);
    return refusalOf(db().$transaction((tx) => claimIdentifiers(tx, thesisId, { ...record, doi })));
  };
  const last = sharing.at(-1);
  expect(await claim(last, last.value)).toBe('not refused');
  for (const each of sharing.slice(0, -1)) expect(await claim(each, '')).toBe('not refused');
  expect(await dois()).toMatchObject([{ thesisId: last.thesisId, repeat: 0 }]);
  expect(await claim(last, '')).toBe('identifierFixed');
});
