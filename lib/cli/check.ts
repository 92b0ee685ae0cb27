import { Command } from 'commander';
import { checkRead } from '../formats/reading/check-read';
import { describeRefusal } from '../platform/describe-refusal';
import { AppError } from '../platform/errors';
import { isError } from '../profiles/finding';
import { countries, type Country } from '../record/institution';
import { choiceOption } from './choice-option';
import { counted, describeFindingIn, EXIT, findingMessage, print } from './output';
import { recordsInFile } from './read-file';

interface CheckOptions {
  profile: Country;
  json?: boolean;
}

export const checkCommand = new Command('check')
  .description('list what a national library would object to in XMetaDiss or XMetaDissPlus files')
  .argument('<file...>')
  .addOption(
    choiceOption('--profile <profile>', 'the national library', countries).makeOptionMandatory(),
  )
  .option('--json', 'print a JSON array with one entry per record')
  .action(checkFiles);

async function checkFiles(files: string[], { profile, json }: CheckOptions): Promise<void> {
  const total = { records: 0, errors: 0, warnings: 0, unreadable: 0 };
  // Entry by entry, because the findings of a large file need not fit into memory.
  const printEntry = (entry: object): Promise<void> =>
    print(`${total.records + total.unreadable > 0 ? ',' : '['}\n${JSON.stringify(entry)}`);

  for (const file of files) {
    try {
      for await (const read of recordsInFile(file)) {
        const findings = checkRead(read, profile);
        const errors = findings.filter(isError).length;
        if (json) {
          await printEntry({
            file,
            line: read.line,
            oaiIdentifier: read.oaiIdentifier,
            title: read.record.title.text,
            passed: errors === 0,
            findings: findings.map((finding) => ({ ...finding, message: findingMessage(finding) })),
          });
        } else
          await print(findings.map((finding) => `${describeFindingIn(file, finding)}\n`).join(''));
        total.records++;
        total.errors += errors;
        total.warnings += findings.length - errors;
      }
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      const message = describeRefusal(error.refusal);
      console.error(`${file}: ${message}`);
      const { code, params } = error.refusal;
      if (json)
        await printEntry({
          file,
          passed: false,
          findings: [],
          unreadable: { code, params, message },
        });
      total.unreadable++;
    }
  }

  if (json) await print('\n]\n');
  const { records, errors, warnings, unreadable } = total;
  if (records > 0)
    console.error(
      `Checked ${counted(records, 'record')}: ${counted(errors, 'error')}, ${counted(warnings, 'warning')}.`,
    );
  process.exitCode = unreadable ? EXIT.couldNotRun : errors ? EXIT.errorsFound : EXIT.fine;
}
