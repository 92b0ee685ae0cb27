import { Command } from 'commander';
import { withArchive, type Archive } from '../preservation/read-archive';
import { restore } from '../preservation/restore';
import { counted, EXIT } from './output';
import { withProgress } from './progress';
import { withInstallation } from './with-installation';

export const restoreCommand = new Command('restore')
  .description('check a backup, and bring it back into an empty installation')
  .argument('<file>')
  .action((file: string) =>
    withProgress('Checking', (onProgress) => withArchive(file, onProgress, restoreChecked)),
  );

async function restoreChecked(archive: Archive): Promise<void> {
  let damaged = 0;
  await withInstallation(
    async () => {
      damaged = await withProgress('Restoring', (onProgress) => restore(archive, onProgress));
    },
    { mayCreate: true },
  );
  console.error(
    `Restored the backup of ${archive.description.createdAt}. Start Imprimatur, or restart it if it is running. From now on, use new backups.`,
  );
  if (damaged === 0) return;
  console.error(
    `It came with ${counted(damaged, 'damaged file')}. Run imprimatur verify to list them.`,
  );
  process.exitCode = EXIT.errorsFound;
}
