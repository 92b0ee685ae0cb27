// Bundles the command line into dist/, in pieces, so that each command loads only its own code.
import { readdirSync, rmSync } from 'node:fs';
import { relative } from 'node:path';
import { build } from 'esbuild';

/** Node takes longer to load these file by file than `check` takes for all its work. */
const BUNDLED = /^(zod|htmlparser2|next-intl)(\/|$)/;

const { metafile } = await build({
  entryPoints: {
    cli: 'lib/cli/main.ts',
    'inspect-pdf': 'lib/inspect/pdf/process.ts',
    'pdfa-steps': 'lib/inspect/pdfa/process.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  platform: 'node',
  format: 'esm',
  // The part of it that knows nothing of React.
  alias: { 'next-intl': 'use-intl/core' },
  metafile: true,
  logLevel: 'warning',
  plugins: [
    {
      name: 'leave-packages-out',
      setup: (bundler) =>
        bundler.onResolve({ filter: /^[^./]/ }, ({ path, importer, kind }) => {
          const isBundled = BUNDLED.test(path) || /node_modules/.test(relative('.', importer));
          return isBundled || kind === 'entry-point' ? undefined : { external: true };
        }),
    },
  ],
});

// A piece is named after its content, so those of earlier builds would pile up.
for (const name of readdirSync('dist'))
  if (name.endsWith('.js') && !(`dist/${name}` in metafile.outputs)) rmSync(`dist/${name}`);
