import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, sep } from 'node:path';
import { AppError, systemCode } from '../platform/errors';

/**
 * The paths that could be the file with this name and, if the record states one, this size.
 * `ownFolder` is what the thesis's own folder would be called. Without a name, all in that folder.
 */
export type FileFinder = (name: string, size: string, ownFolder?: string) => Promise<string[]>;

/** macOS and Windows hand names over in their own normal form and letter case. */
export const nameKey = (name: string): string => name.normalize('NFC').toLowerCase();

/** Looks through a folder and all below it. A record's own paths are never followed. */
export async function findFilesIn(folder: string): Promise<FileFinder> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true }).catch(
    (error: unknown) => {
      throw new AppError('cannotReadFolder', { folder, reason: systemCode(error) ?? '' });
    },
  );
  const topFolderOf = (path: string): string => relative(folder, dirname(path)).split(sep)[0] ?? '';
  const paths = entries.filter((one) => one.isFile()).map((one) => join(one.parentPath, one.name));
  const byName = groupBy(paths, (path) => nameKey(basename(path)));
  const byFolder = groupBy(paths.sort(), topFolderOf);

  return async (name, size, ownFolder) => {
    if (!name) return (ownFolder && byFolder.get(ownFolder)) || [];
    const named = byName.get(nameKey(name)) ?? [];
    const own = named.filter((path) => topFolderOf(path) === ownFolder);
    const candidates = own.length > 0 ? own : named;
    if (!/^\d+$/.test(size)) return candidates;
    const sizes = await Promise.all(candidates.map(async (path) => (await stat(path)).size));
    return candidates.filter((_, index) => sizes[index] === Number(size));
  };
}

function groupBy(paths: string[], keyOf: (path: string) => string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const path of paths) {
    const group = groups.get(keyOf(path)) ?? [];
    group.push(path);
    groups.set(keyOf(path), group);
  }
  return groups;
}
