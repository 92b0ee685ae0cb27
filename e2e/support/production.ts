import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { chownSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../../lib/platform/ports';
import { startDaemon } from '../../test/daemon';
import { temporaryFolder } from '../../test/folders';

const MANUAL = readFileSync('docs/operators/installing.md', 'utf8');

/** The manual's block that has these words, with this machine's values in place of its examples. */
function fromManual(words, values) {
  const block = MANUAL.split(/```\w*\n/).find((part, index) => index % 2 && part.includes(words));
  return Object.entries(values).reduce((text, [example, value]) => {
    if (!text.includes(example)) throw new Error(`The manual no longer has ${example}`);
    return text.replaceAll(example, value);
  }, block);
}

/** Debian's PostgreSQL and nginx on loopback, set up from the manual's own text. It needs root. */
export async function startProduction(appPort) {
  const folder = temporaryFolder();
  const path = (name) => join(folder.path, name);
  const stops = [folder.remove];
  const stop = async () => {
    for (const stopOne of stops.toReversed()) await stopOne();
  };
  const run = (program, parameters, input) =>
    execFileSync(program, parameters, {
      input,
      cwd: folder.path,
      stdio: 'pipe',
      env: {
        PATH: '/usr/sbin:/usr/bin:/bin',
        PG_CLUSTER_CONF_ROOT: path('etc'),
        TZ: 'Europe/Zurich',
      },
    });
  const [databasePort, port, password] = [await freePort(), await freePort(), randomUUID()];

  try {
    chownSync(folder.path, Number(run('id', ['-u', 'postgres'])), 0);
    const places = ['-d', path('postgres'), '-s', folder.path, '-l', path('postgres.log')];
    run('pg_createcluster', [...places, '-p', String(databasePort), '15', 'test']);
    const control = (...action) =>
      run('pg_ctlcluster', ['--skip-systemctl-redirect', '15', 'test', ...action]);
    control('start');
    stops.push(() => control('stop', '--mode', 'fast'));
    const psql = ['psql', '-v', 'ON_ERROR_STOP=1', '-h', folder.path, '-p', String(databasePort)];
    run(
      'runuser',
      ['-u', 'postgres', '--', ...psql],
      fromManual('CREATE ROLE', { SECRET: password }),
    );

    const [certificate, key] = [path('certificate.pem'), path('key.pem')];
    const request =
      'req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=localhost -addext subjectAltName=DNS:localhost';
    run('openssl', [...request.split(' '), '-out', certificate, '-keyout', key]);
    const server = fromManual('proxy_pass', {
      'listen 443': `listen 127.0.0.1:${port}`,
      '/etc/ssl/theses.example.org.pem': certificate,
      '/etc/ssl/private/theses.example.org.key': key,
      'theses.example.org': 'localhost',
      ':3000': `:${appPort}`,
    });
    const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
      (kind) => `${kind}_temp_path ${path(kind)};`,
    );
    writeFileSync(
      path('nginx.conf'),
      `daemon off; master_process off; pid ${path('nginx.pid')}; events {}
      http { access_log off; ${temporary.join(' ')} ${server} }`,
    );
    stops.push(
      await startDaemon('/usr/sbin/nginx', ['-e', 'stderr', '-c', path('nginx.conf')], port),
    );

    const settings = fromManual('TRUSTED_PROXIES=', {
      'theses.example.org': `localhost:${port}`,
      'SECRET@localhost': `${password}@localhost:${databasePort}`,
    });
    const environment = Object.fromEntries(
      settings
        .trim()
        .split('\n')
        .map((line) => line.split(/=(.*)/)),
    );
    return { environment, certificate, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
