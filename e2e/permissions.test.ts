import { sampleXml } from '../test/reading';
import { TUS } from './support/client';
import { builtHandlers, builtPages } from './support/endpoints';
import { expect, test } from './support/fixtures';
import { SAMPLES } from './support/library';
import { actionTable, handlerTable, pageTable, PARTIES } from './support/permission-tables';
import { builtActions, callAction, formOf } from './support/server-actions';

const isSignedIn = (party) => !['nobody', 'nationalLibrary'].includes(party);
const refusalIn = (answer) => /"refusal":\{"code":"(\w+)"/.exec(answer)?.[1];

test('every page, handler and action lets in whom the tables name, and nobody else', async ({
  demo,
}) => {
  test.slow();
  const { app } = demo;
  const stranger = await demo.visitor();
  await demo.useLink(stranger, (await app.run('sign-in-link', 'other@example.org')).stdout.trim());
  const cookies = await stranger.context().cookies();
  const headersOf = {
    nobody: {},
    stranger: { Cookie: cookies.map(({ name, value }) => `${name}=${value}`).join('; ') },
    owner: { Cookie: await app.enterDemo('candidate') },
    librarian: { Cookie: await app.enterDemo('librarian') },
    admin: { Cookie: await app.enterDemo('admin') },
  };
  const call = (party, name, ...parameters) =>
    callAction(app.url, headersOf[party], name, parameters);
  const ask = (party, path, { headers, ...options } = {}) =>
    fetch(app.url + path, {
      redirect: 'manual',
      headers: { ...headersOf[party], ...headers },
      ...options,
    });

  // The owner gets a thesis in each state that matters, and the national library its password.
  const { ownApproved: embargoed, ownReturned: returned, ownDraft: submitted } = SAMPLES;
  await call('admin', 'changeEmbargoAction', embargoed, formOf({ until: '31.12.2099' }));
  await call('admin', 'saveTextsAction', {}, formOf({ 'help.en': 'Ask us.' }));
  await call('admin', 'saveLogoAction', formOf({ logo: new Blob(['<svg />']) }));
  await call('admin', 'saveConditionAction', null, formOf({ kind: 'contract' }));
  const saved = await ask('owner', `/api/theses/${submitted}`, { method: 'PATCH', body: '{}' });
  const {
    revision,
    files: [{ id: fileId }],
  } = (await saved.json()).value;
  await call('owner', 'submitThesisAction', submitted, revision, 0);
  const [, password] = /"value":"([^"]+)"/.exec(await call('admin', 'issueLibraryPasswordAction'));
  headersOf.nationalLibrary = { Authorization: `Basic ${btoa(`library:${password}`)}` };
  const oldRecord = { headers: { 'Content-Type': 'application/xml' }, body: sampleXml() };
  await (await ask('librarian', '/api/import', { method: 'POST', ...oldRecord })).text();
  const newUpload = {
    method: 'POST',
    headers: {
      ...TUS,
      'Upload-Length': '5',
      'Upload-Metadata': `thesisId ${btoa(String(returned))},name ${btoa('a.txt')}`,
    },
  };
  const upload = async () =>
    (await ask('owner', '/api/uploads', newUpload)).headers.get('Location');
  const given = { ...SAMPLES, embargoed, returned, submitted, fileId, newUpload, upload };

  /** `attempt` says what came of it for a party, with each way of turning it away as "refused". */
  async function walk(name, allowed, outcome, attempt) {
    const [seen, wanted] = [{}, {}];
    for (const party of PARTIES) {
      seen[party] = await attempt(party);
      wanted[party] = allowed.includes(party) ? outcome : 'refused';
    }
    expect.soft(seen, name).toEqual(wanted);
  }

  const pages = pageTable(given);
  expect([...new Set(pages.map(([page]) => page))].sort()).toEqual(builtPages().sort());
  for (const [page, allowed, parameter] of pages) {
    const path = page.replace(/\[\w+\]/, parameter);
    await walk(path, allowed, 'shown', async (party) => {
      const { status, headers, body } = await ask(party, path);
      await body?.cancel();
      const isSentToSignIn = headers.get('Location')?.startsWith('/sign-in?next=');
      if (status === 404 || (isSentToSignIn && !isSignedIn(party))) return 'refused';
      return status === 200 || (status === 307 && !isSentToSignIn) ? 'shown' : status;
    });
  }

  const handlers = handlerTable(given);
  // Our own server answers /oai.
  const served = [...builtHandlers(), 'GET /oai', 'POST /oai'];
  expect([...new Set(handlers.map(([name]) => name))].sort()).toEqual(served.sort());
  for (const [name, allowed, outcome, address, options] of handlers) {
    const [method, pattern] = name.split(' ');
    await walk(`${name} ${address}`, allowed, outcome, async (party) => {
      const path = typeof address === 'function' ? await address() : (address ?? pattern);
      const response = await ask(party, path, { method, ...options });
      await response.arrayBuffer();
      return [401, 403, 404].includes(response.status) ? 'refused' : response.status;
    });
  }

  const actions = actionTable({ ...given, uploadId: (await upload()).split('/').at(-1) });
  expect([...new Set(actions.map(([name]) => name))].sort()).toEqual(
    builtActions()
      .map(({ name }) => name)
      .sort(),
  );
  for (const [name, allowed, outcome, ...parameters] of actions) {
    await walk(name, allowed, outcome, async (party) => {
      const code = refusalIn(await call(party, name, ...parameters)) ?? 'done';
      const refusals = isSignedIn(party) ? ['forbidden', 'notFound'] : ['signedOut'];
      return refusals.includes(code) ? 'refused' : code;
    });
  }
});
