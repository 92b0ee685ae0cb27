import type { ImageFacts } from '../../record/files/file-facts';
import { requiredElement, type Content } from '../xml';
import type { ArchivedFile } from './files';
import { NIL, nlnz } from './nlnz';

// NLNZ demands these properties of every image, and takes only some of TIFF's codes for them, with
// no way to say "unknown". Whatever had to be put in their place is named in `nlnz:Quirks`.

const PROPERTIES = ['bitsPerSample', 'colourSpace', 'compression'] as const;
type Codes = Pick<ImageFacts, (typeof PROPERTIES)[number]>;

const LISTED: Record<keyof Codes, { element: string; codes: string[] }> = {
  bitsPerSample: {
    element: 'BitsPerSample',
    codes: ['1', '4', '8', '8,8,8', '16,16,16', '8,8,8,8'],
  },
  colourSpace: { element: 'ColourSpace', codes: ['0', '1', '2', '3', '4', '5', '6', '8'] },
  compression: { element: 'Compression', codes: ['1', '2', '3', '4', '5', '6', '32773'] },
};

const RGB = { bitsPerSample: '8,8,8', colourSpace: '2' };

/** The listed codes that are usual for a format, or nearest to it: PNG's Deflate has none. */
const USUAL: Partial<Record<string, Codes>> = {
  'image/jpeg': { ...RGB, colourSpace: '6', compression: '6' },
  'image/png': { ...RGB, compression: '5' },
  'image/gif': { bitsPerSample: '8', colourSpace: '3', compression: '5' },
};

/** SVG is text, and has none of these properties. */
const isImage = ({ mediaType }: ArchivedFile): boolean => /^image\/(?!svg)/.test(mediaType);

function written({ image, mediaType }: ArchivedFile, property: keyof Codes): string {
  const measured = image?.[property] ?? '';
  if (LISTED[property].codes.includes(measured)) return measured;
  return (USUAL[mediaType] ?? { ...RGB, compression: '1' })[property];
}

/** `nlnz:Image`, or nothing for a file that is none. */
export function imageElement(file: ArchivedFile): Content {
  if (!isImage(file)) return undefined;
  return nlnz(
    'Image',
    requiredElement('nlnz:ImageResolution', {}),
    nlnz('ImageDimension', nlnz('Width', file.image?.width), nlnz('Length', file.image?.height)),
    nlnz('BitsPerSample', written(file, 'bitsPerSample')),
    nlnz(
      'PhotometricInterpretation',
      nlnz('ColourSpace', written(file, 'colourSpace')),
      nlnz('ICCProfileName', NIL),
    ),
    nlnz('Orientation', '9'),
    nlnz('Compression', nlnz('Scheme', written(file, 'compression')), nlnz('Level', '1')),
  );
}

/** A sentence on the codes of an image that are not its own. */
export function imageQuirks(file: ArchivedFile): string[] {
  const { name, image } = file;
  if (!isImage(file)) return [];
  if (!image) return [`${name}: Bildangaben nicht gemessen, sondern die üblichen des Formats.`];
  const actual = PROPERTIES.filter((property) => image[property] !== written(file, property)).map(
    (property) => `${LISTED[property].element} ${image[property] || 'unbekannt'}`,
  );
  return actual.length > 0
    ? [`${name}: tatsächlich ${actual.join(', ')} (TIFF-Codes), was das Schema nicht zulässt.`]
    : [];
}
