import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { importSources } from '../lib/cli/import-sources';
import { system } from '../lib/access/actor';
import { db } from '../lib/platform/runtime';
import { getThesis } from '../lib/theses/get-thesis';
import { run } from './command';
import { library, testFolder } from './installation';
import { oldIdentifier, openOldRepository } from './old-repository';

/** Runs `import` on the open installation. `rows` are the CSV's outcomes, each with its causes. */
export async function runImport(sources, flags) {
  const report = join(testFolder(), 'report.csv');
  const result = await run({ parseAsync: () => importSources(sources, { report, ...flags }) });
  const csv = readFileSync(report, 'utf8');
  const rows = [...csv.matchAll(/^"[^"]*","(\w+)","[^"]*","(?:[^"]|"")*","([^"]*)"/gm)].map(
    ([, outcome, causes]) => [outcome, causes].filter(Boolean).join(': '),
  );
  return { ...result, csv, rows };
}

/** A German library, an old repository, and the command that moves the one into the other. */
export async function moving(options = undefined) {
  const people = await library({ country: 'de' });
  const old = await openOldRepository(options);
  onTestFinished(old.close);
  const move = (flags = {}) =>
    runImport([old.oai], { fetch: true, published: true, delivered: true, ...flags });
  return { ...people, old, move };
}

export async function movedThesis(number) {
  const where = { oaiIdentifier: oldIdentifier(number) };
  return getThesis(system, (await db().origin.findUniqueOrThrow({ where })).thesisId);
}
