import type { DeliveredFile } from '../../record/files/delivered-file';
import type { ThesisRecord } from '../../record/schema';
import { isSwissUrn } from '../../record/values/urn';
import { NO_TITLE } from '../marcxml/titles';
import { requiredElement, type Content } from '../xml';
import { archiveUrl, archiveUrn } from './archive';
import { archivedFiles, fileTree } from './files';
import { imageQuirks } from './images';
import { NIL, nlnz, timestamp } from './nlnz';

const INGEST = 'Ingest NB';

/** `nlnz:Object`: New Zealand's preservation metadata, as the Swiss library fills it in. */
export function preservationObject(
  record: ThesisRecord,
  stored: DeliveredFile[],
  made: string,
): Content {
  const files = archivedFiles(record, stored);
  return nlnz(
    'Object',
    nlnz('ID', '003'),
    nlnz('Name', record.title.text || NO_TITLE),
    nlnz('ReferenceNumber', NIL),
    nlnz('OriginalIdentifier', 'Y'),
    nlnz('PersistentIdentifier', archiveUrn(record)),
    timestamp('MasterCreationDate', made),
    nlnz('ObjectComposition', record.files.length > 1 ? 'complex' : 'simple'),
    nlnz('StructuralType', nlnz('Name', NIL), nlnz('Extension', NIL)),
    nlnz('AccessInhibitors', record.useRestrictions.map(({ value }) => value).join('; ')),
    nlnz('Quirks', files.flatMap(imageQuirks).join(' ')),
    nlnz('MetadataRecordCreator', INGEST),
    timestamp('MetadataCreationDate', made),
    nlnz('Comments', 'eig'),
    fileTree(files, made),
    nlnz(
      'Processes',
      processesOf(record).map((process) => processElement(process, record, made)),
    ),
  );
}

interface Process {
  type: string;
  creator: string;
  /** The thesis's own address, unless another is given. */
  url?: string;
  purpose?: string;
  step?: number;
  comments?: string;
}

function processesOf(record: ThesisRecord): Process[] {
  const supplier = record.contactId || NIL;
  const registration = { type: 'URL for URN registration', creator: INGEST };
  // A comment with the URN tells the library not to register it: the university does that.
  const comments = isSwissUrn(record.urn) ? record.urn : undefined;
  return [
    { type: 'Originalcreator', creator: supplier, comments: record.publishers.at(-1)?.name },
    ...record.transferUrls.map((transferUrl, index) => ({
      type: 'Request to collect',
      creator: INGEST,
      step: index + 1,
      comments: transferUrl,
    })),
    { type: 'E-Mail Rights', creator: supplier, comments: contactEmails(record) },
    { type: 'Harvesting', creator: 'Data Preservation NB', step: 1 },
    { ...registration, purpose: 'Master-URL', comments },
    { ...registration, purpose: 'Frontpage-URL', url: archiveUrl(archiveUrn(record)), comments },
  ];
}

/** As in XMetaDiss, the library's address stands in the description of its server. */
function contactEmails({ servers }: ThesisRecord): string {
  const words = servers
    .flatMap(({ descriptions }) => descriptions)
    .join(' ')
    .split(/[\s:<>]/);
  return words.filter((word) => word.includes('@')).join(', ');
}

function processElement(process: Process, record: ThesisRecord, made: string): Content {
  const { type, creator, url = record.url, purpose, step, comments } = process;
  return nlnz(
    'Process',
    nlnz('Type', type),
    nlnz('Process', url || NIL),
    nlnz('Purpose', purpose),
    nlnz('ProcessCreator', creator),
    nlnz('Permission', NIL),
    timestamp('PermissionDate', made),
    step !== undefined && nlnz('Steps', requiredElement('nlnz:Step', { number: String(step) })),
    timestamp('CompletionDate', made),
    nlnz('Comments', comments),
  );
}
