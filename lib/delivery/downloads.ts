import { visitor, type Actor } from '../access/actor';
import { can } from '../access/permissions';
import { citeAsBibtex, citeAsRis } from '../formats/citation/cite';
import { toFormatName, writeRecord } from '../formats/formats';
import { isOnCampus } from '../institution/campus';
import { textDownload, type Download } from '../platform/download';
import { AppError } from '../platform/errors';
import { readStoredFile, requireIntact } from '../platform/storage';
import { getPublication, mayDownload, type Publication } from '../publication/publication';
import type { DeliveredFile } from '../record/files/delivered-file';
import { referenceOf, type ThesisId } from '../record/values/reference';
import { readConsentLink } from '../theses/conditions/answer-consent';
import { findCounterpart, pdfOf } from '../theses/files/pdfa-status';
import { getThesis } from '../theses/get-thesis';
import { outgoingRecord } from '../theses/review/outgoing-record';
import { allFilesOf } from '../theses/thesis';
import { isForNationalLibrary, noteFetch } from './tracking';
import { writingContext } from './writing-context';

async function fileDownload(
  file: DeliveredFile | undefined,
  naming: 'name' | 'deliveryName',
): Promise<Download> {
  if (!file) throw new AppError('notFound');
  await requireIntact([file]);
  return {
    name: file[naming],
    mediaType: file.mediaType,
    stored: file,
    open: (range) => readStoredFile(file.sha256, range),
  };
}

/** A file as its owner and staff see it, in any state. */
export async function downloadOwnFile(
  actor: Actor,
  id: ThesisId,
  fileId: string,
): Promise<Download> {
  const files = allFilesOf(await getThesis(actor, id));
  return fileDownload(
    files.find((file) => file.id === fileId),
    'name',
  );
}

export async function downloadCounterpart(
  actor: Actor,
  id: ThesisId,
  fileId: string,
  which: string,
): Promise<Download> {
  const thesis = await getThesis(actor, id);
  if (which !== 'copy' && which !== 'original') throw new AppError('notFound');
  const file = pdfOf(thesis, fileId);
  const counterpart = await findCounterpart(thesis, fileId, which);
  const name = `${file.name.replace(/\.pdf$/i, '')}-${which === 'copy' ? 'pdfa' : which}.pdf`;
  return fileDownload(counterpart && { ...file, ...counterpart, name }, 'name');
}

/** The one file that a supervisor is asked about, for as long as the link awaits an answer. */
export async function downloadForConsent(token: unknown): Promise<Download> {
  const link = await readConsentLink(token);
  return fileDownload(link.state === 'asked' ? link.file : undefined, 'name');
}

/** `address` is where the request comes from, which decides on a thesis for the campus. */
export function downloadPublishedFile(
  actor: Actor,
  id: ThesisId,
  name: string,
  address = '',
): Promise<Download> {
  return downloadPublished(actor, id, address, (publication) => {
    const isNamed = ({ deliveryName }: DeliveredFile): boolean => deliveryName === name;
    const closed = publication.closedFiles.find(isNamed);
    if (closed && !can(actor, 'view', publication)) throw new AppError('forbidden');
    return closed ?? publication.files.find(isNamed);
  });
}

export function downloadTransfer(actor: Actor, id: ThesisId, address = ''): Promise<Download> {
  return downloadPublished(actor, id, address, ({ transfer }) => transfer);
}

async function downloadPublished(
  asker: Actor,
  id: ThesisId,
  address: string,
  pick: (publication: Publication) => DeliveredFile | undefined,
): Promise<Download> {
  const publication = await getPublication(asker, id);
  // To a thesis that it is not to get, the national library is a reader like any other.
  const isMereReader =
    asker.kind === 'nationalLibrary' && !(await isForNationalLibrary(publication.thesisId));
  const actor = isMereReader ? visitor : asker;
  if (publication.state === 'withdrawn') throw new AppError('withdrawn');
  const isCampusReader = publication.record.access.kind === 'campus' && (await isOnCampus(address));
  if (!mayDownload(actor, publication, isCampusReader)) throw new AppError('restricted');
  const file = pick(publication);
  return {
    ...(await fileDownload(file, 'deliveryName')),
    ...(actor.kind === 'nationalLibrary' && {
      onSent: ({ start, end }) => noteFetch(publication, file?.sha256 ?? '', [start, end + 1]),
    }),
  };
}

export async function downloadRecord(
  actor: Actor,
  id: ThesisId,
  formatName: string,
): Promise<Download> {
  const thesis = await getThesis(actor, id, 'export');
  const format = toFormatName(formatName);
  if (!format) throw new AppError('notFound');
  return textDownload(
    `${referenceOf(thesis.id)}-${format}.xml`,
    'application/xml',
    writeRecord(
      await outgoingRecord(thesis),
      format,
      await writingContext(thesis.id, thesis.files),
    ),
  );
}

export async function downloadCitation(
  actor: Actor,
  id: ThesisId,
  style: string,
): Promise<Download> {
  const { thesisId, state, record } = await getPublication(actor, id);
  if (state === 'withdrawn') throw new AppError('withdrawn');
  const name = referenceOf(thesisId);
  if (style === 'bibtex')
    return textDownload(`${name}.bib`, 'application/x-bibtex', citeAsBibtex(record));
  if (style === 'ris')
    return textDownload(`${name}.ris`, 'application/x-research-info-systems', citeAsRis(record));
  throw new AppError('notFound');
}
