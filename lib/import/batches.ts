import { Readable } from 'node:stream';
import type { Actor } from '../access/actor';
import { authorise } from '../access/permissions';
import type { Locale } from '../i18n/locales';
import { translator } from '../i18n/translator';
import type { Download } from '../platform/download';
import { AppError } from '../platform/errors';
import type { ImportBatch, ImportRow, Prisma } from '../platform/generated/client';
import { db } from '../platform/runtime';
import type { Finding } from '../profiles/finding';
import { parseThesisId } from '../record/values/reference';
import { causeKeyOf, CSV_HEAD, csvRow, Report, type ReportRow } from './report';
import type { ImportOutcome } from './result';

const MILLISECONDS_BETWEEN_WRITES = 1_000;
const ROWS_PER_READ = 2_000;
const PAGE_SIZE = 50;

export interface OpenBatch {
  /** A dry run has none. */
  id?: number;
  add: (row: ReportRow) => Promise<void>;
  /** Without `isComplete`, it shows as broken off. One that read no record is not kept. */
  close: (isComplete: boolean) => Promise<void>;
}

/** Keeps the rows of a run. A killed one loses its last few, but undoing goes by the theses' origins. */
export async function openBatch(
  actor: Actor,
  about: Pick<ImportBatch, 'sources' | 'flags'>,
  dryRun: boolean | undefined,
): Promise<OpenBatch> {
  authorise(actor, 'import');
  if (dryRun) return { add: async () => {}, close: async () => {} };
  const { id } = await db().importBatch.create({ data: about });
  const waiting: Prisma.ImportRowCreateManyInput[] = [];
  const write = (): Promise<unknown> => db().importRow.createMany({ data: waiting.splice(0) });
  let writtenAt = 0;
  return {
    id,
    async add({ place, outcome, thesisId, title, causes }) {
      const row = { place, outcome, thesisId, title, causes: causes as object[] };
      waiting.push({ batchId: id, ...row });
      if (Date.now() - writtenAt < MILLISECONDS_BETWEEN_WRITES) return;
      await write();
      writtenAt = Date.now();
    },
    async close(isComplete) {
      await write();
      await db().importBatch.deleteMany({
        where: { id, rows: { none: {} }, origins: { none: {} } },
      });
      if (isComplete)
        await db().importBatch.updateMany({ where: { id }, data: { endedAt: new Date() } });
    },
  };
}

export interface Batch extends ImportBatch {
  /** `origins` are the theses that it brought and that are still here. */
  _count: { rows: number; origins: number };
}

const withCounts = { _count: { select: { rows: true, origins: true } } };

/** Newest first. */
export async function listBatches(
  actor: Actor,
  page: number,
): Promise<{ batches: Batch[]; pages: number }> {
  authorise(actor, 'review');
  const batches = await db().importBatch.findMany({
    include: withCounts,
    orderBy: { id: 'desc' },
    skip: (page - 1) * PAGE_SIZE,
    take: PAGE_SIZE,
  });
  return { batches, pages: Math.ceil((await db().importBatch.count()) / PAGE_SIZE) };
}

export async function getBatch(actor: Actor, id: number | string): Promise<Batch> {
  authorise(actor, 'review');
  const where = { id: parseThesisId(id) };
  const batch = await db().importBatch.findUnique({ where, include: withCounts });
  if (!batch) throw new AppError('batchUnknown', { batch: String(id) });
  return batch;
}

async function* rowsOf({ id: batchId }: Batch): AsyncIterable<ReportRow> {
  for (let last = 0; ;) {
    const rows: ImportRow[] = await db().importRow.findMany({
      where: { batchId, id: { gt: last } },
      orderBy: { id: 'asc' },
      take: ROWS_PER_READ,
    });
    if (rows.length === 0) return;
    for (const { id, outcome, causes, ...row } of rows) {
      last = id;
      yield { ...row, outcome: outcome as ImportOutcome, causes: causes as unknown as Finding[] };
    }
  }
}

interface BatchReport {
  batch: Batch;
  report: Report;
  rows: ReportRow[];
  pages: number;
}

/** With one page of the rows that have this outcome or cause, or of all. */
export async function reportOnBatch(
  actor: Actor,
  id: string,
  only: string | undefined,
  page: number,
): Promise<BatchReport> {
  const batch = await getBatch(actor, id);
  const report = new Report();
  const rows: ReportRow[] = [];
  let matches = 0;
  for await (const row of rowsOf(batch)) {
    report.add(row);
    if (only && ![row.outcome, ...row.causes.map(causeKeyOf)].includes(only)) continue;
    if (Math.ceil(++matches / PAGE_SIZE) === page) rows.push(row);
  }
  const here = await db().thesis.findMany({
    where: { id: { in: rows.flatMap(({ thesisId }) => thesisId ?? []) } },
    select: { id: true },
  });
  for (const row of rows) row.thesisId = here.find((thesis) => thesis.id === row.thesisId)?.id;
  return { batch, report, rows, pages: Math.ceil(matches / PAGE_SIZE) };
}

export async function downloadBatch(actor: Actor, id: string, locale: Locale): Promise<Download> {
  const batch = await getBatch(actor, id);
  const t = translator(locale);
  async function* lines(): AsyncIterable<Buffer> {
    yield Buffer.from(CSV_HEAD);
    for await (const row of rowsOf(batch)) yield Buffer.from(csvRow(row, t));
  }
  return {
    name: `import-${batch.id}.csv`,
    mediaType: 'text/csv; charset=utf-8',
    open: async () => Readable.from(lines()),
  };
}
