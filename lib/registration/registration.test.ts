import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { expect, onTestFinished, test } from 'vitest';
import { makeBackup, restoreFrom } from '../../test/backups';
import { travelTo } from '../../test/clock';
import {
  edit,
  emptyInstallation,
  library,
  refusalOf,
  takeMails,
  testFolder,
  upload,
} from '../../test/installation';
import { oaiResponse, sampleXml } from '../../test/reading';
import { draftRecord } from '../../test/records';
import { openDatacite, openUrnService } from '../../test/registration-services';
import { fetched } from '../../test/store';
import { ageTasks, runTasks } from '../../test/tasks';
import { nationalLibrary, operator } from '../access/actor';
import { downloadTransfer } from '../delivery/downloads';
import { samplePdf } from '../demo/sample-pdf';
import { sampleInstitution } from '../demo/samples';
import { readRecords } from '../formats/xmetadiss/reader/read-records';
import { findFilesIn } from '../import/find-files';
import { importRecords } from '../import/import-records';
import { pointImportsHere } from '../import/point-here';
import { saveInstitution } from '../institution/save-institution';
import { parseConfig } from '../platform/config';
import { describeRefusal } from '../platform/describe-refusal';
import { db, runtime } from '../platform/runtime';
import { claimIdentifiers, withOwnIdentifiers } from '../publication/identifiers';
import { refreshDueOffers } from '../publication/offers';
import { currentVersion } from '../publication/versions';
import { mintUrn } from '../record/values/urn';
import { countBacklog } from '../tasks/manage-tasks';
import { discardDraft } from '../theses/editing/discard-draft';
import { getThesis } from '../theses/get-thesis';
import { correctThesis } from '../theses/review/approve-thesis';
import { publishEdition } from '../theses/review/publish-edition';
import { reinstateThesis, withdrawThesis } from '../theses/review/withdraw-thesis';
import { giveDoi, registerEarlier } from './earlier';
import {
  pointThesisHere,
  registerNow,
  resumeRegistration,
  retryRegistrations,
  testConnection,
} from './manage';
import { getIdentifierOverview } from './overview';
import { register } from './register';
import { reserveIdentifiers } from './reserve';

const pageOf = ({ id }, base = 'https://theses.example.org') => `${base}/records/${id}`;

async function withServices({ country = 'ch', areOn = true } = {}) {
  const [datacite, dnb] = [await openDatacite(), await openUrnService(`urn:nbn:${country}:sample`)];
  onTestFinished(() => [datacite, dnb].forEach(({ close }) => close()));
  const configure = (changes) => {
    const config = parseConfig({ ...datacite.environment, ...dnb.environment, ...changes });
    Object.assign(runtime().config, { datacite: config.datacite, urnService: config.urnService });
  };
  const people = await library({ country });
  if (areOn) configure();
  return { ...people, datacite, dnb, configure };
}

async function work() {
  for (const kind of ['earlierTheses', 'doi', 'urn']) await runTasks(kind);
}

async function stateOf({ id }, kind) {
  const { registration, problem } = await db().identifier.findFirst({
    where: { thesisId: id, kind },
  });
  return problem ? `${registration}: ${describeRefusal(problem)}` : registration;
}

async function correct({ id }, sketch) {
  const { revision } = await edit(operator, await getThesis(operator, id), sketch);
  return correctThesis(operator, id, revision);
}

/** What a start under another BASE_URL does. */
async function moveTo(baseUrl) {
  runtime().baseUrl = baseUrl;
  await db().installation.updateMany({ data: { offerBasis: { increment: 1 } } });
  await refreshDueOffers(10_000);
  await work();
}

