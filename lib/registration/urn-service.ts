import * as z from 'zod';
import type { ServiceAccount } from '../platform/config';
import { AppError } from '../platform/errors';
import type { Identifier } from '../platform/generated/client';
import type { Wanted } from '../publication/registrations';
import { unescaped } from '../record/values/identifiers';
import { mintUrn } from '../record/values/urn';
import { asPath, callService, readReply, requireStatus } from './call-service';

const urnSchema = z.object({ urn: z.string(), successor: z.string().nullish() });
const urlsSchema = z.object({ items: z.array(z.object({ url: z.string() })) });

const pathOf = (urn: string): string => `urns/urn/${asPath(urn).replaceAll('/', '%2F')}`;

const urlsOf = (url: string): object[] => [{ url, priority: 1 }];

/** Makes the service hold what is wanted, from whatever it holds now. So it is safe to repeat. */
export async function reconcileUrn(
  account: ServiceAccount,
  { value: urn, mayRedirect }: Identifier,
  { url, successor }: Wanted,
): Promise<void> {
  const held = (await read(account, urn)) ?? (await create(account, urn, url));
  let named = held.successor;
  const name = async (next: string | null): Promise<void> => {
    const body = { successor: next && `${account.url}/${pathOf(next)}` };
    requireStatus(await callService(account, pathOf(urn), { method: 'PATCH', body }), 204);
    named = next;
  };

  const own = await ownUrls(account, urn);
  if (!own.includes(url)) {
    if (!mayRedirect)
      throw new AppError('leadsElsewhere', { url: own[0]?.slice(0, 300) ?? 'none' });
    // The service takes no address for a URN that has a successor. One that is not ours stays.
    if (named && successor !== undefined) await name(null);
    const reply = await callService(account, `${pathOf(urn)}/my-urls`, {
      method: 'PATCH',
      body: urlsOf(url),
    });
    if (reply.status === 409) throw new AppError('addressTaken', { url });
    requireStatus(reply, 204);
  }
  if (successor !== undefined && named?.toLowerCase() !== successor?.toLowerCase())
    await name(successor);
}

interface Held {
  successor: string | null;
}

async function read(account: ServiceAccount, urn: string): Promise<Held | undefined> {
  const reply = requireStatus(await callService(account, pathOf(urn)), 200, 404);
  if (reply.status === 404) return undefined;
  const { successor } = readReply(reply, urnSchema);
  return { successor: successor ? unescaped(successor.replace(/^.*\/urns\/urn\//, '')) : null };
}

async function create(account: ServiceAccount, urn: string, url: string): Promise<Held> {
  const body = { urn, urls: urlsOf(url) };
  const reply = await callService(account, 'urns', { method: 'POST', body });
  if (requireStatus(reply, 201, 409).status === 201) return { successor: null };
  // Either a harvest or another instance came first, or the address belongs to another URN.
  const held = await read(account, urn);
  if (!held) throw new AppError('addressTaken', { url });
  return held;
}

async function ownUrls(account: ServiceAccount, urn: string): Promise<string[]> {
  const reply = requireStatus(await callService(account, `${pathOf(urn)}/my-urls`), 200);
  return readReply(reply, urlsSchema).items.map(({ url }) => url);
}

/** Registers nothing, since only the DNB can delete a URN. */
export async function testUrnService(account: ServiceAccount, namespace: string): Promise<void> {
  if (!namespace) throw new AppError('namespaceMissing');
  const ownUrlsPath = `${pathOf(mintUrn(namespace, 0))}/my-urls`;
  const { host } = requireStatus(await callService(account, ownUrlsPath), 200, 404);
  const suggestionPath = await requireOwnNamespace(account, namespace);
  // A public read ignores a wrong password. So one of the two must fail without any.
  for (const path of [ownUrlsPath, suggestionPath])
    if ((await callService(account, path, { isAnonymous: true })).status === 401) return;
  throw new AppError('passwordUntested', { host });
}

/** Returns the path that said so. A library may put a part of its own after the namespace's hyphen. */
async function requireOwnNamespace(account: ServiceAccount, namespace: string): Promise<string> {
  for (const name of new Set([namespace, namespace.replace(/-.*/, '')])) {
    const path = `namespaces/name/${asPath(name)}/urn-suggestion`;
    if (requireStatus(await callService(account, path), 200, 404).status === 200) return path;
  }
  throw new AppError('namespaceUnknown', { namespace });
}
