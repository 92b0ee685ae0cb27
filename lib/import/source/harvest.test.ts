import { expect, onTestFinished, test } from 'vitest';
import { openHttpServer } from '../../../test/http-server';
import { moving } from '../../../test/moving';
import { db } from '../../platform/runtime';

const queriesTo = ({ requests }) => requests.map(({ url }) => url.replace('/oai?verb=', ''));
const plain = { fetch: false, published: false };

test('takes the richest format, follows tokens, and waits when asked to', async () => {
  const { old, move } = await moving();
  for (const number of [1, 2, 3]) await old.add(number);
  old.before = (_, reply) =>
    old.requests.length === 3 && reply.writeHead(503, { 'Retry-After': '1' }).end();
  expect((await move({ ...plain, set: 'a:b' })).rows).toEqual(Array(3).fill('imported'));
  expect(queriesTo(old)).toEqual([
    'ListMetadataFormats',
    'ListRecords&metadataPrefix=XMetaDissPlus&set=a%3Ab',
    'ListRecords&resumptionToken=a%2Bb%262',
    'ListRecords&resumptionToken=a%2Bb%262',
  ]);
});

test('says what is wrong with a source, and keeps no batch of it', async () => {
  const { old, move } = await moving();
  const other = await openHttpServer((_, reply) => reply.end());
  onTestFinished(other.close);
  const refusal = (text) => ({ exit: 2, messages: [expect.stringContaining(text)] });

  old.prefixes = ['oai_dc', 'mods'];
  expect(await move()).toMatchObject(refusal('only: oai_dc, mods'));
  expect(await move({ prefix: 'own' })).toMatchObject({
    exit: 0,
    messages: ['The source has no records.'],
  });
  old.before = (_, reply) => reply.end('<html><body>Sign in</body></html>');
  expect(await move()).toMatchObject(refusal('not a whole OAI-PMH response'));
  old.before = (_, reply) => reply.writeHead(302, { Location: other.url }).end();
  expect(await move()).toMatchObject(refusal(other.url));
  expect([other.requests, await db().importBatch.count()]).toEqual([[], 0]);
});

test('a harvest that breaks off keeps what came, and the next goes on', async () => {
  const { old, move } = await moving();
  for (const number of [1, 2, 3]) await old.add(number);
  old.before = ({ url }, reply) =>
    url.includes('resumptionToken') &&
    reply.end('<OAI-PMH><error code="badResumptionToken">Expired</error></OAI-PMH>');
  expect(await move()).toMatchObject({ exit: 2, rows: ['published', 'published'] });
  expect((await db().importBatch.findFirst()).endedAt).toBeNull();
  old.before = () => {};
  expect((await move()).rows).toEqual(['alreadyThere', 'alreadyThere', 'published']);
});

test('a list that goes round in circles ends', async () => {
  const { old, move } = await moving();
  for (const number of [1, 2, 3]) await old.add(number);
  old.before = (request) => (request.url = request.url.replace('resumptionToken', 'ignored'));
  const { exit, rows, messages } = await move(plain);
  expect([exit, rows.length, messages[0]]).toEqual([2, 2, expect.stringContaining('same page')]);
});

test('a malformed record costs no other', async () => {
  const { old, move } = await moving({ pageSize: 3 });
  for (const number of [1, 2, 3]) await old.add(number);
  old.records.set(2, old.records.get(2).replace('</pc:person>', ''));
  expect(await move(plain)).toMatchObject({
    exit: 1,
    rows: ['imported', 'refused: importFailed', 'imported'],
  });
});