test('a DOI is reserved, published, corrected, hidden, published again and moved', async () => {
  const { candidate, librarian, draft, submit, approve, datacite, dnb } = await withServices();
  const reserved = await reserveIdentifiers(candidate, (await draft()).id);
  const { doi, urn } = reserved.record;
  expect(doi).toBe('10.5555/imp-1');
  await work();
  expect([datacite.dois.get(doi), dnb.requests]).toEqual([{ state: 'draft' }, []]);
  expect(await stateOf(reserved, 'doi')).toBe('reserved');

  const thesis = await approve(await submit(reserved));
  expect([await stateOf(thesis, 'doi'), await stateOf(thesis, 'urn')]).toEqual([
    'waiting',
    'waiting',
  ]);
  await work();
  expect(datacite.dois.get(doi)).toMatchObject({ state: 'findable', url: pageOf(thesis) });
  expect(dnb.urns.get(urn).urls).toEqual([pageOf(thesis)]);
  expect(datacite.requests[0].headers['user-agent']).toMatch(/^Imprimatur.*mailto:/);

  const askedBefore = dnb.requests.length;
  await correct(thesis, { title: { text: 'Salz & Zoll' } });
  await work();
  expect(datacite.dois.get(doi).xml).toContain('Salz &amp; Zoll');
  await withdrawThesis(librarian, thesis.id, 'Plagiarism');
  await work();
  expect([datacite.dois.get(doi).state, await stateOf(thesis, 'doi')]).toEqual([
    'registered',
    'hidden',
  ]);
  expect(dnb.requests).toHaveLength(askedBefore);

  await moveTo('https://new.example.org');
  const moved = pageOf(thesis, 'https://new.example.org');
  expect(datacite.dois.get(doi)).toMatchObject({ state: 'registered', url: moved });
  expect(dnb.urns.get(urn).urls).toEqual([moved]);
  await reinstateThesis(librarian, thesis.id);
  await work();
  expect([datacite.dois.get(doi).state, await stateOf(thesis, 'doi')]).toEqual([
    'findable',
    'registered',
  ]);

  // A new release rewrites every offer, and must not call for each.
  const calls = datacite.requests.length + dnb.requests.length;
  await moveTo('https://new.example.org');
  expect(datacite.requests.length + dnb.requests.length).toBe(calls);
});

test('what is reserved survives new settings, and is never given again', async () => {
  const { candidate, stranger, draft, submit, approve, configure, datacite, dnb } =
    await withServices();
  const discarded = await reserveIdentifiers(candidate, (await draft()).id);
  await discardDraft(candidate, discarded.id);
  const { id } = await draft();
  expect(await refusalOf(reserveIdentifiers(stranger, id))).toBe('notFound');
  const reserved = await reserveIdentifiers(candidate, id);
  const { urn, doi } = reserved.record;
  expect([urn, doi]).not.toContain(discarded.record.urn);
  expect(doi).not.toBe(discarded.record.doi);
  await work();

  await saveInstitution(operator, { ...sampleInstitution('ch'), urnNamespace: 'urn:nbn:ch:other' });
  configure({ DATACITE_PREFIX: '10.6666/thesis-' });
  expect((await reserveIdentifiers(candidate, id)).revision).toBe(reserved.revision);
  expect((await approve(await submit(reserved))).record).toMatchObject({ urn, doi });
  await work();
  expect([[...datacite.dois.keys()], [...dnb.urns.keys()]]).toEqual([[doi], [urn]]);
  expect(datacite.dois.get(doi).state).toBe('findable');
  expect(await refusalOf(reserveIdentifiers(candidate, id))).toBe('wrongState');
});

test('a German library without a namespace approves with a DOI alone', async () => {
  const { approved } = await withServices({ country: 'de' });
  await saveInstitution(operator, { ...sampleInstitution('de'), urnNamespace: '' });
  expect((await approved()).record).toMatchObject({ urn: '', doi: '10.5555/imp-1' });
});

