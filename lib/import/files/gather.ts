import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { copyFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { detectMediaType } from '../../inspect/media-type';
import { describeRefusal } from '../../platform/describe-refusal';
import { AppError, hasCode, isDiskFull } from '../../platform/errors';
import { runtime } from '../../platform/runtime';
import { withTemporaryFolder } from '../../platform/scratch';
import { hashOf, storeFile } from '../../platform/storage';
import { scanForViruses } from '../../platform/virus-scan';
import { error, warning, type Finding } from '../../profiles/finding';
import { accessOn } from '../../record/access';
import type { DeliveredFile } from '../../record/files/delivered-file';
import { limits } from '../../record/limits';
import type { ThesisRecord } from '../../record/schema';
import { today } from '../../record/values/calendar';
import { cleanLine } from '../../record/values/text';
import type { FileFinder } from '../find-files';
import type { ImportOptions } from '../result';
import { fetchTransfer } from './fetch-transfer';
import {
  hasSameName,
  hasStatedSize,
  lackingAmong,
  namedFilesOf,
  plainName,
  type LooseFile,
  type NamedFile,
} from './named-files';
import { isLitter } from './unpack';

export interface ImportedFile extends Omit<DeliveredFile, 'deliveryName'> {
  isScanned?: boolean;
}

export interface Gathered {
  /** Checked and, except in a dry run, stored. */
  files: ImportedFile[];
  /** The names of those that the old repository gave out. */
  fetched: string[];
  /** The names of those that it did not give when asked, or that its record does not name. */
  withheld: string[];
  causes: Finding[];
}

interface Search {
  record: ThesisRecord;
  /** Empty for a record that names no file. */
  wanted: NamedFile[];
  /** What the thesis's own folder would be called. */
  ownFolder?: string;
}

export const nothingGathered = (): Gathered => ({
  files: [],
  fetched: [],
  withheld: [],
  causes: [],
});

/** Gets a thesis's files: from the old repository first, and what is then lacking from the folder. */
export async function gatherFiles(search: Search, options: ImportOptions): Promise<Gathered> {
  const { record, wanted } = search;
  const { fetchFrom, findFile, dryRun } = options;
  const gathered = nothingGathered();
  if (!fetchFrom && !findFile) return gathered;

  return withTemporaryFolder(async (folder) => {
    const accept = (name: string, get: () => Promise<LooseFile>): Promise<void> =>
      attempt(gathered, 'importFileRefused', name, async () => {
        if (gathered.files.length === limits.filesPerThesis)
          throw new AppError('tooManyFiles', { limit: limits.filesPerThesis });
        gathered.files.push(await examine(await get(), record, dryRun));
      });

    if (fetchFrom) {
      if (record.transferUrls.length === 0)
        gathered.causes.push(warning('importNoTransfer', 'transferUrls'));
      for (const address of record.transferUrls) {
        await attempt(gathered, 'importNotFetched', address, async () => {
          const files = await fetchTransfer(address, record, fetchFrom, folder).catch(
            (failure: unknown) => {
              if (!isRightlyDenied(failure, record)) throw failure;
              if (!findFile) gathered.causes.push(warning('importFilesRestricted', 'files'));
              return [];
            },
          );
          for (const file of files) await accept(file.name, async () => file);
        });
      }
      gathered.fetched = gathered.files.map(({ name }) => name);
      gathered.withheld = lackingAmong(wanted, gathered.files).map(({ name }) => name);
    }
    if (findFile) {
      for (const { name, path } of await findInFolder(search, gathered, findFile))
        await accept(name, () => copyInto(folder, name, path));
    }
    return gathered;
  });
}

/** That a closed thesis's files need a sign-in is no fault. */
function isRightlyDenied(failure: unknown, { access }: ThesisRecord): boolean {
  const status = failure instanceof AppError && Number(failure.refusal.params?.status);
  const isDenied = status === 401 || status === 403 || hasCode(failure, 'transferIsPage');
  return isDenied && accessOn(access, today()).kind !== 'open';
}

async function findInFolder(
  { wanted, ownFolder }: Search,
  { files, causes, withheld }: Gathered,
  findFile: FileFinder,
): Promise<Omit<LooseFile, 'size'>[]> {
  if (wanted.length === 0 && files.length === 0) {
    const paths = (await findFile('', '', ownFolder)).filter((path) => !isLitter(path));
    const found = paths.map((path) => ({ name: plainName(basename(path)), path }));
    withheld.push(...found.map(({ name }) => name));
    return found;
  }
  const found = [];
  for (const { name, size } of lackingAmong(wanted, files)) {
    const [path, ...others] = await findFile(name, size, ownFolder);
    if (path && others.length === 0) found.push({ name, path });
    else
      causes.push(warning(path ? 'importFileAmbiguous' : 'importFileMissing', 'files', { name }));
  }
  return found;
}

/** Copied, because the store would link to its source. */
async function copyInto(folder: string, name: string, source: string): Promise<LooseFile> {
  const path = join(folder, randomUUID());
  await copyFile(source, path);
  return { name, path, size: (await stat(path)).size };
}

/** The checks of an upload, short of reading a PDF: that costs a second, and follows as a task. */
async function examine(
  file: LooseFile,
  record: ThesisRecord,
  dryRun: boolean | undefined,
): Promise<ImportedFile> {
  const { name, path, size } = file;
  const { maxFileBytes } = runtime().config;
  if (size === 0) throw new AppError('fileEmpty');
  if (size > maxFileBytes) throw new AppError('fileTooLarge', { megabytes: maxFileBytes / 1e6 });
  const rows = namedFilesOf(record).filter((row) => hasSameName(row, file));
  if (rows[0] && !rows.some((row) => hasStatedSize(row, file)))
    throw new AppError('sizeDiffers', { size, stated: Number(rows[0].size) });
  const mediaType = await detectMediaType(path, name);
  if (/\.pdf$/i.test(name) && mediaType !== 'application/pdf')
    throw new AppError('fileNotPdf', { name });
  const isScanned = await scanForViruses(name, () => createReadStream(path));
  const sha256 = await (dryRun ? hashOf(createReadStream(path)) : storeFile(path));
  return { name, size, mediaType, sha256, isScanned };
}

/** What goes wrong with one file is noted. What would go wrong with all ends the run. */
async function attempt(
  { causes }: Gathered,
  code: 'importFileRefused' | 'importNotFetched',
  name: string,
  work: () => Promise<void>,
): Promise<void> {
  try {
    await work();
  } catch (failure) {
    if (isDiskFull(failure) || hasCode(failure, 'diskFull', 'storeUnavailable')) throw failure;
    const { message } = failure as Error;
    const refusal = failure instanceof AppError ? failure.refusal : undefined;
    const reason = cleanLine(refusal ? describeRefusal(refusal) : message);
    const kind = [refusal?.code, refusal?.params?.status].filter(Boolean).join(' ');
    causes.push(error(code, 'files', { name, reason, kind }));
  }
}
