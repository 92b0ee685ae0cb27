import { createHash } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream as NodeStream } from 'node:stream/web';
import { setTimeout as sleep } from 'node:timers/promises';
import { App, launch } from '../e2e/support/app';
import { operator } from '../lib/access/actor';
import { samplePdf } from '../lib/demo/sample-pdf';
import { sampleInstitution } from '../lib/demo/samples';
import { saveInstitution } from '../lib/institution/save-institution';
import { parseConfig } from '../lib/platform/config';
import { makeRecord } from '../lib/record/schema';
import { openInstallation } from '../lib/server/open-installation';
import { oldRecord, oldUrn, openOldRepository, type OldRepository } from '../test/old-repository';
import { secondsOf, verdict } from './installation';
import { cpuSecondsOf, megabytesOf } from './processes';

/** BENCH_IMPORTS makes it shorter. The smaller run is a tenth of this, and the one with files a fiftieth. */
const THESES = Number(process.env.BENCH_IMPORTS ?? 50_000);
const PAGE_SIZE = 100;
const MARK = 987654321;
const ABSTRACT = 'Die Arbeit untersucht den Salzhandel und seine Zölle an neuen Quellen. '.repeat(
  20,
);

interface Run {
  seconds: number;
  bareSeconds: number;
  megabytes: number;
  /** In milliseconds a thesis. */
  cpu: { command: number; database: number };
}

async function repositoryOf(count: number): Promise<OldRepository> {
  const old = await openOldRepository({ pageSize: PAGE_SIZE });
  const pdf = await samplePdf(
    makeRecord({ title: { text: 'Altbestand' } }),
    'Universität Musterstadt',
  );
  const fileOf = (number: number): Buffer =>
    Buffer.concat([pdf, Buffer.from(`\n%${number}`.padEnd(12))]);
  const pattern = oldRecord(old.url, MARK, {
    files: { 'thesis.pdf': fileOf(0) },
    sketch: { abstracts: [{ language: 'ger', text: ABSTRACT }] },
  });
  for (let number = 1; number <= count; number++) {
    old.records.set(
      number,
      pattern.replace(oldUrn(MARK), oldUrn(number)).replaceAll(String(MARK), String(number)),
    );
    old.transfers.set(number, (reply) => reply.end(fileOf(number)));
  }
  return old;
}

/** The baseline: the same pages and files, one after another, hashed and synced to disk. */
async function downloadBare(old: OldRepository, withFiles: boolean, path: string): Promise<void> {
  const download = async (url: string): Promise<void> => {
    const hash = createHash('sha256');
    const body = Readable.fromWeb((await fetch(url)).body as NodeStream);
    body.on('data', (piece: Buffer) => hash.update(piece));
    await pipeline(body, createWriteStream(path, { flush: true }));
    hash.digest();
  };
  for (let index = 0; index < old.records.size; index++) {
    if (index % PAGE_SIZE === 0) await download(`${old.oai}?resumptionToken=${index}`);
    if (withFiles) await download(`${old.oai}/container/index/docId/${index + 1}`);
  }
}

/** The real command, into a new installation. */
async function measure(count: number, flags: string[], ending: string): Promise<Run> {
  const [app, old] = [await App.create(), await repositoryOf(count)];
  const close = await openInstallation(parseConfig({}), { dataDir: app.dataDir });
  try {
    await saveInstitution(operator, sampleInstitution('de'));
    const databaseBefore = cpuSecondsOf(app.databasePid);
    const { child, ended } = launch(['import', old.oai, ...flags], { DATA_DIR: app.dataDir });
    const used = { megabytes: 0, seconds: 0 };
    const watch = setInterval(() => {
      const pid = child.pid ?? 0;
      try {
        used.megabytes = Math.max(used.megabytes, megabytesOf([pid], 'Rss') || 0);
        used.seconds = cpuSecondsOf(pid);
      } catch {
        // It has ended a moment ago.
      }
    }, 200);
    const seconds = await secondsOf(() => ended).finally(() => clearInterval(watch));
    const { stderr } = await ended;
    if (!stderr.endsWith(`\n${count} ${ending}.\n`)) throw new Error(stderr.slice(-2_000));
    // Until the server's processes for the command have ended.
    await sleep(1_000);
    const database = cpuSecondsOf(app.databasePid) - databaseBefore;
    const path = join(app.folder.path, 'bare');
    return {
      seconds,
      bareSeconds: await secondsOf(() => downloadBare(old, flags.includes('--fetch'), path)),
      megabytes: used.megabytes,
      cpu: { command: (used.seconds * 1_000) / count, database: (database * 1_000) / count },
    };
  } finally {
    old.close();
    await close();
    await app.remove();
  }
}

function describe(
  count: number,
  { seconds, bareSeconds, megabytes, cpu }: Run,
  least: number,
): string {
  const rate = count / seconds;
  return `  ${count}: ${rate.toFixed(0)} theses/s (at least ${least}: ${verdict(rate >= least)}), ${(seconds / bareSeconds).toFixed(0)}× a bare download's ${bareSeconds.toFixed(2)} s; ${megabytes} MB; processor time a thesis ${cpu.command.toFixed(1)} ms, and ${cpu.database.toFixed(1)} ms in PostgreSQL`;
}

export async function benchImport(): Promise<string[]> {
  const [few, fetched] = [THESES / 10, THESES / 50];
  const small = await measure(few, ['--delivered'], 'imported');
  const large = await measure(THESES, ['--delivered'], 'imported');
  const whole = await measure(fetched, ['--fetch', '--published', '--delivered'], 'published');
  const slowing = large.seconds / 10 / small.seconds;
  const growth = large.megabytes / small.megabytes;
  return [
    'Import by OAI-PMH, without files',
    describe(few, small, 100),
    describe(THESES, large, 100),
    `  a thesis takes ${slowing.toFixed(2)}× the time, and the run ${growth.toFixed(2)}× the memory (within 1.2×: ${verdict(Math.max(slowing, growth) <= 1.2)})`,
    'With a small PDF each, fetched and published',
    describe(fetched, whole, 10),
  ];
}
