import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { familyOf } from '../../bench/processes';
import { App } from '../../e2e/support/app';
import { Client } from '../../e2e/support/client';
import { ensureAccount } from '../../lib/access/ensure-account';
import { sampleDraft } from '../../lib/demo/sample-theses';
import { sampleEmail } from '../../lib/demo/samples';
import { parseConfig } from '../../lib/platform/config';
import { openCluster } from '../../lib/platform/postgres/cluster';
import { openInstallation } from '../../lib/server/open-installation';
import { createThesis } from '../../lib/theses/editing/create-thesis';
import { submitThesis } from '../../lib/theses/editing/submit-thesis';
import { addFileFrom } from '../../lib/theses/files/add-file';
import { query } from '../query';
import { draftRecord } from '../records';
import { sha256 } from '../sha256';
import { expectLeftWholly, leave, prepareLeaver } from './leaver';
import { Operator } from './operator';

const DEMO = ['demo', '--theses', '0', '--profile', 'de'];
const KILLS = Number(process.env.KILLS ?? 40) / 2;
const MILLISECONDS_TO_KILL = fc.sample(fc.integer({ min: 0, max: 250 }), {
  seed: 7,
  numRuns: KILLS,
});
/** Starting commands takes seconds, so only some rounds have them. */
const ROUNDS_PER_BACKUP = 5;

/** For each kill: a draft to work on, three submissions to approve, and someone who leaves. */
async function prepareRounds({ dataDir }) {
  const close = await openInstallation(parseConfig({}), { dataDir });
  const candidate = await ensureAccount(sampleEmail('candidate'));
  const submission = async () => {
    const { id } = await sampleDraft(candidate, draftRecord());
    // With a second file, approval has a ZIP to store as well.
    const { revision } = await addFileFrom(candidate, id, 'data.txt', `Sample ${id}`);
    return submitThesis(candidate, id, revision, 'en');
  };
  const rounds = [];
  for (const delay of MILLISECONDS_TO_KILL) {
    const submissions = [await submission(), await submission(), await submission()];
    rounds.push({
      delay,
      submissions,
      draftId: await createThesis(candidate),
      leaver: await prepareLeaver(rounds.length),
    });
  }
  await close();
  return rounds;
}

/** Saves, uploads, approves and deletes an account, all at once, and kills in the middle. Returns what was acknowledged. */
async function workUntilKilled(
  { candidate, librarian },
  { delay, submissions, draftId, leaver },
  kill,
) {
  const acknowledged = {
    saves: 0,
    files: [],
    approvals: [],
    unfinished: undefined,
    hasLeft: false,
  };
  let isKilled = false;
  const untilKilled = async (step) => {
    while (!isKilled) await step();
  };
  const save = async () => {
    await candidate.saveTitle(draftId, `Save ${acknowledged.saves + 1}`);
    acknowledged.saves++;
  };
  const upload = async () => {
    const content = randomBytes(300_000);
    const id = await candidate.beginUpload(draftId, 'data.bin', content.length);
    acknowledged.unfinished = { id, content };
    await candidate.completeUpload(draftId, id, content, 100_000);
    acknowledged.files.push({ id, content });
  };
  const approve = async ({ id, revision }) => {
    await librarian.act('approveThesisAction', id, revision);
    acknowledged.approvals.push(id);
  };

  await Promise.all([save(), upload(), approve(submissions[0])]);
  const leaving = leave(candidate.url, leaver).then((hasLeft) => (acknowledged.hasLeft = hasLeft));
  // On a slow machine, every kill would otherwise come first.
  if (delay === MILLISECONDS_TO_KILL[0]) expect(await leaving).toBe(true);
  const work = Promise.allSettled([
    untilKilled(save),
    untilKilled(upload),
    ...submissions.slice(1).map(approve),
    leaving,
  ]);
  await sleep(delay);
  isKilled = true;
  await kill();
  await work;
  return acknowledged;
}

