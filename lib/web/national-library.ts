import type { Actor } from '../access/actor';
import { recogniseLibrary } from '../institution/national-library';
import { exchange } from '../platform/runtime';

/** The national library, if the request comes from its addresses or has its password under any name. */
export function libraryBehind(authorization?: string | null): Promise<Actor> {
  const credentials = /^Basic (.+)$/i.exec(authorization ?? '')?.[1] ?? '';
  const password = Buffer.from(credentials, 'base64').toString().split(':')[1];
  return recogniseLibrary(exchange().clientAddress, password);
}
