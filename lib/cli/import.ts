import { Command, Option } from 'commander';
import { operator } from '../access/actor';
import { pointImportsHere } from '../import/point-here';
import { undoBatch, type Undone } from '../import/remove-import';
import { referenceOf } from '../record/values/reference';
import { importSources, type ImportFlags } from './import-sources';
import { counted, EXIT, print } from './output';
import { withInstallation } from './with-installation';

interface Flags extends ImportFlags {
  undo?: string;
  force?: boolean;
  pointHere?: string | true;
}

const OF_A_RUN = [
  'files',
  'fetch',
  'allowHost',
  'published',
  'delivered',
  'prefix',
  'set',
  'report',
];

export const importCommand = new Command('import')
  .description('bring XMetaDiss or XMetaDissPlus records in, from files or by OAI-PMH')
  .argument('[source...]', 'a file, or the base address of an OAI-PMH repository')
  .option('--files <dir>', 'look for the files that the records name in this folder')
  .option('--fetch', 'take the files from the address that each record gives')
  .option(
    '--allow-host <host>',
    'also fetch from this host; may be repeated',
    (host: string, others: string[] = []) => [...others, host],
  )
  .option('--published', 'publish at once, with the original dates and no review')
  .option('--delivered', 'the national library has these theses already')
  .option('--prefix <prefix>', 'harvest this metadataPrefix, not the richest')
  .option('--set <set>', 'harvest only this set')
  .option('--report <file>', 'write the CSV here, not into the data folder')
  .option('--dry-run', 'say what would happen, and change nothing')
  .addOption(
    new Option('--undo <batch>', 'delete the theses that a run brought').conflicts(OF_A_RUN),
  )
  .option('--force', 'with --undo: also those that staff have worked on')
  .addOption(
    new Option(
      '--point-here [batch]',
      'have the URNs and DOIs of imported theses lead here',
    ).conflicts([...OF_A_RUN, 'undo']),
  )
  .action(async (sources: string[], flags: Flags, command: Command) => {
    const { undo, pointHere } = flags;
    const isRun = undo === undefined && pointHere === undefined;
    if (isRun && sources.length === 0) command.error("error: missing required argument 'source'");
    if (!isRun && sources.length > 0)
      command.error('error: --undo and --point-here take no source');
    if (flags.force && undo === undefined) command.error('error: --force goes with --undo');
    await withInstallation(() => {
      if (undo !== undefined) return takeBack(undo, flags);
      return pointHere === undefined ? importSources(sources, flags) : point(flags);
    });
  });

async function takeBack(batch: string, { force, dryRun }: Flags): Promise<void> {
  const words: Record<Undone['outcome'], string> = {
    deleted: dryRun ? 'would be deleted' : 'deleted',
    edited: 'kept, because staff have worked on it',
    hasEdition: 'kept, because it has a later edition',
  };
  const counts = { deleted: 0, edited: 0, hasEdition: 0 };
  for await (const { thesisId, outcome, title } of undoBatch(operator, batch, { force, dryRun })) {
    await print(`${[referenceOf(thesisId), words[outcome], title].join('\t')}\n`);
    counts[outcome]++;
  }
  const kept = counts.edited + counts.hasEdition;
  console.error(`${counts.deleted} ${words.deleted}, ${kept} kept.`);
  if (counts.edited > 0) console.error('--force also deletes those that staff have worked on.');
  console.error('What this run changed in theses of earlier runs stays.');
  process.exitCode = kept > 0 ? EXIT.errorsFound : EXIT.fine;
}

async function point({ pointHere, dryRun }: Flags): Promise<void> {
  const batch = pointHere === true ? undefined : pointHere;
  const count = await pointImportsHere(operator, batch, { dryRun });
  const theses = counted(count, 'thesis', 'theses');
  console.error(
    `The identifiers of ${theses} ${dryRun ? 'would be' : 'are now'} due to lead here.`,
  );
}