test('DataCite gets no private detail, and a hidden abstract only once the embargo has ended', async () => {
  const { approved, datacite } = await withServices();
  const year = new Date().getFullYear() + 1;
  const { record } = await approved({
    authors: [
      {
        given: 'Anna',
        family: 'Muster',
        birthDate: '1990-04-17',
        emails: ['anna@private.example'],
      },
    ],
    publishPersonalDetails: true,
    abstracts: [{ text: 'A patentable secret.', language: 'eng' }],
    hidesAbstract: true,
    embargoReason: 'Patent pending',
    access: { kind: 'embargo', until: `${year}-06-30`, afterwards: 'open' },
  });
  await work();
  expect(datacite.dois.get(record.doi).xml).toContain('Muster');
  expect(datacite.dois.get(record.doi).xml).not.toMatch(/patent|1990|private\.example/i);

  travelTo(`${year}-07-02T12:00Z`);
  await refreshDueOffers(10_000);
  await work();
  expect(datacite.dois.get(record.doi).xml).toContain('A patentable secret.');
});

test('an outage, a 429, a lost answer and a redirect lose nothing, and register nothing twice', async () => {
  const { approved, datacite, dnb } = await withServices();
  for (const service of [datacite, dnb])
    service.mishaps.push(
      (response) => response.writeHead(503).end('<h1>Maintenance</h1>'),
      (response) => response.writeHead(429).end(),
      (response) => response.writeHead(200).end('<h1>Welcome</h1>'),
      (response) => response.writeHead(302, { Location: '/' }).end(),
      // What a kill in mid-call leaves: the service has done it, and we never heard.
      (response, carryOut) => carryOut() && response.destroy(),
    );
  const thesis = await approved();
  await takeMails();
  for (const problem of [/status 503/, /status 429/, /status 200/, /./, /./]) {
    await work();
    for (const kind of ['doi', 'urn']) {
      expect(await stateOf(thesis, kind)).toMatch(/^waiting: /);
      expect(await stateOf(thesis, kind)).toMatch(problem);
    }
    await ageTasks(61);
  }
  const urnWrites = dnb.writes().length;
  await work();
  expect([await stateOf(thesis, 'doi'), await stateOf(thesis, 'urn')]).toEqual([
    'registered',
    'registered',
  ]);
  expect([datacite.dois.size, dnb.urns.size, dnb.writes().length]).toEqual([1, 1, urnWrites]);
  expect(await countBacklog()).toMatchObject({ waiting: 0, failed: 0 });
});

test('a slow call does not undo the withdrawal that overtook it', async () => {
  const { librarian, approved, datacite } = await withServices();
  const thesis = await approved();
  datacite.mishaps.push(async (_, carryOut) => {
    await withdrawThesis(librarian, thesis.id, 'At once');
    await register('doi', thesis.id);
    return carryOut();
  });
  await register('doi', thesis.id);
  expect(datacite.dois.get(thesis.record.doi).state).toBe('registered');
  expect(await stateOf(thesis, 'doi')).toBe('hidden');
});

test('a refusal is told to staff once and in words, and can be tried again', async () => {
  const { librarian, approved, datacite, dnb } = await withServices();
  const { password } = dnb;
  dnb.password = 'changed';
  datacite.mishaps.push(
    () => [
      422,
      { errors: [{ source: 'url', title: 'URL is not allowed by repository domain settings.' }] },
    ],
    () => [200, { data: { attributes: { state: 'draft' } } }],
  );
  const [first, second] = [await approved(), await approved()];
  await takeMails();
  await work();
  expect(await stateOf(first, 'doi')).toMatch(/^refused: .* said: url: URL is not allowed/);
  expect(await stateOf(second, 'doi')).toMatch(/^refused: DataCite has the DOI as “draft”/);
  expect(await stateOf(first, 'urn')).toMatch(/^refused: .* user name or password/);
  expect(await takeMails()).toMatchObject([{ to: librarian.email }]);
  expect((await getIdentifierOverview(librarian)).troubled).toHaveLength(4);

  dnb.password = password;
  await retryRegistrations(librarian);
  await work();
  const { troubled, services } = await getIdentifierOverview(librarian);
  expect([troubled, ...services.map(({ counts }) => counts)]).toEqual([
    [],
    { registered: 2 },
    { registered: 2 },
  ]);

  // Hiding does not depend on the record's being taken.
  datacite.mishaps.push(
    (_, carryOut) => carryOut(),
    () => [422, { errors: [{ title: 'No' }] }],
  );
  await withdrawThesis(librarian, first.id, 'Plagiarism');
  await work();
  expect(datacite.dois.get(first.record.doi).state).toBe('registered');
});

