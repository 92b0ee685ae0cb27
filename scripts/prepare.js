// Installs and builds whatever is missing or out of date. It runs before any package is there.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import '../bin/require-supported-node.js';

const root = fileURLToPath(new URL('..', import.meta.url));

const environment = {
  ...process.env,
  NEXT_TELEMETRY_DISABLED: '1',
  CHECKPOINT_DISABLE: '1',
  // Any existing file will do: even without scripts/no-prisma-engines, Prisma then downloads nothing.
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
};

/** What the command line needs. */
export function prepareCommands() {
  if (!isInstalled())
    run(
      'Installing packages',
      // The flags of an npm that called us, such as `npm pack --dry-run`, would apply here too.
      'npm ci --include=dev --ignore-scripts --no-audit --loglevel=error --no-dry-run --no-global',
    );
  build(
    'Generating the database client',
    'lib/platform/generated',
    ['prisma/schema.prisma'],
    'prisma generate',
  );
  build(
    'Building the command line',
    'dist',
    ['lib', 'tsconfig.json', 'scripts/build-commands.js'],
    'node scripts/build-commands.js',
  );
}

/** What serving needs as well. */
export function prepareApp() {
  prepareCommands();
  build(
    'Building the app',
    '.next',
    [
      'app',
      'components',
      'lib',
      'instrumentation.ts',
      'next.config.js',
      'postcss.config.js',
      'tsconfig.json',
    ],
    'next build --webpack',
  );
}

function isInstalled() {
  /** @type {(file: string) => Record<string, { version?: string, optional?: boolean, devOptional?: boolean }>} */
  const packagesIn = (file) => JSON.parse(readFileSync(join(root, file), 'utf8')).packages;
  if (!existsSync(join(root, 'node_modules/.package-lock.json'))) return false;
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, wanted]) =>
      !path ||
      !wanted.version ||
      wanted.optional ||
      wanted.devOptional ||
      installed[path]?.version === wanted.version,
  );
}

/**
 * @param {string} label
 * @param {string} output
 * @param {string[]} inputs
 * @param {string} command
 */
function build(label, output, inputs, command) {
  const stamp = join(root, output, '.built-from');
  const current = fingerprint(['package.json', 'package-lock.json', ...inputs]);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === current) return;
  run(label, command);
  writeFileSync(stamp, current);
}

/** @param {string[]} inputs */
function fingerprint(inputs) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesIn))
    hash.update(file).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesIn(path) {
  if (/\.(test|interop)\.ts$/.test(path)) return [];
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path)).flatMap((entry) => filesIn(`${path}/${entry}`));
}

/**
 * @param {string} label
 * @param {string} command
 */
function run(label, command) {
  try {
    accessSync(root, constants.W_OK);
  } catch {
    fail(
      `Cannot write to ${root}, where Imprimatur installs and builds itself. Check the folder's permissions.`,
    );
  }
  console.error(`${label} …`);
  const { status, signal, stdout, stderr } = spawnSync(command, {
    cwd: root,
    shell: true,
    encoding: 'utf8',
    maxBuffer: Infinity,
    env: {
      ...environment,
      PATH: [join(root, 'node_modules/.bin'), process.env.PATH].join(delimiter),
    },
  });
  if (status !== 0) fail(`${stdout}${stderr}\n${label} failed${signal ? ` (${signal})` : ''}.`);
}

/** @param {string} message */
function fail(message) {
  console.error(message);
  process.exit(2);
}

// `npx imprimatur` in a checkout runs `prepare` too, but the command knows best what it needs.
if (process.argv[1] === fileURLToPath(import.meta.url) && process.env.npm_command !== 'exec') {
  if (process.argv.includes('--commands-only')) prepareCommands();
  else prepareApp();
}
