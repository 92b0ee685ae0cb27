import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { ReadRecord } from '../formats/reading/read-record';
import { checkFileSize } from '../formats/xmetadiss/reader/decode';
import { readRecords } from '../formats/xmetadiss/reader/read-records';
import { AppError, systemCode } from '../platform/errors';
import type { OnProgress } from '../preservation/archive';

/** The records of a file. Every way in which reading can fail is an `AppError`. */
export async function* recordsInFile(
  file: string,
  onProgress?: OnProgress,
): AsyncIterable<ReadRecord> {
  try {
    const { size } = await stat(file);
    checkFileSize(size);
    const content = createReadStream(file);
    for await (const read of readRecords(content)) {
      yield read;
      onProgress?.(content.bytesRead - content.readableLength, size);
    }
  } catch (error) {
    const reason = systemCode(error);
    throw reason ? new AppError('cannotReadFile', { reason }) : error;
  }
}
