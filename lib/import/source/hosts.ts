import { AppError } from '../../platform/errors';
import { callOut, type OutboundOptions } from '../../platform/outbound';

const PATIENCE_SECONDS = 900;
/** A repository packs its archive before it sends the first byte. */
const SILENCE_SECONDS = 300;

export function isWebAddress(source: string): boolean {
  return /^https?:\/\//i.test(source);
}

/** The name, with the port unless that is the usual one. It may be typed with or without a scheme. */
export function hostOf(typed: string): string {
  const address = isWebAddress(typed) ? typed : `https://${typed}`;
  if (!URL.canParse(address)) throw new AppError('addressUnreadable', { address: typed });
  return new URL(address).host;
}

/** Asks one of these hosts, and follows no redirect to another. Only a 200 is an answer. */
export async function askHost(
  address: string,
  hosts: string[],
  { mostBytes }: Pick<OutboundOptions, 'mostBytes'>,
): Promise<Response> {
  if (!isWebAddress(address) || !URL.canParse(address))
    throw new AppError('addressUnreadable', { address });
  const url = new URL(address);
  const mayGoTo = ({ host }: URL): boolean => hosts.includes(host);
  if (!mayGoTo(url)) throw new AppError('hostNotAllowed', { host: url.host });
  const response = await callOut(url, {
    mayGoTo,
    mostBytes,
    seconds: SILENCE_SECONDS,
    patienceSeconds: PATIENCE_SECONDS,
  });
  if (response.status === 200) return response;
  await response.body?.cancel();
  throw new AppError('sourceRefused', { host: url.host, status: response.status });
}
