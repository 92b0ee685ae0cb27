import { Command } from 'commander';
import { describeRefusal } from '../platform/describe-refusal';
import { withArchive, type Archive } from '../preservation/read-archive';
import { troubleWithStore } from '../preservation/report-on-store';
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

const UNDONE = `Whatever happened after that is undone. Before you let anyone in, check and repeat:
  - withdrawals, and embargoes that were set or extended: those files are open again
  - deleted accounts: their personal data is back
  - roles, sign-on links and the national library's password: what was revoked works again
  - approvals and corrections: the national library may hold records and URNs that are gone here
Harvesters will be offered every record again.`;

async function restoreChecked(archive: Archive): Promise<void> {
  await withInstallation(
    async () => {
      const damaged = await withProgress('Restoring', (onProgress) => restore(archive, onProgress));
      console.error(`Restored the backup of ${archive.description.createdAt}. ${UNDONE}`);
      console.error(
        'Start Imprimatur, or restart it if it is running. From now on, use new backups.',
      );
      const trouble = await troubleWithStore();
      if (trouble) console.error(describeRefusal(trouble));
      if (damaged === 0) return;
      console.error(
        `It came with ${counted(damaged, 'damaged file')}. Run imprimatur verify to list them.`,
      );
      process.exitCode = EXIT.errorsFound;
    },
    { mayCreate: true, leavesStoreUnchecked: true },
  );
}
