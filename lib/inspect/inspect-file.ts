import { fork } from 'node:child_process';
import { join, resolve as absolute } from 'node:path';
import pLimit from 'p-limit';
import { log } from '../platform/log';
import { packageRoot } from '../platform/package-root';
import type { Inspection } from '../record/files/file-facts';
import type { TitlePage } from '../record/files/title-page';
import { measureImage } from './measure-image';
import { detectMediaType } from './media-type';
import { unknownFacts } from './unknown-facts';

const LIMITS = { seconds: 30, megabytes: 768 };

const inTurn = pLimit(2);

/** Never throws for a bad file. A PDF is read in a process of its own, which may safely die of it. */
export async function inspectFile(
  path: string,
  name: string,
  limits = LIMITS,
): Promise<Inspection> {
  const mimeType = await detectMediaType(path, name).catch(() => undefined);
  const facts = unknownFacts(mimeType ?? 'application/octet-stream');
  if (mimeType !== 'application/pdf') {
    const image = await measureImage(path, facts.mimeType);
    return {
      facts: { ...facts, readable: mimeType !== undefined },
      suggestions: {},
      ...(image && { image }),
    };
  }

  const unchecked = { ...facts, checked: false };
  try {
    const inspection = await inTurn(() => inProcess<Inspection>(path, limits));
    return inspection ?? { facts: unchecked, suggestions: {} };
  } catch (failure) {
    log.error(
      { cause: String(failure) },
      'The check for PDFs cannot run. Install Imprimatur again.',
    );
    return { facts: { ...unchecked, checkFailed: true }, suggestions: {} };
  }
}

/** The page among the first few that has this title, or else the first. Nothing, if the file will not have it. */
export function renderTitlePage(path: string, title: string): Promise<TitlePage | undefined> {
  return inTurn(() => inProcess<TitlePage>(path, LIMITS, 'render', title)).catch(() => undefined);
}

/** Rejects if the process fails before it gets to the file. One that is past a limit is killed. */
function inProcess<Answer>(
  path: string,
  { seconds, megabytes }: typeof LIMITS,
  ...task: string[]
): Promise<Answer | undefined> {
  return new Promise((resolve, reject) => {
    let answer: Answer | undefined;
    let output = '';
    const child = fork(
      join(packageRoot, 'dist/inspect-pdf.js'),
      [absolute(path), String(seconds), String(megabytes), ...task],
      {
        execArgv: [],
        // It reads a stranger's file, and has no use for our secrets.
        env: { NODE_ENV: 'production' },
        stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
        timeout: seconds * 1000,
        killSignal: 'SIGKILL',
      },
    )
      .on('message', (message) => (answer = message as Answer))
      .on('error', reject)
      .on('close', (_, signal) => {
        if (answer || signal === 'SIGKILL') resolve(answer);
        else reject(/^\w*Error.*/m.exec(output)?.[0] ?? signal ?? output);
      });
    child.stderr?.on(
      'data',
      (chunk: Buffer) => (output = `${output}${String(chunk)}`.slice(-8000)),
    );
  });
}
