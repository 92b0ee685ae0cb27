import { withoutHiddenContent } from './access';
import { withOneAccess } from './access-statements';
import { withFields } from './changes';
import { deliverable, fileIdOf, rowOfFile, type DeliveredFile } from './files/delivered-file';
import type { Institution } from './institution';
import type { ThesisRecord } from './schema';
import { subjectGroupsOf } from './subjects';
import { fold } from './values/text';
import { mintUrn } from './values/urn';

/** Like `/data/raw/`: ASCII, and with no way to climb out of a package. */
function plainDirectory(typed: string): string {
  const folders = fold(typed)
    .split(/[/\\]/)
    .map((folder) => folder.replace(/\W+/g, '-').replace(/^-|-$/g, '').slice(0, 40))
    .filter(Boolean);
  return folders.length > 0 ? `/${folders.slice(0, 8).join('/')}/` : '';
}

/** What we know, so that no candidate has to type it. */
export interface Circumstances {
  thesisId: number;
  files: DeliveredFile[];
  institution: Institution;
  baseUrl: string;
  today: string;
  /** Here or in another system, so its terms were settled then. */
  wasPublished?: boolean;
  /** What its DOI begins with, if it is to get one. */
  doiStem?: string;
}

export function withIdentifiers(
  record: ThesisRecord,
  { thesisId, institution, doiStem }: Pick<Circumstances, 'thesisId' | 'institution' | 'doiStem'>,
): ThesisRecord {
  return withFields(record, {
    urn: record.urn || (institution.urnNamespace && mintUrn(institution.urnNamespace, thesisId)),
    doi: record.doi || (doiStem && doiStem + thesisId),
  });
}

/** A draft names only the faculty. The university is ours, unless the record brings its own. */
export function withUniversity(
  record: ThesisRecord,
  { university, place }: Institution,
): ThesisRecord {
  const [grantor, ...others] = record.grantors;
  if (grantor?.name) return record;
  return withFields(record, {
    grantors: [{ ...grantor, name: university, places: [place] }, ...others],
  });
}

/** Adds what approval fixes for good: university, identifiers, subject group, date of issue and the facts of the files. */
export function asApproved(record: ThesisRecord, circumstances: Circumstances): ThesisRecord {
  const { institution, today } = circumstances;
  const files = deliverable(circumstances.files);
  return withFields(withUniversity(withIdentifiers(record, circumstances), institution), {
    subjectGroups: subjectGroupsOf(record, institution.country),
    dateIssued: record.dateIssued || today,
    mediaTypes: files.map(({ mediaType }) => mediaType),
    fileCount: String(files.length),
    files: files.map((file) => {
      const typed = record.files[rowOfFile(record, file)];
      const directory = plainDirectory(typed?.directory ?? '');
      return {
        ...typed,
        format: typed?.format || (file.facts?.pdfVersion ? `PDF${file.facts.pdfVersion}` : ''),
        createdWith: typed?.createdWith || (file.facts?.producer ?? ''),
        name: file.deliveryName,
        id: fileIdOf(file),
        size: String(file.size),
        directory,
      };
    }),
    checksum: files.length === 1 ? { type: 'SHA256', value: files[0]?.sha256 } : {},
  });
}

export function asCorrected(record: ThesisRecord, today: string): ThesisRecord {
  return { ...record, datesModified: [...new Set([...record.datesModified, today])] };
}

/** Adds what follows the installation and the calendar: the library's details, addresses, access. */
export function asDelivered(
  record: ThesisRecord,
  circumstances: Omit<Circumstances, 'files'>,
): ThesisRecord {
  const { today } = circumstances;
  return withOneAccess(
    withLibraryDetails(withoutHiddenContent(record, today), circumstances),
    today,
  );
}

export function withLibraryDetails(
  record: ThesisRecord,
  { thesisId, institution, baseUrl }: Omit<Circumstances, 'files'>,
): ThesisRecord {
  const { libraryName, place, address, country, contactEmail, contactId } = institution;
  const url = `${baseUrl}/records/${thesisId}`;
  const library = { name: libraryName, places: [place], address: { value: address }, country };
  const isNamed = record.publishers.some(({ name }) => name === libraryName);
  const server = { name: `${libraryName}, ${place}`, descriptions: [`E-Mail: ${contactEmail}`] };
  return withFields(record, {
    publishers: isNamed ? record.publishers : [...record.publishers, library],
    servers: [...record.servers.filter(({ name }) => name !== server.name), server],
    contactId,
    url,
    transferUrls: [`${url}/transfer`],
  });
}
