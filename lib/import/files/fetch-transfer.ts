import { createHash, randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { ReadableStream as NodeStream } from 'node:stream/web';
import { crc32 } from 'node:zlib';
import { parse } from 'content-disposition';
import { AppError } from '../../platform/errors';
import { runtime } from '../../platform/runtime';
import { requireDiskSpace } from '../../platform/scratch';
import type { ThesisRecord } from '../../record/schema';
import { unescaped } from '../../record/values/identifiers';
import { isMycoreMetadata } from '../source/habits';
import { askHost } from '../source/hosts';
import {
  hasSameName,
  hasStatedSize,
  isFileOf,
  namedFilesOf,
  plainName,
  type LooseFile,
  type NamedFile,
} from './named-files';
import { unpack } from './unpack';

const WEB_PAGE = /^(\xEF\xBB\xBF)?\s*(<\?xml[^>]*>\s*)?(<!--[^]*?-->\s*)*<(!doctype\s+)?html\b/i;

/** The files behind one of a record's `ddb:transfer` addresses, put into `folder`. */
export async function fetchTransfer(
  address: string,
  record: ThesisRecord,
  hosts: string[],
  folder: string,
): Promise<LooseFile[]> {
  const rows = namedFilesOf(record);
  const { isWebPage, ...transfer } = await download(address, hosts, folder);
  const isNamed = (extension: RegExp): boolean =>
    rows.some(
      (row) =>
        extension.test(row.name) &&
        hasStatedSize(row, transfer) &&
        (rows.length === 1 || hasSameName(row, transfer)),
    );
  if (isWebPage && !isNamed(/\.html?$/i)) throw new AppError('transferIsPage');

  const unpacked = isNamed(/\.(zip|tar)$/i) ? undefined : await unpack(transfer, folder);
  // With several addresses, nothing says which of them the one checksum is of.
  if (record.transferUrls.length === 1)
    await requireChecksum(record, [transfer, ...(unpacked?.length === 1 ? unpacked : [])]);
  const files = (unpacked ?? [transfer]).filter(
    (file) => !isMycoreMetadata(address, file) || rows.some((row) => isFileOf(row, file)),
  );
  return files.map((file) => ({ ...file, name: statedName(file, files, rows) ?? file.name }));
}

async function download(
  address: string,
  hosts: string[],
  folder: string,
): Promise<LooseFile & { isWebPage: boolean }> {
  const mostBytes = runtime().config.maxCandidateBytes;
  const { body, headers } = await askHost(address, hosts, { mostBytes });
  const content = Readable.fromWeb(body as NodeStream);
  const path = join(folder, randomUUID());
  try {
    const announced = Number(headers.get('Content-Length')) || 0;
    if (announced > mostBytes)
      throw new AppError('archiveTooLarge', { megabytes: mostBytes / 1e6 });
    await requireDiskSpace(announced);
    await writeFile(path, content);
  } finally {
    content.destroy();
  }

  const start = (await buffer(createReadStream(path, { end: 1_023 }))).toString('latin1');
  const given = offeredName(headers) || plainName(unescaped(new URL(address).pathname)) || 'file';
  const isPdf = start.startsWith('%PDF-');
  // A script that sends a file often leaves its own media type standing.
  const claimsPage = /html/i.test(headers.get('Content-Type') ?? '') && /^\s*</.test(start);
  return {
    name: isPdf && !/\.pdf$/i.test(given) ? `${given}.pdf` : given,
    path,
    size: (await stat(path)).size,
    isWebPage: claimsPage || WEB_PAGE.test(start),
  };
}

function offeredName(headers: Headers): string {
  try {
    return plainName(parse(headers.get('Content-Disposition') ?? '').parameters.filename ?? '');
  } catch {
    return '';
  }
}

/** Servers and archives garble names. The record's own holds, where it is clear which is meant. */
function statedName(file: LooseFile, files: LooseFile[], rows: NamedFile[]): string | undefined {
  const same = rows.find((row) => hasSameName(row, file));
  if (same) return same.name;
  const free = rows.filter((row) => !files.some((other) => hasSameName(row, other)));
  if (rows.length === 1 && files.length === 1) return free[0]?.name;
  const [sized, ...others] = free.filter(({ size }) => size === String(file.size));
  return others.length === 0 ? sized?.name : undefined;
}

/** It may be that of the archive, or of the only file in it. */
async function requireChecksum({ checksum }: ThesisRecord, candidates: LooseFile[]): Promise<void> {
  const { type, value } = checksum;
  if (!type || !value) return;
  for (const { path } of candidates) {
    const digest = await digestOf(path, type);
    const hex = value.toLowerCase().padStart(digest.length * 2, '0');
    if (hex === digest.toString('hex') || value === digest.toString('base64')) return;
  }
  throw new AppError('checksumDiffers', { type });
}

async function digestOf(path: string, type: string): Promise<Buffer> {
  const pieces: AsyncIterable<Buffer> = createReadStream(path);
  if (type !== 'CRC32') {
    const hash = createHash(type);
    for await (const piece of pieces) hash.update(piece);
    return hash.digest();
  }
  let sum = 0;
  for await (const piece of pieces) sum = crc32(piece, sum);
  return Buffer.from(sum.toString(16).padStart(8, '0'), 'hex');
}
