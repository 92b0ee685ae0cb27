import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { inspectPdf } from '../lib/inspect/pdf/inspect-pdf';
import type { Suggestions } from '../lib/record/files/file-facts';
import { REFERENCE_FOLDER } from '../test/folders';
import { drawSample } from '../test/title-pages/draw';
import { heldOut } from '../test/title-pages/held-out';
import { typesetInOffice } from '../test/title-pages/office';
import type { Sample } from '../test/title-pages/sample';
import { tunedOn } from '../test/title-pages/tuned-on';
import { score, type Outcome } from './score-suggestions';
import { timeSuggestions } from './time-suggestions';

export async function benchInspect(): Promise<string[]> {
  const folder = mkdtempSync(join(tmpdir(), 'imprimatur-bench-'));
  try {
    return [
      ...(await scoreSamples('Held-out pages', 'four tuned on', heldOut, folder)),
      ...(await scoreSamples('Sample pages', 'tuned on', tunedOn, folder)),
      await scoreReferenceTheses('theses'),
      await scoreReferenceTheses('more-theses'),
      ...(await timeTheses(folder)),
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function scoreSamples(
  label: string,
  use: string,
  samples: Sample[],
  folder: string,
): Promise<string[]> {
  const drawn = await Promise.all(
    samples.map((sample, index) => save(sample, join(folder, `${index}.pdf`))),
  );
  const hasOffice = !spawnSync('soffice', ['--version']).error;
  const makers = {
    '@cantoo/pdf-lib': drawn,
    ...(hasOffice && { LibreOffice: typesetInOffice(samples, folder) }),
  };
  const report = hasOffice ? [] : [`${label} by LibreOffice: not scored, as it is not installed`];
  for (const [maker, paths] of Object.entries(makers)) {
    const outcomes = await read(
      paths,
      samples.map(({ truth }) => truth),
    );
    report.push(score(`${label} by ${maker} (model-labelled, ${use})`, outcomes));
  }
  return report;
}

async function scoreReferenceTheses(set: string): Promise<string> {
  const folder = resolve(REFERENCE_FOLDER, 'samples', set);
  if (!existsSync(folder)) return `Reference ${set}: not scored, as REFERENCE_DIR has none`;
  const theses = JSON.parse(readFileSync(join(folder, 'truth.json'), 'utf8')) as (Suggestions & {
    file: string;
    template: boolean;
  })[];
  // A template's body is filler, so it has no language to find.
  const truths = theses.map((truth) =>
    truth.template ? { ...truth, language: undefined } : truth,
  );
  const outcomes = await read(
    theses.map(({ file }) => join(folder, file)),
    truths,
  );
  return score(`Reference ${set} (model-labelled, tuned on)`, outcomes);
}

async function read(paths: string[], truths: Suggestions[]): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const [index, path] of paths.entries())
    outcomes.push({ truth: truths[index] ?? {}, found: (await inspectPdf(path)).suggestions });
  return outcomes;
}

async function timeTheses(folder: string): Promise<string[]> {
  const real = ['theses', 'more-theses']
    .map((set) => resolve(REFERENCE_FOLDER, 'samples', set))
    .filter((set) => existsSync(set))
    .flatMap((set) => readdirSync(set).map((name) => join(set, name)))
    .filter((path) => path.endsWith('.pdf'));
  if (real.length > 0) return timeSuggestions(`${real.length} reference theses`, real);
  const sample: Sample = { name: 'long', layout: '20 Sample data', truth: { language: 'eng' } };
  return timeSuggestions('an invented thesis', [await save(sample, join(folder, 'long.pdf'), 299)]);
}

async function save(sample: Sample, path: string, bodyPages?: number): Promise<string> {
  writeFileSync(path, await drawSample(sample, bodyPages));
  return path;
}
