import { basename } from 'node:path';
import { Command } from 'commander';
import { inspectFile } from '../inspect/inspect-file';
import { detectMediaType } from '../inspect/media-type';
import { describeRefusal } from '../platform/describe-refusal';
import { AppError, systemCode } from '../platform/errors';
import { isError } from '../profiles/finding';
import { checkFileFacts } from '../profiles/rules/file-facts';
import type { Inspection } from '../record/files/file-facts';
import { EXIT, findingMessage, print } from './output';

export const inspectCommand = new Command('inspect')
  .description('give facts about a file, and suggestions from a PDF’s title pages')
  .argument('<file>')
  .option('--json', 'print one JSON object')
  .action(inspect);

async function inspect(file: string, { json }: { json?: boolean }): Promise<void> {
  const name = basename(file);
  // The inspection itself never says why a file is out of reach.
  await detectMediaType(file, name).catch((error: unknown) => {
    const reason = systemCode(error);
    throw reason ? new AppError('cannotReadFile', { reason }) : error;
  });
  const inspection = await inspectFile(file, name);
  const { facts } = inspection;
  const isRenamed = /\.pdf$/i.test(name) && facts.mimeType !== 'application/pdf';
  if (isRenamed) console.error(describeRefusal({ code: 'fileNotPdf', params: { name } }));

  await print(json ? asJson(inspection) : asText(inspection));
  const findings = checkFileFacts(facts, name, 'file');
  for (const finding of findings)
    console.error(`${finding.severity} ${finding.code}: ${findingMessage(finding)}`);
  if (facts.checkFailed) process.exitCode = EXIT.couldNotRun;
  else if (isRenamed || findings.some(isError)) process.exitCode = EXIT.errorsFound;
  else process.exitCode = facts.checked ? EXIT.fine : EXIT.couldNotRun;
}

/** These keys are a public promise, so they are listed rather than passed through. */
const FACTS = [
  'readable',
  'mimeType',
  'pdfVersion',
  'pages',
  'encrypted',
  'pdfaClaim',
  'allFontsEmbedded',
  'hasText',
] as const;
const SUGGESTIONS = [
  'title',
  'subtitle',
  'authorGiven',
  'authorFamily',
  'university',
  'faculty',
  'language',
  'year',
  'defenceDate',
  'referees',
  'supervisors',
  'abstracts',
] as const;

function asJson({ facts, suggestions }: Inspection): string {
  const pick = <T>(from: T, keys: readonly (keyof T)[]): object =>
    Object.fromEntries(keys.map((key) => [key, from[key]]));
  const all = {
    ...pick(facts, FACTS),
    cvPages: facts.cvPages ?? [],
    suggestions: pick(suggestions, SUGGESTIONS),
  };
  return `${JSON.stringify(all, null, 2)}\n`;
}

function asText({ facts, suggestions: { abstracts = [], ...suggestions } }: Inspection): string {
  const rows: [string, unknown][] = [
    ['type', facts.mimeType],
    ['PDF version', facts.pdfVersion],
    ['PDF/A', facts.pdfaClaim && `claims PDF/A-${facts.pdfaClaim}`],
    ['pages', facts.pages],
    ['encrypted', facts.encrypted],
    ['fonts embedded', facts.allFontsEmbedded],
    ['text layer', facts.hasText],
    ['cv pages', facts.cvPages?.join(', ') || null],
    ['made with', facts.producer],
    ...Object.entries(suggestions),
    ...abstracts.map(({ language, text }): [string, string] => [
      `abstract (${language})`,
      `${text.slice(0, 60).replace(/\n+/g, ' ')}…`,
    ]),
  ];
  return rows
    .filter(([, value]) => value !== null)
    .map(([label, value]) => {
      const shown = typeof value === 'boolean' ? (value ? 'yes' : 'no') : [value].flat().join('; ');
      return `${label.replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`).padEnd(16)}${shown}\n`;
    })
    .join('');
}