async function expectNothingLost(
  ask,
  candidate,
  { draftId },
  { saves, files, approvals, unfinished },
) {
  const [{ title }] = await ask(
    `SELECT record->'title'->>'text' AS title FROM "Thesis" WHERE id = ${draftId}`,
  );
  expect([`Save ${saves}`, `Save ${saves + 1}`]).toContain(title);

  const isAdded = (await ask(`SELECT FROM "File" WHERE id = '${unfinished.id}'`)).length > 0;
  if (!isAdded) await candidate.completeUpload(draftId, unfinished.id, unfinished.content);
  for (const { id, content } of [...files, unfinished])
    expect(sha256(await candidate.download(`/api/theses/${draftId}/files/${id}`))).toBe(
      sha256(content),
    );

  const theses = await ask(`
    SELECT id, state = 'approved' AS approved, urn,
      (SELECT count(*)::int FROM "Version" WHERE "thesisId" = t.id AND record->>'urn' = urn) AS versions,
      (SELECT count(*)::int FROM "Event" WHERE "thesisId" = t.id AND kind = 'approved') AS events,
      (SELECT count(*)::int FROM "Offer" WHERE "thesisId" = t.id AND prefix = 'xMetaDissPlus') AS offers
    FROM "Thesis" t
    LEFT JOIN (SELECT "thesisId" AS id, value AS urn FROM "Identifier" WHERE kind = 'urn') urns USING (id)
    WHERE state IN ('submitted', 'approved')`);
  for (const { id, approved, urn, ...parts } of theses) {
    const count = Number(approved);
    expect({ id, hasUrn: urn !== null, ...parts }).toEqual({
      id,
      hasUrn: approved,
      versions: count,
      events: count,
      offers: count,
    });
  }
  const approved = theses.filter((thesis) => thesis.approved);
  expect(approved.map(({ id }) => id)).toEqual(expect.arrayContaining(approvals));
  expect(new Set(approved.map(({ urn }) => urn)).size).toBe(approved.length);
}

/** With one of two backups that write to the same name. */
function killApp(app, [backup]) {
  backup?.child.kill('SIGKILL');
  return app.stop('SIGKILL');
}

/** The server and its backends together, as when its machine fails. */
function killDatabase({ databasePid: pid }) {
  process.kill(pid, 'SIGSTOP');
  for (const each of familyOf(pid).toReversed()) process.kill(each, 'SIGKILL');
}

const VICTIMS = {
  app: { kill: killApp, recover: (app) => app.start(...DEMO) },
  database: { kill: killDatabase, recover: () => {} },
};

test.each(Object.keys(VICTIMS))(
  `${KILLS} kills of the %s lose nothing that was acknowledged`,
  { timeout: KILLS * 45_000 },
  async (victim) => {
    const { kill, recover } = VICTIMS[victim];
    const app = await App.create();
    onTestFinished(() => app.remove(), 60_000);
    await app.start(...DEMO);
    const rounds = await prepareRounds(app);
    const enter = async (role) => new Client(app.url, await app.enterDemo(role));
    const people = { candidate: await enter('candidate'), librarian: await enter('librarian') };
    const cluster = await openCluster(app.dataDir);
    const ask = async (sql) => query(await cluster.url(), sql);

    const operator = await Operator.of(app);

    for (const [index, round] of rounds.entries()) {
      const backups = index % ROUNDS_PER_BACKUP === 0 ? await operator.startBackups() : [];
      const acknowledged = await workUntilKilled(people, round, () => kill(app, backups));
      await Promise.all(backups.map(({ ended }) => ended));
      await recover(app);
      await expect
        .poll(async () => (await fetch(`${app.url}/api/health`)).status, {
          timeout: 90_000,
          interval: 200,
        })
        .toBe(200);
      await expectNothingLost(ask, people.candidate, round, acknowledged);
      const hasLeft = await expectLeftWholly(ask, round.leaver);
      if (acknowledged.hasLeft) expect(hasLeft).toBe(true);
      if (backups.length > 0) await operator.expectWholeBackup();
    }
    await operator.expectSlipsToBeHarmless(await cluster.url());
    expect(await app.run('verify')).toMatchObject({ status: 0, stdout: '' });
  },
);
