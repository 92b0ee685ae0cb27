import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { travelTo } from '../../../test/clock';
import { copyThesis } from '../../../test/copies';
import { ask, BAD_REQUESTS, harvest, identifierOf } from '../../../test/harvest';
import { edit, library } from '../../../test/installation';
import { EMBARGO } from '../../../test/records';
import { parseXml } from '../../../test/xml';
import { operator } from '../../access/actor';
import { sampleInstitution } from '../../demo/samples';
import { issueLibraryPassword, revokeLibraryPassword } from '../../institution/national-library';
import { saveInstitution } from '../../institution/save-institution';
import { db } from '../../platform/runtime';
import { refreshOffers } from '../../publication/offers';
import { correctThesis } from '../../theses/review/approve-thesis';
import { reinstateThesis, withdrawThesis } from '../../theses/review/withdraw-thesis';
import { toToken } from './resumption';

const range = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);
const stamp = (datestamp, where = {}) =>
  db().offer.updateMany({ where, data: { datestamp: new Date(datestamp) } });
const prefixesOf = async (thesis) =>
  (await ask({ verb: 'ListMetadataFormats', identifier: identifierOf(thesis) })).xml.texts(
    'metadataPrefix',
  );

test('each bad request gets its error, and refused arguments are not repeated', async () => {
  const thesis = await (await library()).approved();
  for (const [query, code] of Object.entries(BAD_REQUESTS)) {
    const { error, xml } = await ask(query.replace('IDENTIFIER', identifierOf(thesis)));
    expect([query, error]).toEqual([query, code]);
    if (['badVerb', 'badArgument'].includes(code))
      expect(xml.named('request')[0].attributes).toEqual({});
  }
});

test('a token that was tampered with never breaks the response', async () => {
  await (await library()).approved();
  const sound = { prefix: 'oai_dc', after: [0, 0], cursor: 0 };
  const errorOf = async (change) =>
    (await ask({ verb: 'ListRecords', resumptionToken: toToken({ ...sound, ...change }) })).error;
  expect(await errorOf({})).toBeUndefined();
  const changes = [-1, 0.5, 2 ** 31 - 1, 2 ** 31, -9e15, 9e15, 1e300].flatMap((number) => [
    { end: number },
    { after: [number, 0] },
    { after: [0, number] },
    { cursor: number },
  ]);
  for (const change of [...changes, { prefix: 'x' }, { set: '\0' }, { set: '\uD835' }])
    expect([undefined, 'badResumptionToken', 'noRecordsMatch']).toContain(await errorOf(change));
});

test('200 records in pages of 100 are two pages, the second ending in an empty token', async () => {
  const { id } = await (await library()).approved();
  expect((await harvest({}, { pageSize: 100 })).pages[0].token).toBeUndefined();
  await copyThesis(id, 199);
  const { pages, ids } = await harvest({ metadataPrefix: 'xMetaDiss' }, { pageSize: 100 });
  expect(ids).toEqual(range(1, 200));
  expect(pages.map(({ token }) => [Boolean(token.text), token.attributes])).toEqual([
    [true, { completeListSize: '200', cursor: '0' }],
    [false, { completeListSize: '200', cursor: '100' }],
  ]);
  const cutOut = /<metadata>(.*?)<\/metadata>/s.exec(pages[1].text)[1];
  expect(parseXml(cutOut.trim()).texts('dc:title')).toEqual(['Salz und Zoll']);
  expect(
    (
      await ask({
        verb: 'GetRecord',
        metadataPrefix: 'xMetaDiss',
        identifier: identifierOf({ id: 101 }),
      })
    ).text,
  ).toContain(cutOut);
});

test('150 of 250 records in a period come once each, while others change', async () => {
  const { librarian, approved } = await library();
  await copyThesis((await approved()).id, 249);
  await stamp('2024-12-31T23:59:59.999Z');
  await stamp('2025-01-31T23:59:59.999Z', { thesisId: { gt: 50 } });
  await stamp('2025-02-01T00:00:00Z', { thesisId: { gt: 200 } });
  const outside = [1, 250, 2, 249];
  const betweenPages = () => withdrawThesis(librarian, outside.pop(), 'Test');
  expect(
    (await harvest({ from: '2025-01-01', until: '2025-01-31' }, { pageSize: 40, betweenPages }))
      .ids,
  ).toEqual(range(51, 200));
});

test('a record that changes after it was given comes again in the same harvest', async () => {
  const { librarian, approved } = await library();
  await copyThesis((await approved()).id, 2);
  const betweenPages = vi.fn().mockImplementationOnce(() => withdrawThesis(librarian, 1, 'Test'));
  expect((await harvest({}, { pageSize: 2, betweenPages })).ids).toEqual([1, 2, 3, 1]);
});

test('a change that commits during a harvest is in it, or in the next', async () => {
  const { id } = await (await library()).approved();
  await stamp('2020-01-01');
  let during;
  await db().$transaction(async (transaction) => {
    await transaction.thesis.update({ where: { id }, data: { state: 'withdrawn' } });
    await refreshOffers(transaction, id);
    // The harvest must begin in a later second than the datestamp, and before the commit.
    await sleep(1_100);
    during = harvest({});
    await sleep(300);
  });
  const first = await during;
  const next = await harvest({ from: first.responseDate });
  expect([...first.headers, ...next.headers].at(-1)).toMatchObject({ id, isDeleted: true });
});

