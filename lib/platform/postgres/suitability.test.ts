import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { ask, harvest } from '../../../test/harvest';
import { emptyDatabase, library } from '../../../test/installation';
import { query } from '../../../test/query';
import { describeRefusal } from '../describe-refusal';
import { migrate } from './migrate';

/** A database with a role of its own, which is no superuser. THE_ROLE and THE_DB in the SQL stand for them. */
async function databaseAfter(sql, settings) {
  const admin = await emptyDatabase(settings);
  const url = new URL(admin);
  url.username = url.password = `role_${randomUUID().slice(0, 8)}`;
  const named = sql
    .replaceAll('THE_ROLE', url.username)
    .replaceAll('THE_DB', url.pathname.slice(1));
  await query(admin, `CREATE ROLE ${url.username} LOGIN PASSWORD '${url.password}'; ${named}`);
  return { admin, url: url.href };
}

const complaintAbout = (url) =>
  migrate(url).then(
    () => 'none',
    ({ refusal }) => describeRefusal(refusal),
  );

const OWNER = 'ALTER DATABASE THE_DB OWNER TO THE_ROLE;';

test.each([
  [
    'no CREATE on the database',
    'GRANT CREATE ON SCHEMA public TO THE_ROLE',
    /GRANT CREATE ON DATABASE \w+ TO \w+/,
  ],
  [
    'no CREATE on public',
    'GRANT CREATE ON DATABASE THE_DB TO THE_ROLE; REVOKE CREATE ON SCHEMA public FROM PUBLIC',
    /GRANT USAGE, CREATE ON SCHEMA public TO \w+/,
  ],
  [
    'a schema named after the role',
    `${OWNER} CREATE SCHEMA AUTHORIZATION THE_ROLE`,
    /ALTER ROLE .* = public/,
  ],
  [
    'pg_trgm in another schema',
    `${OWNER} CREATE SCHEMA extensions; CREATE EXTENSION pg_trgm SCHEMA extensions`,
    /ALTER EXTENSION .* public/,
  ],
])('%s gets one sentence, whose command mends it', async (_, sql, command) => {
  const { admin, url } = await databaseAfter(sql);
  const complaint = await complaintAbout(url);
  expect(complaint).not.toMatch(/\. |\n/);
  await query(admin, command.exec(complaint)[0]);
  expect(await complaintAbout(url)).toBe('none');
});

test('a database in LATIN1, a read-only one and one with another’s tables are refused', async () => {
  const latin = await databaseAfter(OWNER, `ENCODING LATIN1 LOCALE 'C' TEMPLATE template0`);
  expect(await complaintAbout(latin.url)).toContain('has the encoding LATIN1');
  const standby = await databaseAfter(
    `${OWNER} ALTER ROLE THE_ROLE SET default_transaction_read_only = on`,
  );
  expect(await complaintAbout(standby.url)).toContain('read-only');
  const foreign = await databaseAfter(OWNER);
  await migrate(foreign.admin);
  expect(await complaintAbout(foreign.url)).toContain('the owner of the database and its tables');
});

test('times are right whatever zone, date style and options the server and the address give', async () => {
  const { url } = await databaseAfter(`${OWNER}
    ALTER DATABASE THE_DB SET TimeZone = 'Europe/Zurich'; ALTER DATABASE THE_DB SET DateStyle = 'German'`);
  const DATABASE_URL = `${url}?options=-c%20TimeZone%3DAsia/Tokyo`;
  const { approved } = await library({ environment: { DATABASE_URL } });
  const { responseDate: from } = await ask({ verb: 'Identify' });
  const { id } = await approved();
  const { ids, headers } = await harvest({ from });

  expect(ids).toEqual([id]);
  for (const time of [from, headers[0].datestamp])
    expect(Math.abs(Date.parse(time) - Date.now())).toBeLessThan(600_000);
});
