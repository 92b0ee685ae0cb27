import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { extract } from 'tar-stream';
import { openPromise } from 'yauzl';
import { detectMediaType } from '../../inspect/media-type';
import { AppError, isDiskFull } from '../../platform/errors';
import { runtime } from '../../platform/runtime';
import { requireDiskSpace } from '../../platform/scratch';
import { limits } from '../../record/limits';
import { plainName, type LooseFile } from './named-files';

/** What macOS and Windows leave in an archive. */
const LITTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$)/;

interface Entry {
  path: string;
  size: number;
  /** Fails if it holds more than `size`. */
  read: () => Promise<AsyncIterable<Uint8Array>>;
}

export function isLitter(path: string): boolean {
  return LITTER.test(path);
}

/** The plain files of a ZIP or TAR, or nothing if it is neither. Links and folders are never made. */
export async function unpack(archive: LooseFile, folder: string): Promise<LooseFile[] | undefined> {
  const entries = await entriesOf(archive);
  if (!entries) return undefined;
  const { maxFileBytes, maxCandidateBytes } = runtime().config;
  const files: LooseFile[] = [];
  let total = 0;
  try {
    for await (const { path: inner, size, read } of entries) {
      if (files.length === limits.filesPerThesis)
        throw new AppError('tooManyFiles', { limit: limits.filesPerThesis });
      if (size > maxFileBytes)
        throw new AppError('fileTooLarge', { megabytes: maxFileBytes / 1e6 });
      if ((total += size) > maxCandidateBytes)
        throw new AppError('archiveTooLarge', { megabytes: maxCandidateBytes / 1e6 });
      await requireDiskSpace(size);
      const path = join(folder, randomUUID());
      await writeFile(path, await read());
      if ((await stat(path)).size !== size) throw new Error('an entry is cut off');
      files.push({ name: plainName(inner) || 'file', path, size });
    }
  } catch (failure) {
    if (failure instanceof AppError || isDiskFull(failure)) throw failure;
    throw new AppError('archiveDamaged', { reason: plainName((failure as Error).message) });
  }
  return files;
}

async function entriesOf({ path }: LooseFile): Promise<AsyncIterable<Entry> | undefined> {
  // A TAR begins with a file's name, which may look like the signature of anything.
  if (await hasTarMark(path)) return tarEntries(path);
  const mediaType = await detectMediaType(path, '');
  if (mediaType === 'application/x-tar') return tarEntries(path);
  return mediaType === 'application/zip' ? zipEntries(path) : undefined;
}

async function hasTarMark(path: string): Promise<boolean> {
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(6), 0, 6, 257).finally(() => file.close());
  return /^ustar[\0 ]/.test(buffer.toString('latin1'));
}

async function* tarEntries(path: string): AsyncIterable<Entry> {
  const entries = extract();
  // Whatever goes wrong destroys `entries`, and is thrown by the loop.
  pipeline(createReadStream(path), entries, () => {});
  for await (const entry of entries) {
    const { name, type, size = 0 } = entry.header;
    if (type === 'file' && !isLitter(name))
      yield { path: name, size, read: async () => entry as AsyncIterable<Uint8Array> };
    else entry.resume();
  }
}

async function* zipEntries(path: string): AsyncIterable<Entry> {
  const zip = await openPromise(path);
  for await (const entry of zip.eachEntry()) {
    const { fileName, uncompressedSize, externalFileAttributes } = entry;
    const isLink = externalFileAttributes >>> 28 === 0o12;
    if (fileName.endsWith('/') || isLink || isLitter(fileName)) continue;
    yield { path: fileName, size: uncompressedSize, read: () => zip.openReadStreamPromise(entry) };
  }
}