test('what is another’s, or leads elsewhere, is left alone until staff point it here', async () => {
  const { librarian, submitted, approved, approve, datacite, dnb } = await withServices();
  const typed = async (sketch) => edit(librarian, await submitted(), sketch);
  const foreign = await approve(await typed({ doi: '10.55555/x', urn: 'urn:nbn:ch:bel-14402' }));
  const inherited = await typed({ doi: '10.5555/old' });
  await claimIdentifiers(
    db(),
    inherited.id,
    await withOwnIdentifiers(inherited.record, inherited.id),
    { pointsHere: false },
  );
  await approve(inherited);
  await approve(await typed({ doi: '10.5555/../10.1/x', urn: 'urn:nbn:de:gbv:089-3321752945' }));
  await work();
  expect([datacite.requests, dnb.requests]).toEqual([[], []]);
  expect(await refusalOf(registerNow(librarian, foreign.id, 'doi'))).toBe('identifierNotOurs');

  const thesis = await approved();
  const { doi, urn } = thesis.record;
  const url = 'https://opus.example.org/7';
  datacite.dois.set(doi, { state: 'findable', url });
  dnb.urns.set(urn, { urls: [url], successor: null });
  await work();
  for (const kind of ['doi', 'urn'])
    expect(await stateOf(thesis, kind)).toContain(
      `refused: It is already registered and leads to ${url}`,
    );
  expect([datacite.writes(), dnb.writes()]).toEqual([[], []]);

  for (const { id } of [thesis, inherited]) await pointThesisHere(librarian, id);
  await work();
  expect([datacite.dois.get(doi).url, ...dnb.urns.get(urn).urls]).toEqual([
    pageOf(thesis),
    pageOf(thesis),
  ]);
  expect(datacite.dois.get('10.5555/old').url).toBe(pageOf(inherited));
});

test('a shared DOI is reported, and registered for neither', async () => {
  const { librarian, approved, configure, datacite } = await withServices({ areOn: false });
  const [first, second] = [await correct(await approved(), { doi: '10.5555/a' }), await approved()];
  const data = {
    thesisId: second.id,
    kind: 'doi',
    value: '10.5555/A',
    key: '10.5555/a',
    repeat: 1,
  };
  await db().identifier.create({ data });
  configure();
  await registerEarlier(operator, 'doi');
  await work();
  expect((await getIdentifierOverview(librarian)).shared).toEqual([
    { value: '10.5555/a', thesisIds: [first.id, second.id] },
  ]);
  expect(await stateOf(first, 'doi')).toMatch(/^refused: Several theses/);
  expect(datacite.requests).toEqual([]);
});

test('theses approved earlier are registered, and given DOIs, only when an admin says so', async () => {
  const { librarian, approved, configure, datacite, dnb } = await withServices({ areOn: false });
  const [plain, harvested, taken] = [await approved(), await approved(), await approved()];
  expect(await db().identifier.count({ where: { registration: { not: null } } })).toBe(0);
  await edit(librarian, plain, { title: { text: 'Not published yet' } });
  await edit(librarian, taken, { doi: '10.1/typed' });
  dnb.urns.set(harvested.record.urn, { urls: [pageOf(harvested)], successor: null });
  dnb.urns.set('urn:nbn:ch:sample-1', { urls: [pageOf(taken)], successor: null });
  configure();
  await moveTo(runtime().baseUrl);
  expect([datacite.requests, dnb.requests]).toEqual([[], []]);
  expect(await getIdentifierOverview(librarian)).toMatchObject({
    services: [{ unregistered: 0 }, { unregistered: 3 }],
    withoutDoi: 3,
  });
  expect(await refusalOf(registerEarlier(librarian, 'urn'))).toBe('forbidden');

  await registerEarlier(operator, 'urn');
  await work();
  expect([await stateOf(plain, 'urn'), await stateOf(harvested, 'urn')]).toEqual([
    'registered',
    'registered',
  ]);
  expect(await stateOf(taken, 'urn')).toMatch(/^refused: .* under another URN/);

  await registerEarlier(operator, 'newDoi');
  await registerEarlier(operator, 'newDoi');
  await work();
  expect([...datacite.dois.keys()].sort()).toEqual(['10.5555/imp-1', '10.5555/imp-2']);
  expect(datacite.dois.get('10.5555/imp-1').xml).not.toContain('Not published yet');
  expect(await currentVersion(plain.id)).toMatchObject({
    number: 2,
    record: { doi: '10.5555/imp-1' },
  });
  expect(await refusalOf(giveDoi(librarian, taken.id))).toBe('doiAwaitsCorrection');
});

