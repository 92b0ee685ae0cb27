import { expect, onTestFinished, test } from 'vitest';
import { openHttpServer } from '../../../test/http-server';
import { library, refusalOf } from '../../../test/installation';
import { CITATION, openLookupServices, PAPER } from '../../../test/lookup-services';
import { operator, visitor } from '../../access/actor';
import {
  getLookupSettings,
  lookupsInUse,
  saveLookupSettings,
} from '../../institution/lookup-settings';
import { getSite, saveAccent } from '../../institution/site';
import { db } from '../../platform/runtime';
import { lookUp } from './look-up';

let bases = 0;

/** A library whose look-ups go to a stand-in. A path of its own keeps other tests' answers out of the cache. */
async function libraryAsking(answer) {
  const people = await library();
  const service = await (answer ? openHttpServer(answer) : openLookupServices());
  onTestFinished(service.close);
  const base = answer ? `${service.url}/${++bases}` : service.url;
  await saveLookupSettings(operator, {
    doi: { isOn: true, address: `${base}/` },
    gnd: { isOn: true, address: `${base}/gnd` },
  });
  const ask = (name, typed) => lookUp(people.candidate, name, typed);
  return { ...people, service, ask, refusal: (name, typed) => refusalOf(ask(name, typed)) };
}

test('look-ups are off until an admin switches them on, and only for those signed in', async () => {
  const { librarian, service, refusal } = await libraryAsking();
  expect(await refusalOf(lookUp(visitor, 'gnd', 'Salz'))).toBe('signedOut');
  expect(await refusal('constructor', 'Salz')).toBe('notFound');
  expect(await refusalOf(saveLookupSettings(librarian, {}))).toBe('forbidden');
  await saveLookupSettings(operator, {
    gnd: { address: service.url },
    doi: { isOn: true, address: service.url },
  });
  await saveAccent(operator, '#000000');
  expect([await lookupsInUse(), (await getSite()).accent]).toEqual([['doi'], '#000000']);
  expect(await refusal('gnd', 'Salz')).toBe('lookupOff');
  expect(service.requests).toEqual([]);
  await db().installation.updateMany({ data: { site: {} } });
  expect(await lookupsInUse()).toEqual([]);
});

test('an address that is no plain base is refused, and the old one stays', async () => {
  const { service } = await libraryAsking();
  const { host } = new URL(service.url);
  for (const address of [
    host,
    `ftp://${host}`,
    `http://a:b@${host}`,
    `http://${host}/?q=`,
    `http://${host}/#`,
  ])
    expect(await refusalOf(saveLookupSettings(operator, { doi: { address } }))).toBe(
      'lookupAddressInvalid',
    );
  expect((await getLookupSettings()).doi).toEqual({ isOn: true, address: service.url });
});

test('a DOI gives its citation, and is asked for only once however it is spelled', async () => {
  const { service, ask, refusal, candidate } = await libraryAsking();
  const spellings = ['10.1234/paper', ' https://doi.org/10.1234/paper'];
  expect(await Promise.all(spellings.map((doi) => ask('doi', doi)))).toEqual([CITATION, CITATION]);
  expect(await ask('doi', 'doi:10.1234/PAPER')).toBe(CITATION);
  expect(service.requests.map(({ url }) => url)).toEqual(['/10.1234/paper', '/agency']);
  const { headers } = service.requests[1];
  expect(headers.accept).toBe('application/vnd.citationstyles.csl+json');
  expect(headers['user-agent']).toContain('mailto:');
  expect(JSON.stringify(headers)).not.toContain(candidate.email);

  expect(await refusal('doi', '10.1234/a<b>?c#d%')).toBe('lookupDoiUnknown');
  expect(service.requests.at(-1).url).toBe('/10.1234/a%3Cb%3E%3Fc%23d%25');
  expect(await refusal('doi', '10.1234/page')).toBe('lookupNoCitation');
  service.requests.length = 0;
  for (const typed of ['', 'Salz', '10.1234/../agency'])
    expect(await refusal('doi', typed)).toBe('lookupNotDoi');
  expect(await refusal('doi', `10.1234/${'x'.repeat(200)}`)).toBe('lookupTooLong');
  expect(await refusal('doi', null)).toBe('inputInvalid');
  expect(service.requests).toEqual([]);
});

