import type { ThesisRecord } from '../schema';
import type { FileFacts, ImageFacts, Suggestions } from './file-facts';

export interface DeliveredFile {
  /** As it was uploaded. */
  name: string;
  /** ASCII and unique within the thesis: the name in packages and addresses. */
  deliveryName: string;
  size: number;
  mediaType: string;
  sha256: string;
  facts?: FileFacts;
  image?: ImageFacts;
  isSupplement?: boolean;
  /** Only the author and the library may have it, whatever the thesis's access. */
  isClosed?: boolean;
}

export interface ThesisFile extends DeliveredFile {
  id: string;
  suggestions?: Suggestions;
  isScanned?: boolean;
}

/** Stays the same however the file is renamed or moved. */
export function fileIdOf({ sha256 }: Pick<DeliveredFile, 'sha256'>): string {
  return `file${sha256.slice(0, 8)}`;
}

/** The row of the record that describes a file. An imported row has only the name to go by. */
export function rowOfFile({ files }: ThesisRecord, file: DeliveredFile): number {
  const fileId = fileIdOf(file);
  const byId = files.findIndex(({ id }) => id === fileId);
  return byId >= 0 ? byId : files.findIndex(({ name }) => name === file.name);
}

/** The thesis itself. */
export function mainPdf<File extends DeliveredFile>(files: File[]): File | undefined {
  return files.find(
    ({ mediaType, isSupplement }) => mediaType === 'application/pdf' && !isSupplement,
  );
}

/** A national library gives one access to all files of a thesis, so it gets no closed one. */
export function deliverable<File extends DeliveredFile>(files: File[]): File[] {
  return files.filter(({ isClosed }) => !isClosed);
}
