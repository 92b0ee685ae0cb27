import { cpus } from 'node:os';
import { benchAutosave } from './autosave';
import { benchCatalogue } from './catalogue';
import { benchCommands } from './commands';
import { benchHarvest } from './harvest';
import { benchImport } from './import';
import { benchInspect } from './inspect';
import { benchQueue } from './queue';
import { benchRestart } from './restart';
import { benchScriptSize } from './script-size';
import { benchUpload } from './upload';

const BENCHES = {
  harvest: benchHarvest,
  import: benchImport,
  upload: benchUpload,
  queue: benchQueue,
  catalogue: benchCatalogue,
  autosave: benchAutosave,
  script: benchScriptSize,
  inspect: benchInspect,
  commands: benchCommands,
  restart: benchRestart,
};

// Prisma uses pg in a way that pg has deprecated.
process.noDeprecation = true;

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !(name in BENCHES));
if (unknown) {
  console.error(`There is no bench "${unknown}". Choose from: ${Object.keys(BENCHES).join(', ')}.`);
  process.exit(2);
}
console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}`);
for (const [name, run] of Object.entries(BENCHES)) {
  if (chosen.length === 0 || chosen.includes(name)) console.log(`\n${(await run()).join('\n')}`);
}
