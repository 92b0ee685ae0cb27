import { cookies } from 'next/headers';
import { cache } from 'react';
import type { Actor } from '../accounts/actor';
import { localPath } from '../accounts/sign-in-link';
import { db, runtime } from '../platform/runtime';

/** Over TLS, next-auth gives its cookies a prefix that keeps them from being set without it. */
async function authCookie(name: string): Promise<string | undefined> {
  // First, to tell Next that the caller depends on the request before the build looks for a database.
  const all = await cookies();
  return all.get(`${runtime().baseUrl.startsWith('https:') ? '__Secure-' : ''}authjs.${name}`)
    ?.value;
}

/**
 * The role is read with each request, so a change of it acts at once. Every save asks this, and
 * next-auth's `auth()` would cost as much as the rest of a save's queries.
 */
export const currentActor = cache(async (): Promise<Actor | undefined> => {
  const sessionToken = await authCookie('session-token');
  if (!sessionToken || !/^[\w-]+$/.test(sessionToken)) return undefined;
  const user = await db().user.findFirst({
    where: { sessions: { some: { sessionToken, expires: { gt: new Date() } } } },
    select: { id: true, email: true, role: true },
  });
  return user ?? undefined;
});

/** Where the last attempt to sign in was to lead. next-auth does not pass that to its error page. */
export async function intendedPath(): Promise<string> {
  return localPath((await authCookie('callback-url')) ?? '/');
}
