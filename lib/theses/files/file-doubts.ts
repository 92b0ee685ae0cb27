import { AppError } from '../../platform/errors';
import { mainPdf, type ThesisFile } from '../../record/files/delivered-file';
import type { ThesisRecord } from '../../record/schema';
import { fold } from '../../record/values/text';
import type { Thesis } from '../thesis';

type Row = ThesisRecord['files'][number];
type File = Pick<ThesisFile, 'name' | 'size'>;

/** The names that an imported record gives its files, held against the files that came. */
export interface FileDoubts {
  missing: string[];
  /** Those that may be the thesis itself, rather than the file that has its place. */
  rivals: string[];
}

/** Two rows may have one name, in different folders. Then the size tells them apart. */
export function rowNaming(rows: Row[], file: File): Row | undefined {
  const namesakes = rows.filter(
    ({ name }) => fold(name.split(/[/\\]/).at(-1) ?? '') === fold(file.name),
  );
  return namesakes.find(({ size }) => Number(size) === file.size) ?? namesakes[0];
}

const APPENDIX =
  /anh(a|ae)ng|(?<![a-z])(anlagen?|abstracts?|summary|resume|cover|cv|toc)(?![a-z])|anlage(n)?band|beilage|appendi[xc]|annex|allegat|supplement|errat|lebenslauf|curriculum|deckblatt|titelblatt|zusammenfassung|kurzfassung|inhaltsverz/;
/** As in `Dissertation_ohne_Lebenslauf.pdf`. */
const WITH_OR_WITHOUT =
  /(?<![a-z])(mit|ohne|inkl|und|with|without|incl|and|no|avec|sans|con|senza)[^a-z].*/;
const THESIS = /diss|thes[ie]|tesi|habil|arbeit|volltext|fulltext/;

export const LIKELIHOOD = { appendix: 0, unknown: 1, thesis: 2 };

/** What a file's name and description say of its being the thesis itself. */
export function likelihoodOf({ name, note = '' }: { name: string; note?: string }): number {
  if ([name, note].some((text) => APPENDIX.test(fold(text).replace(WITH_OR_WITHOUT, ''))))
    return LIKELIHOOD.appendix;
  return THESIS.test(fold(name)) ? LIKELIHOOD.thesis : LIKELIHOOD.unknown;
}

/**
 * No record says which file is the thesis itself. Unless the names say otherwise, it is the first or the
 * largest. So a PDF that is named earlier is a rival, and so is a missing file that is named earlier, or a
 * missing PDF that may be larger.
 */
export function doubtsAbout(main: File | undefined, files: File[], named: Row[]): FileDoubts {
  const rows = named.filter(({ name }) => name);
  const mainRow = main && rowNaming(rows, main);
  // A file that the record does not name was put there as the thesis itself.
  if (main && !mainRow) return { missing: [], rivals: [] };

  const found = files.map((file) => rowNaming(rows, file));
  const missing = rows.filter((row) => !found.includes(row));
  const isRival = (row: Row, index: number): boolean => {
    if (!main || !mainRow) return false;
    const lead = likelihoodOf(row) - likelihoodOf(mainRow);
    const isEarlier = index < rows.indexOf(mainRow);
    const isPdf = /\.pdf$/i.test(row.name);
    if (lead < 0 && (likelihoodOf(row) === LIKELIHOOD.appendix || !missing.includes(row)))
      return false;
    if (!missing.includes(row)) return isPdf && isEarlier;
    const mayBeLarger = row.size ? Number(row.size) > main.size : lead === 0;
    return isEarlier || (isPdf && (lead > 0 || mayBeLarger));
  };
  return {
    missing: missing.map(({ name }) => name),
    rivals: rows.filter(isRival).map(({ name }) => name),
  };
}

export function fileDoubtsOf({ state, ownerId, record, files }: Thesis): FileDoubts {
  return doubtsAbout(mainPdf(files), files, state === 'submitted' && !ownerId ? record.files : []);
}

export function requireMainFileCertain(thesis: Thesis): void {
  const [rival] = fileDoubtsOf(thesis).rivals;
  if (rival)
    throw new AppError('mainFileInDoubt', { name: mainPdf(thesis.files)?.name ?? '', rival });
}
