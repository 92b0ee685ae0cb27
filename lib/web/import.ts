import { createReadStream } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import type { ReadableStream as NodeStream } from 'node:stream/web';
import type { Actor } from '../access/actor';
import { authorise } from '../access/permissions';
import { checkFileSize } from '../formats/xmetadiss/reader/decode';
import { readRecords } from '../formats/xmetadiss/reader/read-records';
import { openBatch, type OpenBatch } from '../import/batches';
import { importRecords } from '../import/import-records';
import type { ImportOptions, ImportResult } from '../import/result';
import { AppError, type Refusal } from '../platform/errors';
import { requireDiskSpace, scratchPath } from '../platform/scratch';
import { toRefusal } from '../platform/to-refusal';
import { cleanLine } from '../record/values/text';
import { responseBody } from './response-body';
import { asJson, route } from './route';
import { currentActor } from './session';

/** One line of the answer. It ends with `done` or a refusal, so that a cut-off one can be told. */
export type ImportProgress =
  { result: ImportResult; readBytes: number } | { refusal: Refusal } | { done: true };

/** Takes a file as the request's body, and answers with a line of JSON for each record. */
export const handleImport = route(async (request) => {
  const actor = await currentActor();
  authorise(actor, 'import');
  // No form on another site can send this type.
  if (request.headers.get('Content-Type') !== 'application/xml')
    throw new AppError('inputInvalid', { field: 'Content-Type' });
  if (!request.headers.has('Content-Length'))
    throw new AppError('inputInvalid', { field: 'Content-Length' });
  const size = Number(request.headers.get('Content-Length'));
  checkFileSize(size);
  await requireDiskSpace(size);
  // Browsers read no answer until they have sent everything, so the file is put down first.
  const path = scratchPath();
  try {
    await writeFile(path, request.body ? Readable.fromWeb(request.body as NodeStream) : '');
  } catch (error) {
    await rm(path, { force: true });
    throw error;
  }

  const query = new URL(request.url).searchParams;
  const options = {
    name: cleanLine(query.get('name') ?? '').slice(0, 255),
    dryRun: query.has('dryRun'),
  };
  const lines = Readable.from(progressOf(actor, path, options)).map((line) =>
    Buffer.from(`${JSON.stringify(line)}\n`),
  );
  return new Response(responseBody(lines), {
    // `no-transform` keeps compression from holding lines back.
    headers: {
      'Content-Type': 'application/x-ndjson; charset=utf-8',
      'Cache-Control': 'no-store, no-transform',
    },
  });
}, asJson);

async function* progressOf(
  actor: Actor,
  path: string,
  options: ImportOptions,
): AsyncIterable<ImportProgress> {
  const file = createReadStream(path);
  let batch: OpenBatch | undefined;
  let ending: ImportProgress | undefined;
  try {
    batch = await openBatch(actor, { sources: [options.name], flags: [] }, options.dryRun);
    const results = importRecords(actor, readRecords(file), { ...options, batchId: batch.id });
    for await (const result of results) {
      await batch.add({ ...result, place: `${options.name}:${result.line}` });
      yield { result, readBytes: file.bytesRead };
    }
    ending = { done: true };
  } catch (error) {
    ending = { refusal: toRefusal(error) };
  } finally {
    await rm(path, { force: true });
    await batch?.close(ending !== undefined && 'done' in ending);
  }
  yield ending;
}
