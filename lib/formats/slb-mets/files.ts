import type { DeliveredFile } from '../../record/files/delivered-file';
import type { ImageFacts } from '../../record/files/file-facts';
import type { ThesisRecord } from '../../record/schema';
import { requiredElement, type Content } from '../xml';
import { imageElement } from './images';
import { NIL, nlnz, timestamp } from './nlnz';

/** A row of the record, with what is known of the file itself. */
export type ArchivedFile = ThesisRecord['files'][number] & {
  formerName: string;
  mediaType: string;
  image?: ImageFacts;
};

// prettier-ignore
const MEDIA_TYPES = new Map(Object.entries({
  pdf: 'application/pdf', epub: 'application/epub+zip', ps: 'application/postscript',
  zip: 'application/zip', gz: 'application/gzip', tar: 'application/x-tar',
  xml: 'application/xml', json: 'application/json',
  txt: 'text/plain', csv: 'text/csv', htm: 'text/html', html: 'text/html',
  jpg: 'image/jpeg', jpeg: 'image/jpeg', png: 'image/png', gif: 'image/gif',
  bmp: 'image/bmp', webp: 'image/webp', tif: 'image/tiff', tiff: 'image/tiff', svg: 'image/svg+xml',
  mp3: 'audio/mpeg', wav: 'audio/wav', mp4: 'video/mp4', mov: 'video/quicktime',
}));

/** Deeper folders stay in their files' paths only: XML parsers limit nesting. */
const MAX_DEPTH = 20;

function foldersOf({ directory }: ArchivedFile): string[] {
  return directory.split('/').filter(Boolean).slice(0, MAX_DEPTH);
}

export function archivedFiles(record: ThesisRecord, stored: DeliveredFile[]): ArchivedFile[] {
  return record.files.map((row) => {
    const file = stored.find(({ deliveryName }) => deliveryName === row.name);
    return {
      ...row,
      formerName: file?.name ?? row.name,
      mediaType: file?.mediaType ?? mediaType(partsOf(row.name).extension, record),
      image: file?.image,
    };
  });
}

function partsOf(name: string): { stem: string; extension: string } {
  const [, stem = name, extension = ''] = /^(.+)\.(\w+)$/.exec(name) ?? [];
  return { stem, extension };
}

function fileName(name: string): Content {
  const { stem, extension } = partsOf(name);
  return [nlnz('Name', stem || NIL), nlnz('Extension', extension || NIL)];
}

/** `nlnz:Files`: the files, nested in their folders. */
export function fileTree(all: ArchivedFile[], made: string): Content {
  let folderCount = 0;
  const contents = (files: ArchivedFile[], depth: number): Content => {
    const inFolder = (name?: string): ArchivedFile[] =>
      files.filter((file) => foldersOf(file)[depth] === name);
    const folders = new Set(files.flatMap((file) => foldersOf(file)[depth] ?? []));
    return [
      inFolder(undefined).map((file) => fileElement(file, file === all[0], made)),
      [...folders].map((name) =>
        nlnz(
          'Folder',
          nlnz('ID', String(++folderCount)),
          nlnz('Path', name),
          contents(inFolder(name), depth + 1),
        ),
      ),
    ];
  };
  return nlnz('Files', contents(all, 0));
}

function fileElement(file: ArchivedFile, isMain: boolean, made: string): Content {
  const { extension } = partsOf(file.name);
  const [, format = file.format, version] = /^(PDF)[ -]?(\d\.\d)$/i.exec(file.format) ?? [];
  return nlnz(
    'File',
    requiredElement('nlnz:FileIdentifier', {}, file.id),
    nlnz('Path', file.directory),
    nlnz('Filename', fileName(file.name)),
    nlnz('FormerFilename', fileName(file.formerName)),
    nlnz('Size', file.size),
    timestamp('FileDateTime', made),
    nlnz('Mimetype', plainType(file.mediaType)),
    nlnz(
      'FileFormat',
      nlnz('Format', (format || extension).toLowerCase() || NIL),
      nlnz('Version', version ?? NIL),
    ),
    nlnz('TargetIndicator', isMain ? 'Y' : 'N'),
    // The alternatives for sound and film need measurements that we do not take.
    imageElement(file) ?? nlnz('Text', nlnz('CharacterSet', file.characterSet || NIL)),
  );
}

/** The record lists media types for the thesis as a whole. */
function mediaType(extension: string, { files, mediaTypes }: ThesisRecord): string {
  const ofOnlyFile = files.length === 1 ? mediaTypes[0] : undefined;
  return ofOnlyFile ?? MEDIA_TYPES.get(extension.toLowerCase()) ?? 'application/octet-stream';
}

/** The schema's pattern takes no parameters and no plus sign. So `image/svg+xml` is `application/xml`. */
function plainType(mediaType: string): string {
  return mediaType.replace(/[; ].*/, '').replace(/.*\+/, 'application/');
}
