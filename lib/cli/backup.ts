import { existsSync, statSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { getInstitution } from '../institution/get-institution';
import { backUp } from '../preservation/back-up';
import { counted, EXIT } from './output';
import { withProgress } from './progress';
import { withInstallation } from './with-installation';
import { writeWholeFile } from './write-file';

export const backupCommand = new Command('backup')
  .description('write the whole installation to one ZIP archive, also while the app runs')
  .argument('<file>', 'the archive to write', parseTarget)
  .action((file: string) => withInstallation(() => writeBackup(file)));

function parseTarget(typed: string): string {
  if (/[/\\]$/.test(typed) || (existsSync(typed) && statSync(typed).isDirectory()))
    throw new InvalidArgumentError('That is a folder. Name a file in it, like backup.zip.');
  return typed;
}

/** The file of that name may be the last good backup, so nothing worse ever replaces it. */
async function writeBackup(file: string): Promise<void> {
  await getInstitution();
  const written = `${file}.new`;
  const { files, damaged } = await withProgress('Backing up', (onProgress) =>
    // It holds secrets and embargoed files, so only its owner may read it.
    backUp(
      (archive) => writeWholeFile(dirname(written), basename(written), archive, 0o600),
      onProgress,
    ),
  );
  const target = damaged.length > 0 && existsSync(file) ? `${file}.damaged` : file;
  await rename(written, target);

  console.log(target);
  console.error(`Backed up the database and ${counted(files, 'stored file')}.`);
  for (const sha256 of damaged) {
    console.error(
      `files/${sha256} is damaged or missing, in this backup too. Keep your earlier ones, and run imprimatur verify.`,
    );
    process.exitCode = EXIT.errorsFound;
  }
}
