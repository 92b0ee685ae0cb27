import { setTimeout as sleep } from 'node:timers/promises';
import type PgBoss from 'pg-boss';
import { describeRefusal } from '../platform/describe-refusal';
import { AppError } from '../platform/errors';
import { log } from '../platform/log';
import { db, runtime } from '../platform/runtime';
import { cleanLine } from '../record/values/text';
import {
  isFinal,
  kindOf,
  queueOf,
  schedules,
  taskKinds,
  type Task,
  type TaskKind,
  type Workers,
} from './kinds';

/** About five days, as long as mail servers try. */
export const MOST_ATTEMPTS = 125;
/** A worker that has not renewed its claim for so long is taken for dead. */
export const CLAIM_SECONDS = 40;
const LONGEST_PAUSE_MINUTES = 60;
const POLL_MILLISECONDS = 500;
/** Time enough to finish a mail, which would otherwise be sent again. */
const GRACE_MILLISECONDS = 1_500;

const complain = (err: unknown): void => log.warn({ err }, 'The queue of tasks failed');

/** Runs one task of each kind at a time, so that a slow kind holds up no other. Returns how to stop. */
export function startWorkers(workers: Workers): () => Promise<void> {
  const stopping = new AbortController();
  const busy = new Map<TaskKind, Promise<unknown>>();
  const poll = async (): Promise<void> => {
    let pause = POLL_MILLISECONDS;
    try {
      for (const kind of await kindsThatAreDue()) {
        if (busy.has(kind)) continue;
        const running = runDueTasks(kind, workers, stopping.signal).catch(complain);
        busy.set(
          kind,
          running.finally(() => busy.delete(kind)),
        );
      }
    } catch (error) {
      complain(error);
      // While the database is away, the log should not fill up.
      pause *= 20;
    }
    setTimeout(() => stopping.signal.aborted || poll(), pause);
  };
  void poll();
  return async () => {
    stopping.abort();
    await Promise.race([Promise.all(busy.values()), sleep(GRACE_MILLISECONDS)]);
  };
}

async function kindsThatAreDue(): Promise<TaskKind[]> {
  const rows = await db().$queryRaw<{ name: string }[]>`
    SELECT name FROM unnest(${taskKinds.map(queueOf)}::text[]) queue(name) WHERE EXISTS (
      SELECT FROM pgboss.job WHERE job.name = queue.name AND state < 'active' AND start_after < now())`;
  return rows.map(({ name }) => kindOf(name));
}

export async function runDueTasks(
  kind: TaskKind,
  workers: Workers,
  stop?: AbortSignal,
): Promise<void> {
  while (!stop?.aborted) {
    const [job] = await runtime().boss.fetch<object>(queueOf(kind), { includeMetadata: true });
    if (!job) return;
    await attempt(job, workers[kind] as (task: Task) => Promise<void>);
  }
}

async function attempt(
  job: PgBoss.JobWithMetadata,
  work: (task: Task) => Promise<void>,
): Promise<void> {
  const { id, name, data } = job;
  const renewing = setInterval(
    () => {
      db()
        .$executeRaw`UPDATE pgboss.job SET started_on = now() WHERE name = ${name} AND id = ${id}::uuid`.catch(
        complain,
      );
    },
    (CLAIM_SECONDS * 1_000) / 4,
  );
  const failure = await work({ id, data }).then(
    () => undefined,
    (error: unknown) => error,
  );
  clearInterval(renewing);

  // Of a scheduled kind, only the last turn's failure is of interest.
  if (kindOf(name) in schedules)
    await db().$executeRaw`DELETE FROM pgboss.job WHERE name = ${name} AND state = 'failed'`;
  if (failure) return putOff(job, failure);
  // A completed one would be kept for a week, with whatever personal data it holds.
  await runtime().boss.deleteJob(name, id);
}

/** Waits twice as long after each failure. pg-boss's own back-off has no ceiling, and knows no final failure. */
async function putOff(
  { id, name, retryCount, retryLimit }: PgBoss.JobWithMetadata,
  failure: unknown,
): Promise<void> {
  log.warn({ err: failure, task: kindOf(name), id, attempts: retryCount + 1 }, 'A task failed');
  const seconds = 60 * Math.min(2 ** retryCount, LONGEST_PAUSE_MINUTES);
  await db().$executeRaw`
    UPDATE pgboss.job SET retry_delay = ${seconds}, retry_limit = ${isFinal(failure) ? retryCount : retryLimit}
    WHERE name = ${name} AND id = ${id}::uuid`;
  await runtime().boss.fail(name, id, { message: wordingOf(failure) });
}

function wordingOf(failure: unknown): string {
  // One that says whether it is final has been worded for the admins.
  if (failure instanceof AppError && !('isFinal' in failure))
    return describeRefusal(failure.refusal);
  return cleanLine(failure instanceof Error ? failure.message : String(failure))
    .slice(0, 2_000)
    .toWellFormed();
}