test('a new edition gets its own URN and DOI, and the old ones name it', async () => {
  const { librarian, approved, datacite, dnb } = await withServices();
  const old = await approved();
  await fetched(downloadTransfer(nationalLibrary, old.id));
  const { revision } = await upload(librarian, old, 'errata.txt', 'Page 3');
  const next = await publishEdition(librarian, old.id, revision);
  await work();
  const held = () => dnb.urns.get(old.record.urn);
  expect(held()).toEqual({ urls: [pageOf(old)], successor: next.record.urn });
  expect(dnb.urns.get(next.record.urn)).toEqual({ urls: [pageOf(next)], successor: null });
  const [before, after] = [old, next].map(({ record }) => datacite.dois.get(record.doi));
  expect(before.xml).toContain(`"IsPreviousVersionOf">${next.record.doi}<`);
  expect(after.xml).toContain(`"IsNewVersionOf">${old.record.doi}<`);
  expect([before.state, after.state, after.url]).toEqual(['findable', 'findable', pageOf(next)]);

  await moveTo('https://new.example.org');
  expect(held()).toEqual({
    urls: [pageOf(old, 'https://new.example.org')],
    successor: next.record.urn,
  });

  await withdrawThesis(librarian, next.id, 'The wrong file');
  await reinstateThesis(librarian, old.id);
  await work();
  expect(held().successor).toBeNull();
});

test('an import registers and moves nothing until the operator says so', async () => {
  const { datacite, dnb } = await withServices({ country: 'de' });
  const [urn, doi] = [mintUrn('urn:nbn:de:sample', 99), '10.5555/opus-7'];
  const url = 'https://opus.example.org/7';
  datacite.dois.set(doi, { state: 'findable', url });
  dnb.urns.set(urn, { urls: [url], successor: null });
  const [folder, pdf] = [testFolder(), await samplePdf(draftRecord(), 'U')];
  writeFileSync(join(folder, 'thesis.pdf'), pdf);
  const file = oaiResponse(
    [
      { urn, doi },
      { urn: 'urn:nbn:ch:UNBEKANNT', title: { text: 'Zoll' } },
    ].map((sketch) => sampleXml(sketch).replace('"1234"', `"${pdf.length}"`)),
  );
  const reads = readRecords(Readable.from([Buffer.from(file)]));
  const options = { name: 'old.xml', published: true, findFile: await findFilesIn(folder) };
  const results = importRecords(operator, reads, options);
  const [known, unknown] = await Readable.from(results).toArray();
  expect([known.outcome, unknown.outcome]).toEqual(['published', 'published']);
  await work();
  expect([datacite.requests, dnb.requests]).toEqual([[], []]);

  await registerEarlier(operator, 'urn');
  await registerEarlier(operator, 'doi');
  await work();
  const addresses = () => [...dnb.urns.values()].flatMap(({ urls }) => urls);
  const [here, alsoHere] = [known, unknown].map(({ thesisId }) => pageOf({ id: thesisId }));
  expect([addresses(), datacite.requests]).toEqual([[url, alsoHere], []]);

  await pointImportsHere(operator, undefined);
  await work();
  expect([addresses(), datacite.dois.get(doi).url]).toEqual([[here, alsoHere], here]);
});

