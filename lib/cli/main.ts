import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { describeRefusal } from '../platform/describe-refusal';
import { AppError, isDiskFull, systemCode } from '../platform/errors';
import { abort, wasAborted } from './abort';
import { EXIT } from './output';

const COMMANDS: Record<string, () => Promise<Command>> = {
  start: async () => (await import('./start')).startCommand,
  demo: async () => (await import('./demo')).demoCommand,
  'sign-in-link': async () => (await import('./sign-in-link')).signInLinkCommand,
  export: async () => (await import('./export')).exportCommand,
  check: async () => (await import('./check')).checkCommand,
  convert: async () => (await import('./convert')).convertCommand,
  inspect: async () => (await import('./inspect')).inspectCommand,
  pdfa: async () => (await import('./pdfa')).pdfaCommand,
  import: async () => (await import('./import')).importCommand,
  backup: async () => (await import('./backup')).backupCommand,
  restore: async () => (await import('./restore')).restoreCommand,
  verify: async () => (await import('./verify')).verifyCommand,
  'claim-store': async () => (await import('./claim-store')).claimStoreCommand,
};

// Prisma uses pg in a way that pg has deprecated, which no operator can do anything about.
process.noDeprecation = true;

const program = new Command('imprimatur')
  .description('Thesis registration, review and delivery to the national library.')
  .version(version)
  .exitOverride();

// Only the help, and the advice on a mistyped name, need them all.
const named = Object.entries(COMMANDS).find(([name]) => name === process.argv[2])?.[1];
for (const load of named ? [named] : Object.values(COMMANDS))
  program.addCommand((await load()).exitOverride());

// A reader such as `head` may leave early. The work is unfinished then, but nothing has crashed.
process.stdout.on('error', (error) => {
  if (systemCode(error) !== 'EPIPE') console.error(error.message);
  abort(EXIT.couldNotRun);
});

try {
  await program.parseAsync();
} catch (error) {
  // Commander has printed its own message, which may be the help that was asked for.
  if (!(error instanceof CommanderError) && !wasAborted()) console.error(describe(error));
  process.exitCode =
    error instanceof CommanderError && error.exitCode === 0 ? EXIT.fine : EXIT.couldNotRun;
}

function describe(error: unknown): unknown {
  if (error instanceof AppError) return describeRefusal(error.refusal);
  return isDiskFull(error) ? String(error) : error;
}
