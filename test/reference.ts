import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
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

/** How the addresses begin by which the schemas name each other, and where our copies of those are. */
const COPIES = {
  'http://www.w3.org/2001/03/': 'w3c',
  'http://www.w3.org/2001/': 'w3c',
  'http://dublincore.org/schemas/xmls/': 'oai-pmh',
  'http://dublincore.org/schemas/xmls/qdc/2006/01/06/': 'dc-qualified-2006',
  'http://purl.org/info:eu-repo/schemas/xmls/2010/05/07/': 'xmetadissplus-2.2',
  'http://files.dnb.de/standards/xmetadissplus/': 'xmetadissplus-2.2',
  'http://files.dnb.de/standards/xmetadiss/': 'xmetadiss-1.3',
  'http://www.d-nb.de/standards/xmetadiss/': 'xmetadiss-1.3',
  'http://www.loc.gov/standards/xlink/': 'mets-1.12.1',
  'http://www.loc.gov/standards/marcxml/schema/': 'marcxml',
  'http://www.openarchives.org/OAI/2.0/': 'oai-pmh',
};

const urlOf = (schema) => pathToFileURL(referenceFile(`schemas/${schema}`));

function catalog() {
  const rules = Object.entries(COPIES).map(
    ([start, folder]) =>
      `<rewriteURI uriStartString="${start}" rewritePrefix="${urlOf(folder)}/"/>`,
  );
  return `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${rules.join('')}</catalog>`;
}

/**
 * What xmllint objects to in each document. An empty text means that it is valid.
 * A document that mixes formats takes several schemas, and a `root` that none declares is given a type of theirs.
 */
export function schemaErrors(schemas, documents, root) {
  if (typeof schemas === 'string')
    return errorsByXmllint(referenceFile(`schemas/${schemas}`), documents);
  const namespaceOf = (url) => /targetNamespace\s*=\s*"(.*?)"/.exec(readFileSync(url, 'utf8'))[1];
  const urls = schemas.map(urlOf);
  const parts = [
    ...urls.map((url) => `<import namespace="${namespaceOf(url)}" schemaLocation="${url}"/>`),
    root &&
      `<element name="${root.name}" xmlns:t="${namespaceOf(urls[0])}" type="t:${root.type}"/>`,
  ];
  const folder = temporaryFolder();
  try {
    const path = join(folder.path, 'together.xsd');
    writeFileSync(
      path,
      `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="${root?.namespace ?? 'urn:example:together'}">${parts.join('')}</schema>`,
    );
    return errorsByXmllint(path, documents);
  } finally {
    folder.remove();
  }
}

export function errorsByXmllint(schemaPath, documents) {
  const folder = temporaryFolder();
  try {
    const names = documents.map((xml, index) => {
      writeFileSync(join(folder.path, `${index}.xml`), xml);
      return `${index}.xml`;
    });
    writeFileSync(join(folder.path, 'catalog'), catalog());
    const { status, stderr, error } = spawnSync(
      'xmllint',
      ['--nonet', '--noout', '--schema', schemaPath, ...names],
      {
        cwd: folder.path,
        encoding: 'utf8',
        maxBuffer: Infinity,
        env: { ...process.env, XML_CATALOG_FILES: join(folder.path, 'catalog') },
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
