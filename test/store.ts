import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { runtime } from '../lib/platform/runtime';

export const storedPath = (sha256, dataDir = runtime().dataDir) =>
  join(dataDir, 'files', sha256.slice(0, 2), sha256);

export const unfinishedUploads = () => readdirSync(join(runtime().dataDir, 'uploads'));

export const bytesOf = async (download) => buffer(await (await download).open());

/** Tells a download that these of its bytes have gone out, or all. */
export async function fetched(download, range) {
  const { onSent, stored } = await download;
  await onSent?.({ start: 0, end: stored.size - 1, ...range });
}
