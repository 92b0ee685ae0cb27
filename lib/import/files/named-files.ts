import type { ThesisRecord } from '../../record/schema';
import { cleanLine } from '../../record/values/text';
import { nameKey } from '../find-files';

export type NamedFile = Pick<ThesisRecord['files'][number], 'name' | 'size' | 'note'>;

/** A file in our own scratch folder. Its name is never part of its path. */
export interface LooseFile {
  name: string;
  path: string;
  size: number;
}

/** Without the folders that a record, an archive or a server puts before it. */
export function plainName(name: string): string {
  return cleanLine(name).split(/[/\\]/).at(-1) ?? '';
}

export function namedFilesOf({ files }: ThesisRecord): NamedFile[] {
  return files.map((row) => ({ ...row, name: plainName(row.name) })).filter(({ name }) => name);
}

export function hasSameName(one: { name: string }, other: { name: string }): boolean {
  return nameKey(one.name) === nameKey(other.name);
}

export function hasStatedSize(row: NamedFile, { size }: { size: number }): boolean {
  return !/^\d+$/.test(row.size) || Number(row.size) === size;
}

export function isFileOf(row: NamedFile, file: { name: string; size: number }): boolean {
  return hasSameName(row, file) && hasStatedSize(row, file);
}

/** The rows that none of these files answers. */
export function lackingAmong(
  rows: NamedFile[],
  files: { name: string; size: number }[],
): NamedFile[] {
  return rows.filter((row) => !files.some((file) => isFileOf(row, file)));
}
