import PgBoss from 'pg-boss';
import { log } from '../platform/log';
import { poolSettings, withLongTransaction } from '../platform/postgres/connection';
import { locks } from '../platform/postgres/locks';
import { queueOf, schedules, taskKinds, type TaskKind } from './kinds';
import { CLAIM_SECONDS, MOST_ATTEMPTS } from './run-tasks';

/** pg-boss would put away what has waited, or lain failed, for some days. */
const FOR_GOOD_MINUTES = 50 * 365 * 24 * 60;
const RELEASED_SCHEDULES = ['mail', 'offers', 'clearing', 'verifying', 'reminders'];

/** Any process can queue tasks. Only one that serves keeps the schedules and looks for dead workers. */
export async function openQueues(databaseUrl: string, serves: boolean): Promise<PgBoss> {
  const boss = new PgBoss({
    ...(poolSettings(databaseUrl, 2) as PgBoss.ConstructorOptions),
    schedule: serves,
    supervise: serves,
    maintenanceIntervalSeconds: 15,
    archiveFailedAfterSeconds: FOR_GOOD_MINUTES * 60,
  }).on('error', (err) => log.warn({ err }, 'The queue of tasks failed'));
  try {
    await withLongTransaction(databaseUrl, async (client) => {
      // Processes that create the same queue at once deadlock.
      await client.query('SELECT pg_advisory_xact_lock($1)', [locks.settingUpJobs]);
      await boss.start();
      const existing = (await boss.getQueues()).map(({ name }) => name);
      for (const kind of taskKinds)
        if (!existing.includes(queueOf(kind))) await boss.createQueue(queueOf(kind), rulesOf(kind));
      if (serves) await setSchedules(boss);
    });
    return boss;
  } catch (error) {
    await closeQueues(boss);
    throw error;
  }
}

export function closeQueues(boss: PgBoss): Promise<void> {
  return boss.stop({ graceful: false });
}

function rulesOf(kind: TaskKind): PgBoss.Queue {
  const rules = { name: queueOf(kind), expireInSeconds: CLAIM_SECONDS };
  // `stately` lets one of a kind wait, and one run.
  return kind in schedules
    ? { ...rules, policy: 'stately', retryLimit: 0 }
    : { ...rules, retryLimit: MOST_ATTEMPTS - 1, retentionMinutes: FOR_GOOD_MINUTES };
}

async function setSchedules(boss: PgBoss): Promise<void> {
  for (const name of RELEASED_SCHEDULES) await boss.unschedule(name);
  for (const [kind, cron] of Object.entries(schedules)) {
    await boss.schedule(queueOf(kind as TaskKind), cron);
    await boss.send(queueOf(kind as TaskKind), {});
  }
}
