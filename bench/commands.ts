import { execFileSync } from 'node:child_process';
import { packageRoot } from '../lib/platform/package-root';
import { percentile, secondsOf } from './installation';

const ROUNDS = 11;
const RECORD = 'lib/formats/examples/xmetadissplus.xml';
const CHECK = ['check', RECORD, '--profile', 'de'];

const RUNS = {
  'a bare start of Node': ['--eval', ''],
  check: ['dist/cli.js', ...CHECK],
  convert: ['dist/cli.js', 'convert', RECORD, '--to', 'marcxml'],
  'check in a checkout, which first looks for changed sources': ['bin/imprimatur.js', ...CHECK],
};

export async function benchCommands(): Promise<string[]> {
  const report = [`A command on one record, from start to exit; medians of ${ROUNDS}`];
  let bare: number | undefined;
  for (const [label, words] of Object.entries(RUNS)) {
    const run = async (): Promise<unknown> =>
      execFileSync(process.execPath, words, { cwd: packageRoot, stdio: 'ignore' });
    const times = [];
    for (let round = 0; round < ROUNDS; round++) times.push(await secondsOf(run));
    const median = percentile(times, 0.5);
    bare ??= median;
    report.push(`  ${median.toFixed(2)} s, ${(median / bare).toFixed(1)}×: ${label}`);
  }
  return report;
}
