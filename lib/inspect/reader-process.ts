import { fork, type ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { packageRoot } from '../platform/package-root';

// Each PDF is read by a process that has seen no other, and which may safely die of it. Starting one
// takes longer than the reading, so while PDFs are expected the next one stands ready.

export interface Job {
  path: string;
  limits: { seconds: number; megabytes: number };
  /** Without it, the file is inspected. */
  titleToDraw?: string;
}

interface Reader {
  child: ChildProcess;
  /** The last thing that it said. Rejects if it failed before it got to the file. */
  answer: Promise<unknown>;
}

/** A spare takes some 200 MB, which an idle server should not hold. */
export const SPARE_SECONDS = 120;

const inTurn = pLimit(2);
let spare: Reader | undefined;
let expectation: NodeJS.Timeout | undefined;

/** Says that somebody may soon be waiting for a PDF to be read. */
export function expectPdf(): void {
  clearTimeout(expectation);
  expectation = setTimeout(() => {
    expectation = undefined;
    takeSpare()?.child.kill('SIGKILL');
  }, SPARE_SECONDS * 1000).unref();
  keepSpare();
}

/** One that is past a limit is killed. */
export function readInProcess<Answer>(job: Job): Promise<Answer | undefined> {
  return inTurn(async () => {
    const { child, answer } = takeSpare() ?? start();
    const timer = setTimeout(() => child.kill('SIGKILL'), job.limits.seconds * 1000);
    // If it has died, the answer says of what.
    child.send(job, () => {});
    try {
      return (await answer) as Answer | undefined;
    } finally {
      clearTimeout(timer);
      // Not sooner, because its start would compete with the reading.
      if (expectation) keepSpare();
    }
  });
}

function keepSpare(): void {
  if (spare) return;
  const reader = (spare = start());
  const forget = (): unknown => spare === reader && takeSpare();
  reader.answer.then(forget, forget);
}

function takeSpare(): Reader | undefined {
  const taken = spare;
  spare = undefined;
  return taken;
}

function start(): Reader {
  const child = fork(join(packageRoot, 'dist/inspect-pdf.js'), {
    execArgv: [],
    // It reads a stranger's file, and has no use for our secrets.
    env: { NODE_ENV: 'production' },
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  // A spare must not keep us running. During a job, its timer does.
  for (const handle of [child, child.channel, child.stderr as Socket | null]) handle?.unref();
  const answer = new Promise((resolve, reject) => {
    let said: unknown;
    let output = '';
    child
      .on('message', (message) => (said = message))
      .on('error', reject)
      .on('close', (_, signal) => {
        if (said || signal === 'SIGKILL') resolve(said);
        else reject(/^\w*Error.*/m.exec(output)?.[0] ?? signal ?? output);
      });
    child.stderr?.on(
      'data',
      (chunk: Buffer) => (output = `${output}${String(chunk)}`.slice(-8000)),
    );
  });
  return { child, answer };
}
