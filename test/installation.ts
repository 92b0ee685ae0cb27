import { randomUUID } from 'node:crypto';
import { inject, onTestFinished } from 'vitest';
import { operator } from '../lib/access/actor';
import { ensureAccount } from '../lib/access/ensure-account';
import { sampleDraft } from '../lib/demo/sample-theses';
import { sampleInstitution } from '../lib/demo/samples';
import { saveInstitution } from '../lib/institution/save-institution';
import { parseConfig } from '../lib/platform/config';
import { db, runtime } from '../lib/platform/runtime';
import { readStoredFile } from '../lib/platform/storage';
import { makeRecord } from '../lib/record/schema';
import { openInstallation } from '../lib/server/open-installation';
import { saveRecord } from '../lib/theses/editing/save-record';
import { submitThesis } from '../lib/theses/editing/submit-thesis';
import { addFileFrom } from '../lib/theses/files/add-file';
import { approveThesis } from '../lib/theses/review/approve-thesis';
import { temporaryFolder } from './folders';
import { query } from './query';
import { draftRecord } from './records';
import { bytesOf } from './store';

export async function emptyDatabase(settings = '') {
  const url = new URL(inject('databaseServer'));
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await query(url.href, `CREATE DATABASE ${name} ${settings}`);
  url.pathname = name;
  return url.href;
}

/** A folder that lasts as long as the current test. */
export function testFolder() {
  const folder = temporaryFolder();
  onTestFinished(folder.remove);
  return folder.path;
}

/** Opens an installation for the current test: a new one, unless DATABASE_URL and DATA_DIR name another. */
export async function emptyInstallation(environment = {}, options = {}) {
  const config = parseConfig({
    BASE_URL: 'https://theses.example.org',
    VERAPDF_PATH: 'off',
    ...environment,
    DATABASE_URL: environment.DATABASE_URL ?? (await emptyDatabase('TEMPLATE migrated')),
  });
  const dataDir = config.dataDir ?? testFolder();
  onTestFinished(await openInstallation(config, { dataDir, ...options }));
}

/** The settings with which the open installation can be opened again. */
export const whereItIs = () => ({
  DATABASE_URL: runtime().databaseUrl,
  DATA_DIR: runtime().dataDir,
});

/** An installation that is set up, with people in it and short ways to theses in each state. */
export async function library({ country = 'ch', environment = {} } = {}) {
  await emptyInstallation(environment);
  await saveInstitution(operator, sampleInstitution(country));
  const candidate = await ensureAccount('candidate@example.org');
  const stranger = await ensureAccount('stranger@example.org');
  const librarian = await ensureAccount('librarian@example.org', 'librarian');

  const draft = (sketch) => sampleDraft(candidate, draftRecord(sketch));
  const submit = ({ id, revision }) => submitThesis(candidate, id, revision, 'en');
  const approve = ({ id, revision }) => approveThesis(librarian, id, revision);
  const submitted = async (sketch) => submit(await draft(sketch));
  const approved = async (sketch) => approve(await submitted(sketch));
  return { candidate, stranger, librarian, draft, submit, approve, submitted, approved };
}

export function edit(actor, thesis, sketch, keep) {
  const after = makeRecord({ ...thesis.record, ...sketch });
  return saveRecord(actor, thesis.id, { before: thesis.record, after }, keep);
}

export function upload(actor, thesis, name, content) {
  return addFileFrom(actor, thesis.id, name, content);
}

/** The code with which a verb refuses. */
export function refusalOf(attempt) {
  return attempt.then(
    () => 'not refused',
    (error) => error.refusal?.code ?? Promise.reject(error),
  );
}

/** Takes the queued mails out, unsent. */
export async function takeMails() {
  const rows = await db().$queryRaw`
    WITH taken AS (DELETE FROM pgboss.job WHERE name = 'task-mail' RETURNING data, created_on, ctid AS place)
    SELECT data FROM taken ORDER BY created_on, place`;
  return rows.map(({ data }) => data);
}

export async function textOf(download) {
  return String(await bytesOf(download));
}

export function isStored({ sha256 }) {
  return readStoredFile(sha256).then(
    (stream) => Boolean(stream.destroy()),
    () => false,
  );
}
