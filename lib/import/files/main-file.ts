import type { ThesisRecord } from '../../record/schema';
import { doubtsAbout, LIKELIHOOD, likelihoodOf, rowNaming } from '../../theses/files/file-doubts';
import { fewestFilesOf } from '../source/habits';
import type { ImportedFile } from './gather';
import { namedFilesOf } from './named-files';

/** The thesis itself, of files in the record's order. Nothing, where an approval would doubt the choice. */
export function chooseMainFile(
  record: ThesisRecord,
  files: ImportedFile[],
): ImportedFile | undefined {
  const namesFiles = namedFilesOf(record).length > 0;
  const likelihood = (file: ImportedFile): number =>
    likelihoodOf(rowNaming(record.files, file) ?? file);
  const [main] = files
    .filter(({ mediaType }) => mediaType === 'application/pdf')
    .filter((file) => !namesFiles || rowNaming(record.files, file))
    // An archive's order means nothing, so there the largest comes first.
    .toSorted((one, other) => (namesFiles ? 0 : other.size - one.size))
    .toSorted((one, other) => likelihood(other) - likelihood(one));
  const areUnnamedMissing = !namesFiles && files.length < fewestFilesOf(record);
  const least = areUnnamedMissing ? LIKELIHOOD.thesis : LIKELIHOOD.unknown;
  if (!main || likelihood(main) < least) return undefined;
  return doubtsAbout(main, files, record.files).rivals.length === 0 ? main : undefined;
}

/** A thesis may have come as a PDF for each chapter. Then no name sets the first apart, and nor does its size. */
export function mayBeChapter(main: ImportedFile, files: ImportedFile[]): boolean {
  const others = files.filter(
    (file) =>
      file.sha256 !== main.sha256 &&
      file.mediaType === 'application/pdf' &&
      likelihoodOf(file) >= likelihoodOf(main),
  );
  return main.size < others.reduce((sum, { size }) => sum + size, 0);
}