test('a redirect to a work’s own page is not followed', async () => {
  const page = await openHttpServer((_, response) => response.end(JSON.stringify(PAPER)));
  onTestFinished(page.close);
  const { refusal } = await libraryAsking((_, response) =>
    response.writeHead(302, { Location: page.url }).end(),
  );
  expect(await refusal('doi', '10.1234/paper')).toBe('lookupNoCitation');
  expect(page.requests).toEqual([]);
});

test('a word gives headings with their numbers, and is never read as query syntax', async () => {
  const { service, ask, refusal } = await libraryAsking();
  expect(await ask('gnd', 'Salz')).toEqual([
    { term: 'Salz', gnd: '4000001-1', variants: ['Salze', 'Salzverbindung'] },
    { term: 'Salzhandel <Motiv>', gnd: '4000002-2', variants: [] },
  ]);
  expect(await ask('gnd', 'C++ AND (Öl* OR "a/b") <x> type:y\\ &size=9')).toEqual([]);
  expect(Object.fromEntries(new URL(service.requests[1].url, service.url).searchParams)).toEqual({
    q: String.raw`c\+\+ and \(öl\* or \"a\/b\"\) x type\:y\\ \&size\=9`,
    filter: 'type:SubjectHeading',
    size: '10',
    format: 'json',
  });
  expect(await refusal('gnd', ' * ')).toBe('lookupWordMissing');
});

test('each way in which a service fails has its message, and no failure is kept', async () => {
  let reply;
  const { service, ask, refusal } = await libraryAsking((_, response) =>
    response.writeHead(reply[0]).end(reply[1]),
  );
  for (const [status, body, ...codes] of [
    [500, '<html>', 'lookupUnavailable', 'lookupUnavailable'],
    [429, '', 'lookupBusy', 'lookupBusy'],
    [404, '', 'lookupDoiUnknown', 'lookupUnreadable'],
    [204, '', 'lookupNoCitation', 'lookupUnreadable'],
    [200, '<html>', 'lookupNoCitation', 'lookupUnreadable'],
    [200, 'null', 'lookupNoCitation', 'lookupUnreadable'],
    [200, '{"title":[],"member":1}', 'lookupNoCitation', 'lookupUnreadable'],
  ]) {
    reply = [status, body];
    expect([await refusal('doi', '10.1234/a'), await refusal('gnd', 'Salz')], body).toEqual(codes);
  }
  reply = [
    200,
    JSON.stringify({ ...PAPER, member: [null, { gndIdentifier: '4-3', preferredName: 'Zoll' }] }),
  ];
  expect(await ask('doi', '10.1234/a')).toBe(CITATION);
  expect(await ask('gnd', 'Salz')).toEqual([{ term: 'Zoll', gnd: '4-3', variants: [] }]);
  service.close();
  expect(await refusal('gnd', 'Zoll')).toBe('lookupUnavailable');
});

test('a service that is silent, or only trickles, is given up', async () => {
  const { refusal } = await libraryAsking(({ url }, response) => {
    if (url.includes('search')) return;
    const timer = setInterval(() => response.write(' '), 200);
    response.on('close', () => clearInterval(timer));
  });
  expect(await Promise.all([refusal('gnd', 'Salz'), refusal('doi', '10.1234/a')])).toEqual([
    'lookupSlow',
    'lookupSlow',
  ]);
});

test('there is a limit for each person, and one for what reaches a service', async () => {
  const { service, stranger, ask, refusal } = await libraryAsking();
  for (let count = 0; count < 30; count++) await ask('gnd', 'Salzsee');
  expect(await refusal('gnd', 'Salzsee')).toBe('tooManyLookups');
  await db().rateLimit.updateMany({
    where: { key: { startsWith: 'lookup-at:' } },
    data: { count: 120 },
  });
  expect(await lookUp(stranger, 'gnd', 'Salzsee')).toHaveLength(2);
  expect(await refusalOf(lookUp(stranger, 'gnd', 'Zoll'))).toBe('lookupBusy');
  expect(service.requests).toHaveLength(1);
});
