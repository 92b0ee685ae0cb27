import type { ThesisRecord } from '../../record/schema';
import { unescaped } from '../../record/values/identifiers';

// What MyCoRe and Qucosa mean by their records, beyond what the standard says.

type Row = ThesisRecord['files'][number];

/** MyCoRe keeps files in derivates. It gives that and the whole path as a file's ID, and as its folder too. */
const IN_DERIVATE = /^(?:ifs:)?\/?(\w+_derivate_\d+):?(\/.*)?\/[^/]+$/;

/** Below MyCoRe's file servlet, and without the file's name. */
export function mycoreFolderOf({ id, directory }: Row): string | undefined {
  const [, derivate, folder = ''] = IN_DERIVATE.exec(id) ?? IN_DERIVATE.exec(directory) ?? [];
  return derivate && `${derivate}${folder}`;
}

export function withPlainFolder(row: Row): Row {
  const [, derivate, folder] = IN_DERIVATE.exec(row.directory) ?? [];
  return derivate ? { ...row, directory: folder ? `${folder}/` : '' } : row;
}

/** MyCoRe packs its internal record with the files of several derivates. */
export function isMycoreMetadata(transferUrl: string, { name }: { name: string }): boolean {
  return transferUrl.includes('/MCRZipServlet/') && name === 'metadata.xml';
}

/** As in `qucosa:42`. */
export function qucosaIdIn(address: string): string | undefined {
  return /\/(qucosa:\d+)(\/|$)/.exec(unescaped(address))?.[1];
}

/** Qucosa counts a signature among the files, and leaves it out of its ZIP. */
export function fewestFilesOf({ fileCount, transferUrls }: ThesisRecord): number {
  return Number(fileCount) - Number(transferUrls.some(qucosaIdIn));
}
