import { mkdir, open, type FileHandle } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { operator } from '../access/actor';
import { translator } from '../i18n/translator';
import { openBatch } from '../import/batches';
import { findFilesIn } from '../import/find-files';
import { importRecords } from '../import/import-records';
import { CSV_HEAD, csvRow, Report } from '../import/report';
import type { ImportOptions, ImportOutcome, ImportResult } from '../import/result';
import { harvest } from '../import/source/harvest';
import { hostOf, isWebAddress } from '../import/source/hosts';
import { getInstitution } from '../institution/get-institution';
import { describeRefusal } from '../platform/describe-refusal';
import { AppError, causeOf } from '../platform/errors';
import { runtime } from '../platform/runtime';
import type { OnProgress } from '../preservation/archive';
import { isError } from '../profiles/finding';
import { referenceOf } from '../record/values/reference';
import { counted, describeFinding, describeFindingIn, EXIT, findingMessage, print } from './output';
import { wipeProgress, withProgress } from './progress';
import { recordsInFile } from './read-file';

export interface ImportFlags {
  files?: string;
  fetch?: boolean;
  allowHost?: string[];
  published?: boolean;
  delivered?: boolean;
  prefix?: string;
  set?: string;
  report?: string;
  dryRun?: boolean;
}

/** One run: a line and a row of CSV for each record, and then the report. */
export async function importSources(sources: string[], flags: ImportFlags): Promise<void> {
  const { dryRun, published, delivered } = flags;
  await getInstitution();
  const findFile = flags.files === undefined ? undefined : await findFilesIn(flags.files);
  const allowed = (flags.allowHost ?? []).map(hostOf);
  const csvPath = flags.report ?? defaultCsvPath(dryRun);
  const csv = await openCsv(csvPath);
  const batch = await openBatch(operator, { sources, flags: spelledOut(flags) }, dryRun);
  const options = { batchId: batch.id, dryRun, published, delivered, findFile };
  const t = translator('en');
  const report = new Report();
  let filesAdded = 0;
  let exitCode: number = EXIT.fine;

  for (const source of sources) {
    try {
      await withProgress('Importing', async (onProgress) => {
        for await (const result of resultsOf(source, flags, allowed, options, onProgress)) {
          const row = { ...result, place: await printResult(source, result, dryRun) };
          report.add(row);
          await batch.add(row);
          await csv.write(csvRow(row, t));
          filesAdded += result.filesAdded;
          if (result.findings.some(isError)) exitCode = Math.max(exitCode, EXIT.errorsFound);
        }
      });
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      console.error(`${source}: ${describeRefusal(error.refusal)}`);
      exitCode = EXIT.couldNotRun;
    }
  }
  await csv.close();
  await batch.close(exitCode !== EXIT.couldNotRun);
  process.exitCode = exitCode;
  if (report.outcomes.size === 0) {
    if (exitCode === EXIT.fine) console.error('The source has no records.');
    return;
  }

  for (const { count, key, example } of report.causes)
    console.error(`${String(count).padStart(7)} × ${key}, such as: ${findingMessage(example)}`);
  const waiting = published ? report.outcomes.get('imported') : 0;
  if (waiting)
    console.error(
      `Not public: ${counted(waiting, 'thesis', 'theses')} in the review queue. Old addresses lead nowhere until approval.`,
    );
  if (filesAdded > 0)
    console.error(`${counted(filesAdded, 'file')} ${dryRun ? 'would be added' : 'added'}.`);
  console.error(`A row for each record is in ${csvPath}`);
  if (batch.id) console.error(`This is batch ${batch.id}. To take it back: --undo ${batch.id}`);
  const counts = [...report.outcomes].map(([outcome, n]) => `${n} ${wordFor(outcome, dryRun)}`);
  console.error(`${counts.join(', ')}.`);
}

function resultsOf(
  source: string,
  { fetch, prefix, set }: ImportFlags,
  allowed: string[],
  options: Omit<ImportOptions, 'name'>,
  onProgress: OnProgress,
): AsyncIterable<ImportResult> {
  const host = isWebAddress(source) ? hostOf(source) : undefined;
  const hosts = host ? [host, ...allowed] : allowed;
  const entries = host
    ? harvest({ baseUrl: source, hosts, prefix, set }, onProgress)
    : recordsInFile(source, onProgress);
  const name = host ? source : basename(source);
  return importRecords(operator, entries, {
    ...options,
    name,
    host,
    fetchFrom: fetch ? hosts : undefined,
  });
}

function wordFor(outcome: ImportOutcome, dryRun: boolean | undefined): string {
  const would = dryRun ? 'would be ' : '';
  return {
    published: `${would}published`,
    imported: `${would}imported`,
    updated: `${would}updated`,
    alreadyThere: 'already there',
    editedHere: 'changed, but edited here',
    notAThesis: 'not a thesis',
    deletedAtSource: 'deleted at the source',
    refused: 'refused',
  }[outcome];
}

/** Returns where the record stands. A harvest is too long for the reader's notes, which the history has. */
async function printResult(
  source: string,
  { outcome, line, oaiIdentifier, title, thesisId, findings, causes }: ImportResult,
  dryRun: boolean | undefined,
): Promise<string> {
  const isHarvest = isWebAddress(source);
  const place = (isHarvest && oaiIdentifier) || `${source}:${line}`;
  const reference = thesisId ? referenceOf(thesisId) : '-';
  wipeProgress();
  await print(`${[place, wordFor(outcome, dryRun), reference, title].join('\t')}\n`);
  if (!isHarvest) for (const finding of findings) console.error(describeFindingIn(source, finding));
  else
    for (const cause of causes.filter(isError))
      console.error(`${place}: ${describeFinding(cause)}`);
  return place;
}

function spelledOut({ files, fetch, published, delivered, prefix, set }: ImportFlags): string[] {
  return Object.entries({ files, fetch, published, delivered, prefix, set })
    .filter(([, value]) => value)
    .map(([name, value]) => (value === true ? `--${name}` : `--${name} ${value}`));
}

function defaultCsvPath(dryRun: boolean | undefined): string {
  const time = new Date().toISOString().replace(/[:.]/g, '-');
  return join(runtime().dataDir, 'reports', `import-${time}${dryRun ? '-dry-run' : ''}.csv`);
}

async function openCsv(path: string): Promise<FileHandle> {
  try {
    await mkdir(dirname(path), { recursive: true });
    const file = await open(path, 'w');
    await file.write(CSV_HEAD);
    return file;
  } catch (error) {
    throw new AppError('cannotWrite', { path, reason: causeOf(error) });
  }
}