test('approve, withdraw, reinstate and withdraw leave one header: deleted, with the newest datestamp', async () => {
  const { librarian, approved } = await library();
  const thesis = await approved();
  await withdrawThesis(librarian, thesis.id, 'First');
  await reinstateThesis(librarian, thesis.id);
  expect((await harvest({})).headers).toMatchObject([{ isDeleted: false }]);
  await stamp('2020-01-01');
  await withdrawThesis(librarian, thesis.id, 'Second');
  const { headers, pages } = await harvest({ from: '2021-01-01', set: 'open_access' });
  expect(headers).toMatchObject([{ id: thesis.id, isDeleted: true }]);
  expect(pages[0].text).not.toContain('<metadata>');
  expect((await ask({ verb: 'ListMetadataFormats', identifier: identifierOf(thesis) })).error).toBe(
    'noMetadataFormats',
  );
});

test('the end of an embargo changes rights, set and datestamp, though no job ran', async () => {
  const { approved } = await library({ country: 'de' });
  await issueLibraryPassword(operator);
  const { id } = await approved(EMBARGO);
  await stamp('2020-01-01');
  const changes = () =>
    harvest({ metadataPrefix: 'xMetaDissPlus', from: '2021-01-01', set: 'open_access' });
  expect((await harvest({ metadataPrefix: 'xMetaDissPlus' })).pages[0].text).toContain(
    'ddb:kind="blocked"',
  );
  expect((await changes()).ids).toEqual([]);

  travelTo('2100-01-01');
  const { ids, pages } = await changes();
  expect(ids).toEqual([id]);
  expect(pages[0].text).toContain('<ddb:rights ddb:kind="free"/>');
});

test('new settings move the datestamps of just those records that they change', async () => {
  const { id } = await (await library()).approved();
  await stamp('2020-01-01');
  await saveInstitution(operator, { ...sampleInstitution('ch'), contactId: 'F2222-2222' });
  const { ids, pages } = await harvest({ metadataPrefix: 'xMetaDiss', from: '2021-01-01' });
  expect(ids).toEqual([id]);
  expect(pages[0].text).toContain('F2222-2222');
  expect((await harvest({ from: '2021-01-01' })).ids).toEqual([]);
});

test('a correction goes out only when it is published', async () => {
  const { librarian, approved } = await library();
  const edited = await edit(librarian, await approved(), { title: { text: 'Neu' } });
  const titles = async () => (await harvest({})).pages[0].xml.texts('dc:title');
  expect(await titles()).toEqual(['Salz und Zoll']);
  await correctThesis(librarian, edited.id, edited.revision);
  expect(await titles()).toEqual(['Neu']);
});

test('a national format is offered only to records that pass its profile', async () => {
  const { approved } = await library();
  expect(await prefixesOf(await approved())).toEqual([
    'oai_dc',
    'xMetaDiss',
    'xMetaDissPlus',
    'onb_qdc',
    'marcxml',
    'epicur',
    'oai_openaire',
    'datacite',
  ]);
  expect(await prefixesOf(await approved({ subjectGroups: [] }))).toEqual([
    'oai_dc',
    'xMetaDiss',
    'marcxml',
    'epicur',
    'oai_openaire',
    'datacite',
  ]);
});

test('a restricted thesis is held back until the national library can get its files', async () => {
  const thesis = await (await library()).approved(EMBARGO);
  expect(await prefixesOf(thesis)).toEqual([
    'oai_dc',
    'marcxml',
    'epicur',
    'oai_openaire',
    'datacite',
  ]);
  const password = await issueLibraryPassword(operator);
  const { ids, pages } = await harvest({ metadataPrefix: 'xMetaDiss' });
  expect(ids).toEqual([thesis.id]);
  expect(pages[0].text).not.toContain(password);
  await revokeLibraryPassword(operator);
  expect((await harvest({ metadataPrefix: 'xMetaDiss' })).headers).toMatchObject([
    { isDeleted: true },
  ]);
});

test('a set holds those below it, and every set of a record is listed', async () => {
  const { approved } = await library();
  const [medicine, energy, neither] = [
    await approved(),
    await approved({ subjectGroups: ['333.7'] }),
    await approved({ subjectGroups: [], levels: ['master'] }),
  ];
  const inSet = async (set) => (await harvest({ verb: 'ListIdentifiers', set })).ids;
  expect([
    await inSet('ddc'),
    await inSet('ddc:333.7'),
    await inSet('doc-type:masterThesis'),
  ]).toEqual([[medicine.id, energy.id], [energy.id], [neither.id]]);
  const used = (await harvest({})).headers.flatMap(({ sets }) => sets);
  expect((await ask({ verb: 'ListSets' })).xml.texts('setSpec')).toEqual(
    expect.arrayContaining(used),
  );
});
