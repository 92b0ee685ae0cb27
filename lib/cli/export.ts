import { Command, InvalidArgumentError } from 'commander';
import { operator } from '../access/actor';
import { writingContext } from '../delivery/writing-context';
import { checkForFormat, formatNames, writeRecord, type FormatName } from '../formats/formats';
import { isLoopbackUrl } from '../platform/base-url';
import { describeRefusal } from '../platform/describe-refusal';
import { AppError } from '../platform/errors';
import { db, runtime } from '../platform/runtime';
import { isError } from '../profiles/finding';
import { isOfferedDespite } from '../publication/eligibility';
import { listPublications } from '../publication/list-publications';
import { packageEntries } from '../publication/package';
import { published, type Publication } from '../publication/publication';
import { requireReadable } from '../publication/versions';
import { zip } from '../publication/zip';
import { startOfDay } from '../record/values/calendar';
import { readDate } from '../record/values/dates';
import { referenceOf } from '../record/values/reference';
import { choiceOption } from './choice-option';
import { counted, describeFinding, EXIT } from './output';
import { withProgress } from './progress';
import { withInstallation } from './with-installation';
import { writeWholeFile } from './write-file';

interface ExportOptions {
  format: FormatName;
  out: string;
  since?: string;
  withFiles?: boolean;
}

export const exportCommand = new Command('export')
  .description('write one XML file, or one package, per approved thesis')
  .addOption(
    choiceOption('--format <format>', 'the format to write', formatNames).makeOptionMandatory(),
  )
  .requiredOption('--out <dir>', 'the folder to write to')
  .option('--since <date>', 'only theses approved on or after this day', parseDate)
  .option('--with-files', 'write ZIP packages with the files and a manifest')
  .action((options: ExportOptions) => withInstallation(() => exportTheses(options)));

function parseDate(typed: string): string {
  const date = readDate(typed);
  if (!date) throw new InvalidArgumentError('Write a date like 2025-07-03.');
  return date;
}

async function exportTheses(options: ExportOptions): Promise<void> {
  const { since } = options;
  // A year or month stands for its first day.
  const where = since
    ? { thesis: { approvedAt: { gte: startOfDay(`${since}-01-01`.slice(0, 10)) } } }
    : {};
  const total = await db().version.count({ where: { AND: [published, where] } });
  let [done, written] = [0, 0];
  await withProgress('Exporting', async (onProgress) => {
    for await (const publication of listPublications(operator, where)) {
      if (await exportThesis(publication, options)) written++;
      // On a terminal, the printed paths show the progress.
      if (!process.stdout.isTTY) onProgress(++done, total);
    }
  });
  console.error(`Exported ${counted(written, 'thesis', 'theses')}.`);
  const { baseUrl, demo } = runtime();
  if (written > 0 && !demo && isLoopbackUrl(baseUrl))
    console.error(`The records point to ${baseUrl}, which nobody else can reach. Set BASE_URL.`);
}

async function exportThesis(
  publication: Publication,
  { format, out, withFiles }: ExportOptions,
): Promise<boolean> {
  const { thesisId } = publication;
  const reference = referenceOf(thesisId);
  const leaveOut = (reasons: string[]): false => {
    for (const reason of reasons) console.error(`${reference} left out: ${reason}`);
    process.exitCode = EXIT.errorsFound;
    return false;
  };
  try {
    requireReadable(publication);
    // Approval checked the installation's own profile. Another country's format may ask for more.
    const errors = checkForFormat(publication.record, format).filter(isError);
    if (errors.length > 0 && !(await isOfferedDespite(errors, thesisId, format)))
      return leaveOut(errors.map(describeFinding));
    for (const error of errors)
      console.error(`${reference} is on offer, but should be corrected: ${describeFinding(error)}`);
    const context = await writingContext(thesisId, publication.files);
    const content = withFiles
      ? zip(await packageEntries(publication, format, context))
      : writeRecord(publication.record, format, context);
    console.log(await writeWholeFile(out, `${reference}.${withFiles ? 'zip' : 'xml'}`, content));
    return true;
  } catch (error) {
    if (!(error instanceof AppError) || error.refusal.code === 'cannotWrite') throw error;
    return leaveOut([describeRefusal(error.refusal)]);
  }
}
