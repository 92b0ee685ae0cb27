import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { REFERENCE_FOLDER, temporaryFolder } from './folders';

export function referenceFile(path) {
  const file = resolve(REFERENCE_FOLDER, path);
  if (!existsSync(file))
    throw new Error(`${file} is missing. Set REFERENCE_DIR; see docs/developers/testing.md.`);
  return file;
}

export const SCHEMAS = {
  xmetadiss: 'xmetadiss-1.3/xmetadiss.xsd',
  xmetadissplus: 'xmetadissplus-2.5/xmetadissplus.xsd',
  'xmetadissplus-2.0': 'xmetadissplus-2.2/xmetadissplus.xsd',
};

/** What xmllint objects to in each document. An empty text means that it is valid. */
export function schemaErrors(schema, documents) {
  return errorsByXmllint(referenceFile(`schemas/${schema}`), documents);
}

export function errorsByXmllint(schemaPath, documents) {
  const folder = temporaryFolder();
  try {
    const names = documents.map((xml, index) => {
      writeFileSync(join(folder.path, `${index}.xml`), xml);
      return `${index}.xml`;
    });
    const { status, stderr, error } = spawnSync(
      'xmllint',
      ['--nonet', '--noout', '--schema', schemaPath, ...names],
      {
        cwd: folder.path,
        encoding: 'utf8',
        maxBuffer: Infinity,
        env: { ...process.env, XML_CATALOG_FILES: referenceFile('schemas/catalog.xml') },
      },
    );
    if (error || status === 5) throw error ?? new Error(stderr);
    const lines = stderr.split('\n');
    return names.map((name) =>
      lines.includes(`${name} validates`)
        ? ''
        : lines.filter((line) => line.startsWith(name)).join('\n') || stderr,
    );
  } finally {
    folder.remove();
  }
}
