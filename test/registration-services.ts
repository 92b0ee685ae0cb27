import { openHttpServer } from './http-server';

// Stand-ins for DataCite and the DNB's URN service. They are written from the services' documentation
// and DataCite's source code, and prove only that the client follows those.

const PASSWORD = 'sample: pässword';

/** `mishaps` are functions that each take over one write: `(response, carryOut)`. */
async function openService(user, answer) {
  const service = { mishaps: [], password: PASSWORD };
  const server = await openHttpServer(async ({ method, url, headers, body }, response) => {
    const expected = `Basic ${Buffer.from(`${user}:${service.password}`).toString('base64')}`;
    const request = {
      method,
      path: decodeURIComponent(url),
      headers,
      body: body && JSON.parse(body),
    };
    const isKnown = atob(headers.authorization?.slice('Basic '.length) ?? '').startsWith(
      `${user}:`,
    );
    const carryOut = () =>
      answer({ ...request, isKnown, isSignedIn: headers.authorization === expected });
    const mishap = method !== 'GET' && service.mishaps.shift();
    const outcome = mishap ? await mishap(response, carryOut) : carryOut();
    if (!Array.isArray(outcome)) return;
    const [status, json] = outcome;
    response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(json));
  });
  const writes = () => server.requests.filter(({ method }) => method !== 'GET');
  return Object.assign(service, server, { writes });
}

const NOT_FOUND = 'No such resource.';

/** An event that does not apply to the state is ignored. */
const EVENTS = {
  register: { draft: 'registered' },
  publish: { draft: 'findable', registered: 'findable' },
  hide: { findable: 'registered' },
};

export async function openDatacite() {
  const dois = new Map();
  const failure = (status, title) => [status, { errors: [{ status: String(status), title }] }];
  const invalid = (source, title) => [422, { errors: [{ source, title }] }];
  const service = await openService(
    'SAMPLE.THESES',
    ({ method, path, headers, body, isSignedIn, isKnown }) => {
      const doi = path.slice('/dois/'.length).toLowerCase();
      const held = dois.get(doi);
      const reply = (status, { state, url = null }) => [
        status,
        { data: { id: doi, type: 'dois', attributes: { doi, state, url } } },
      ];
      if (method === 'GET')
        return held && (isSignedIn || held.state === 'findable')
          ? reply(200, held)
          : failure(404, NOT_FOUND);
      if (!isSignedIn && !isKnown) return failure(404, NOT_FOUND);
      if (!isSignedIn) return failure(401, 'Bad credentials.');
      if (!doi.startsWith('10.5555/'))
        return failure(403, 'You are not authorized to access this resource.');
      if (method === 'DELETE')
        return held.state === 'draft' && dois.delete(doi)
          ? [204]
          : failure(405, 'Method not allowed');
      if (headers['content-type'] !== 'application/vnd.api+json' || body.data.type !== 'dois')
        return failure(400, 'You need to provide a payload following the JSONAPI spec');

      const { event, url = held?.url, xml } = body.data.attributes;
      const before = held?.state ?? 'draft';
      const state = EVENTS[event]?.[before] ?? before;
      const next = { state, url, xml: xml ? String(Buffer.from(xml, 'base64')) : held?.xml };
      if (state !== 'draft' && !url) return invalid('url', "Can't be blank");
      if (state !== 'draft' && !next.xml?.includes('http://datacite.org/schema/kernel-4'))
        return invalid('xml', "Can't be blank");
      dois.set(doi, next);
      return reply(held ? 200 : 201, next);
    },
  );
  const environment = {
    DATACITE_URL: service.url,
    DATACITE_REPOSITORY: 'SAMPLE.THESES',
    DATACITE_PASSWORD: PASSWORD,
    DATACITE_PREFIX: '10.5555',
  };
  return Object.assign(service, { dois, environment });
}

export async function openUrnService(namespace = 'urn:nbn:ch:sample') {
  const urns = new Map();
  const failure = (status, developerMessage) => [
    status,
    { code: status * 1000 + 1, developerMessage },
  ];
  const addressOf = (urn) => `${service.url}/v2/urns/urn/${urn}`;
  const isTaken = (urn, urls) =>
    [...urns].some(
      ([other, held]) => other !== urn && urls.some(({ url }) => held.urls.includes(url)),
    );

  const service = await openService('sample-library', ({ method, path, body, isSignedIn }) => {
    const [, urn, isMyUrls] = /^\/v2\/urns\/urn\/([^/]+)(\/my-urls)?$/.exec(path) ?? [];
    const [, asked] = /^\/v2\/namespaces\/name\/(.+)\/urn-suggestion$/.exec(path) ?? [];
    const held = urns.get(urn);
    const isPublic = method === 'GET' && ((urn && !isMyUrls) || service.ignoresPasswords);
    if (!isSignedIn && !isPublic) return failure(401, 'Not authenticated');
    if (asked)
      return asked === namespace
        ? [200, { suggestedUrn: `${namespace}-1` }]
        : failure(404, 'No such namespace');
    if (method === 'POST' && path === '/v2/urns') {
      if (!body.urn.startsWith(`${namespace}-`)) return failure(403, 'Not your namespace');
      if (urns.has(body.urn) || isTaken(body.urn, body.urls))
        return failure(409, 'Already registered');
      urns.set(body.urn, { urls: body.urls.map(({ url }) => url), successor: null });
      return [201, { urn: body.urn }];
    }
    if (!held) return failure(404, 'Not registered');
    if (method === 'GET')
      return isMyUrls
        ? [200, { totalItems: held.urls.length, items: held.urls.map((url) => ({ url })) }]
        : [
            200,
            { urn, successor: held.successor && addressOf(encodeURIComponent(held.successor)) },
          ];
    if (isMyUrls) {
      if (held.successor) return failure(403, 'The URN has a successor');
      if (isTaken(urn, body)) return failure(409, 'Already registered');
      held.urls = body.map(({ url }) => url);
      return [204];
    }
    const successor = [...urns.keys()].find((each) => addressOf(each) === body.successor);
    if (body.successor && !successor) return failure(400, 'Successor not found');
    held.successor = successor ?? null;
    return [204];
  });
  const environment = {
    URN_SERVICE_URL: `${service.url}/v2/`,
    URN_SERVICE_USER: 'sample-library',
    URN_SERVICE_PASSWORD: PASSWORD,
  };
  return Object.assign(service, { urns, environment });
}
