import { hash } from 'node:crypto';
import type { Actor } from '../access/actor';
import type { WritingContext } from '../formats/context';
import { nationalFormats, writeRecord, type FormatName } from '../formats/formats';
import { getInstitution } from '../institution/get-institution';
import { AppError } from '../platform/errors';
import { runtime } from '../platform/runtime';
import { requireIntact } from '../platform/storage';
import { parseThesisId, type ThesisId } from '../record/values/reference';
import { listPublications } from './list-publications';
import type { Publication } from './publication';
import { withPaths } from './transfer';
import { requireReadable } from './versions';
import type { ZipEntry } from './zip';

/** The record, the files, and a manifest that `sha256sum -c` accepts. */
export async function packageEntries(
  publication: Publication,
  format: FormatName,
  context?: WritingContext,
): Promise<ZipEntry[]> {
  requireReadable(publication);
  const { record, files } = publication;
  await requireIntact(files);
  const metadata = writeRecord(
    record,
    format,
    context ?? { institution: await getInstitution(), baseUrl: runtime().baseUrl, files },
  );
  const content = withPaths(record, files, 'content/');
  const manifest = [{ sha256: hash('sha256', metadata), path: 'metadata.xml' }, ...content];
  return [
    { path: 'metadata.xml', text: metadata },
    ...content,
    {
      path: 'manifest-sha256.txt',
      text: manifest.map(({ sha256, path }) => `${sha256}  ${path}\n`).join(''),
    },
  ];
}

/** In the format of the library's own country. */
export async function nationalPackage(actor: Actor, id: ThesisId): Promise<ZipEntry[]> {
  for await (const publication of listPublications(actor, { thesisId: parseThesisId(id) }))
    return packageEntries(publication, nationalFormats[(await getInstitution()).country]);
  throw new AppError('notApproved');
}