test('a restored copy has every state and waiting task, and calls nobody until an admin resumes', async () => {
  const { librarian, approved, configure, datacite, dnb } = await withServices();
  await approved();
  await work();
  const waiting = await approved();
  const rows = () => db().identifier.findMany({ orderBy: { key: 'asc' } });
  const [before, { path }] = [await rows(), await makeBackup()];
  await emptyInstallation();
  await restoreFrom(path);
  configure();
  expect(await rows()).toEqual(before);
  await expect(db().identifier.deleteMany()).rejects.toThrow('is fixed');

  const calls = () => datacite.requests.length + dnb.requests.length;
  const callsBefore = calls();
  await retryRegistrations(librarian);
  await moveTo('https://trial.example.org');
  expect(calls()).toBe(callsBefore);
  expect(await refusalOf(resumeRegistration(librarian))).toBe('forbidden');

  await resumeRegistration(operator);
  await work();
  expect(datacite.dois.get(waiting.record.doi).state).toBe('findable');
  expect((await rows()).map(({ registration }) => registration)).toEqual(
    Array(4).fill('registered'),
  );
});

test('the connection test proves the password, and leaves nothing behind', async () => {
  const { librarian, candidate, configure, datacite, dnb } = await withServices();
  const outcomes = async () => [
    await refusalOf(testConnection(librarian, 'doi')),
    await refusalOf(testConnection(librarian, 'urn')),
  ];
  const setNamespace = (urnNamespace) =>
    saveInstitution(operator, { ...sampleInstitution('ch'), urnNamespace });
  await setNamespace('urn:nbn:ch:sample-theses');
  expect(await outcomes()).toEqual(['not refused', 'not refused']);
  expect([datacite.dois.size, dnb.writes()]).toEqual([0, []]);
  expect(await refusalOf(testConnection(candidate, 'doi'))).toBe('forbidden');

  configure({ DATACITE_PASSWORD: 'wrong', URN_SERVICE_PASSWORD: 'wrong' });
  expect(await outcomes()).toEqual(['passwordRefused', 'passwordRefused']);
  dnb.ignoresPasswords = true;
  expect(await refusalOf(testConnection(librarian, 'urn'))).toBe('passwordUntested');

  configure({ DATACITE_REPOSITORY: 'NO.BODY' });
  expect(await refusalOf(testConnection(librarian, 'doi'))).toBe('passwordRefused');

  configure({ DATACITE_PREFIX: '10.6666' });
  await setNamespace('urn:nbn:ch:other');
  expect(await outcomes()).toEqual(['accountNotAllowed', 'namespaceUnknown']);
});

test.each([
  [{ DATACITE_REPOSITORY: 'A.B', DATACITE_PREFIX: '10.5555' }, 'DATACITE_PASSWORD'],
  [{ DATACITE_PREFIX: '5555' }, 'DATACITE_PREFIX'],
  // Thesis 1 under `x1` and thesis 11 under `x` would meet.
  [{ DATACITE_PREFIX: '10.5555/x1' }, 'DATACITE_PREFIX'],
  [{ DATACITE_URL: 'http://datacite.example.org' }, 'DATACITE_URL'],
  [{ URN_SERVICE_URL: 'no address' }, 'URN_SERVICE_URL'],
  [{ URN_SERVICE_USER: 'library' }, 'URN_SERVICE_PASSWORD'],
])('the start is refused with %j', (environment, name) => {
  expect(() => parseConfig(environment)).toThrow(name);
});

test('without a service, no identifier is ours to register', async () => {
  const { librarian, approved } = await library();
  const { id } = await approved();
  for (const kind of ['urn', 'doi'])
    expect(await refusalOf(registerNow(librarian, id, kind))).toBe('identifierNotOurs');
});
