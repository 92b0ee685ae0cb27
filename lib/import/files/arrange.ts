import { mainPdf } from '../../record/files/delivered-file';
import type { Prepared } from '../prepare';
import type { ImportedFile } from './gather';
import { chooseMainFile } from './main-file';
import { hasSameName, namedFilesOf } from './named-files';

/** The files that the thesis is to have, in their order and with the thesis itself first. */
export function arrangeFiles(
  { record, earlier, gathered }: Prepared,
  withheld: string[],
): ImportedFile[] {
  const present: ImportedFile[] = earlier?.thesis.files ?? [];
  const asNew = (file: ImportedFile): ImportedFile => ({
    ...file,
    isSupplement: true,
    isClosed: withheld.includes(file.name),
  });
  const rows = namedFilesOf(record);
  const isBrought = (file: ImportedFile): boolean =>
    gathered.files.some((other) => hasSameName(file, other));

  if (earlier?.isEdited) {
    const theirs = [...present, ...earlier.staffFiles];
    const added = gathered.files.filter((file) => !theirs.some((one) => hasSameName(one, file)));
    const files = withoutTwins([...present, ...added.map(asNew)]);
    const isSettled = earlier.staffFiles.length > 0 || present.some((file) => !file.isSupplement);
    return isSettled ? files : withMainFirst(files, chooseMainFile(record, files));
  }
  if (earlier && !earlier.hasChanged && gathered.files.length === 0) return present;

  // Of a changed record, what it no longer has goes.
  const stays = (file: ImportedFile): boolean =>
    !earlier?.hasChanged ||
    (rows.length > 0 ? rows.some((row) => hasSameName(row, file)) : gathered.files.length === 0);
  const placeOf = (file: ImportedFile): number =>
    [...rows, file].findIndex((row) => hasSameName(row, file));
  const files = withoutTwins(
    [
      ...present.filter((file) => stays(file) && !isBrought(file)),
      ...gathered.files.map(asNew),
    ].toSorted((one, other) => placeOf(one) - placeOf(other)),
  );
  const main = earlier && mainPdf(earlier.thesis.files);
  const kept = files.find(({ sha256 }) => sha256 === main?.sha256);
  return withMainFirst(files, kept ?? chooseMainFile(record, files));
}

function withoutTwins(files: ImportedFile[]): ImportedFile[] {
  return files.filter(
    (file, index) => files.findIndex(({ sha256 }) => sha256 === file.sha256) === index,
  );
}

/** The thesis itself is closed by the record's access, and never by itself. */
function withMainFirst(files: ImportedFile[], main: ImportedFile | undefined): ImportedFile[] {
  const others = files.filter((file) => file !== main);
  return [
    ...(main ? [{ ...main, isSupplement: false, isClosed: false }] : []),
    ...others.map((file) => ({ ...file, isSupplement: true })),
  ];
}
