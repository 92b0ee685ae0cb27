import { AppError } from '../../platform/errors';
import { mainPdf, type ThesisFile } from '../../record/files/delivered-file';
import type { ThesisRecord } from '../../record/schema';
import { fold } from '../../record/values/text';
import type { Thesis } from '../thesis';

type Row = ThesisRecord['files'][number];

/** The names that an imported record gives its files, held against the files that came. */
export interface FileDoubts {
  missing: string[];
  /** Those that may be the thesis itself, rather than the file that has its place. */
  rivals: string[];
}

/** Two rows may have one name, in different folders. Then the size tells them apart. */
export function rowNaming(rows: Row[], file: ThesisFile): Row | undefined {
  const namesakes = rows.filter(
    ({ name }) => fold(name.split(/[/\\]/).at(-1) ?? '') === fold(file.name),
  );
  return namesakes.find(({ size }) => Number(size) === file.size) ?? namesakes[0];
}

/**
 * No record says which file is the thesis itself. It is usually the first or the largest, so a PDF that is
 * named earlier is a rival, and so is a missing file that is named earlier or is a larger PDF.
 */
export function fileDoubtsOf({ state, ownerId, record, files }: Thesis): FileDoubts {
  const main = mainPdf(files);
  const rows = state === 'submitted' && !ownerId ? record.files.filter(({ name }) => name) : [];
  const mainRow = main && rowNaming(rows, main);
  // A file that the record does not name was put there as the thesis itself.
  if (main && !mainRow) return { missing: [], rivals: [] };

  const place = mainRow ? rows.indexOf(mainRow) : 0;
  const found = files.map((file) => rowNaming(rows, file));
  const isMissing = (row: Row): boolean => !found.includes(row);
  const isPdf = (row: Row): boolean => /\.pdf$/i.test(row.name);
  const isRival = (row: Row, index: number): boolean =>
    index < place
      ? isPdf(row) || isMissing(row)
      : isPdf(row) && isMissing(row) && Number(row.size) > (main?.size ?? Infinity);
  return {
    missing: rows.filter(isMissing).map(({ name }) => name),
    rivals: rows.filter(isRival).map(({ name }) => name),
  };
}

export function requireMainFileCertain(thesis: Thesis): void {
  const [rival] = fileDoubtsOf(thesis).rivals;
  if (rival)
    throw new AppError('mainFileInDoubt', { name: mainPdf(thesis.files)?.name ?? '', rival });
}
