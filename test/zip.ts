import { buffer } from 'node:stream/consumers';
import yauzl from 'yauzl';

/** An archive's files by path, in their order. */
export async function unzip(bytes) {
  const archive = await yauzl.fromBufferPromise(bytes);
  const files = {};
  for await (const entry of archive.eachEntry())
    files[entry.fileName] = await buffer(await archive.openReadStreamPromise(entry));
  return files;
}
