import { parse } from 'node:path';
import { Command } from 'commander';
import { checkForFormat, formatNames, writeRecord, type FormatName } from '../formats/formats';
import { lossesIn } from '../formats/losses';
import { withLines } from '../formats/reading/check-read';
import { statedFactsAreSound } from '../formats/reading/check-stated';
import type { ReadRecord } from '../formats/reading/read-record';
import { byLine } from '../formats/reading/report';
import { describeRefusal } from '../platform/describe-refusal';
import { AppError } from '../platform/errors';
import { isError } from '../profiles/finding';
import { accessIsUncontradicted } from '../profiles/rules/rights';
import { withOneAccess } from '../record/access-statements';
import { today } from '../record/values/calendar';
import { choiceOption } from './choice-option';
import { describeFindingIn, EXIT, print } from './output';
import { recordsInFile } from './read-file';
import { writeWholeFile } from './write-file';

interface ConvertOptions {
  to: FormatName;
  out?: string;
}

export const convertCommand = new Command('convert')
  .description('write the records of an XMetaDiss or XMetaDissPlus file in another format')
  .argument('<file>')
  .addOption(
    choiceOption('--to <format>', 'the format to write', formatNames).makeOptionMandatory(),
  )
  .option('--out <dir>', 'write one file per record into this folder')
  .action(async (file: string, { to, out }: ConvertOptions) => {
    try {
      await (out === undefined ? convertOne(file, to) : convertAll(file, to, out));
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      console.error(`${file}: ${describeRefusal(error.refusal)}`);
      process.exitCode = EXIT.couldNotRun;
    }
  });

/** Standard output holds one document, so nothing is printed until it is clear that there is one. */
async function convertOne(file: string, format: FormatName): Promise<void> {
  let only: ReadRecord | undefined;
  for await (const read of recordsInFile(file)) {
    if (only) throw new AppError('severalRecords');
    only = read;
  }
  const xml = only && convert(file, only, format);
  if (xml) await print(xml);
}

async function convertAll(file: string, format: FormatName, out: string): Promise<void> {
  let number = 0;
  for await (const read of recordsInFile(file)) {
    const name = `${parse(file).name}-${String(++number).padStart(4, '0')}.xml`;
    const xml = convert(file, read, format);
    if (xml) await print(`${await writeWholeFile(out, name, xml)}\n`);
  }
}

/** Says what was wrong in the file, what the format's library would miss, and what gets lost. */
function convert(file: string, read: ReadRecord, format: FormatName): string | undefined {
  const inFormat = read.refused
    ? []
    : [
        ...checkForFormat(read.record, format),
        ...statedFactsAreSound(read.record),
        ...accessIsUncontradicted(read.record, today()),
        ...lossesIn(read.record, format),
      ];
  const findings = byLine([...read.findings, ...withLines(read, inFormat)]);
  for (const finding of findings) console.error(describeFindingIn(file, finding));
  if (findings.some(isError)) process.exitCode = EXIT.errorsFound;
  if (read.refused) return undefined;
  const isOpen = read.record.access.kind === 'open';
  return writeRecord(isOpen ? withOneAccess(read.record, today()) : read.record, format, {
    sourceRecord: encodeURIComponent(parse(file).base),
  });
}
