import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '../e2e/support/client';
import { ensureAccount } from '../lib/access/ensure-account';
import { createTicket, signInLink } from '../lib/accounts/sign-in-link';
import { sampleDraft } from '../lib/demo/sample-theses';
import { sampleEmail, sampleRecord } from '../lib/demo/samples';
import { db } from '../lib/platform/runtime';
import { percentile, verdict, withBareServer, withDemo } from './installation';

const CANDIDATES = 200;
const PAUSE_MILLISECONDS = 2_000;
const SAVES = 15;
/** Node compiles as it goes, and these are not counted. */
const WARMING_SAVES = 5;

/** Milliseconds from when each save was due, so that a queue before it counts too. */
async function p95Of(
  save: (candidate: number, count: number) => Promise<unknown>,
): Promise<number> {
  const times: number[] = [];
  const start = performance.now();
  await Promise.all(
    Array.from({ length: CANDIDATES }, async (_, candidate) => {
      for (let count = -WARMING_SAVES; count < SAVES; count++) {
        const due = start + (count + WARMING_SAVES + candidate / CANDIDATES) * PAUSE_MILLISECONDS;
        await sleep(Math.max(0, due - performance.now()));
        await save(candidate, count + 1);
        if (count >= 0) times.push(performance.now() - due);
      }
    }),
  );
  return percentile(times, 0.95);
}

export function benchAutosave(): Promise<string[]> {
  return withDemo(async (app) => {
    const drafts: { id: number; client: Client }[] = [];
    for (let number = 0; number < CANDIDATES; number++) {
      const account = await ensureAccount(sampleEmail(`typist${number}`));
      const { id, revision } = await sampleDraft(account, sampleRecord(number, '2025-07-03'));
      const client = await Client.signIn(app.url, signInLink(await createTicket(account.email)));
      client.revisions.set(id, revision);
      drafts.push({ id, client });
    }
    const body = JSON.stringify(sampleRecord(0, '2025-07-03'));
    const bare = await withBareServer(app.folder.path, (url) =>
      p95Of(async (candidate) =>
        (await fetch(`${url}/${candidate}`, { method: 'PUT', body })).text(),
      ),
    );
    const ours = await p95Of(async (candidate, count) => {
      const draft = drafts[candidate];
      await draft?.client.saveTitle(draft.id, `Save ${count}`);
    });
    const kept = await db().thesis.count({
      where: { record: { path: ['title', 'text'], equals: `Save ${SAVES}` } },
    });
    return [
      `${CANDIDATES} candidates saving every ${PAUSE_MILLISECONDS / 1_000} s, ${SAVES} times each`,
      `  p95 ${ours.toFixed(0)} ms, ${(ours / bare).toFixed(1)}× a bare synced write's ${bare.toFixed(0)} ms (under 200 ms: ${verdict(ours < 200)})`,
      `  ${kept} drafts have their last save (nothing lost: ${verdict(kept === CANDIDATES)})`,
    ];
  });
}
