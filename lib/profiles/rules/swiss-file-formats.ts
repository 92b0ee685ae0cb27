import type { ThesisRecord } from '../../record/schema';
import { filledRows } from '../../record/walk';
import { warning, type Finding } from '../finding';

// The delivery guide's table, by extension. It recommends and does not forbid.
const RECOMMENDED = 'pdf aiff aif aifc gif png jpeg jpg ps eps ai rtf txt asc tiff tif xml'.split(
  ' ',
);
const ACCEPTED =
  'au snd bmp htm html latex ma doc mpeg mpg mpe mpa abs mpega pcd psd pdd ra ram sgm sgml tex dvi mov qt wav wpd'.split(
    ' ',
  );

/** Those of them that a thesis itself can be written in. */
export function isSwissDocument({ name }: { name: string }): boolean {
  return /\.(x?html?|txt|rtf|doc|ps|(la)?tex|dvi|sgml?|xml|wpd)$/i.test(name);
}

export function* fileFormatsSuitSwitzerland(record: ThesisRecord): Iterable<Finding> {
  const types = record.mediaTypes;
  if (types.length > 0 && !types.some((type) => type.includes('pdf')))
    yield warning('thesisNotPdf', 'files');
  for (const {
    row: { name },
    path,
  } of filledRows(record.files, 'files')) {
    const extension = name.toLowerCase().split('.').at(-1) ?? '';
    if (!name || RECOMMENDED.includes(extension)) continue;
    yield warning(
      ACCEPTED.includes(extension) ? 'fileFormatOnlyAccepted' : 'fileFormatNotListed',
      path,
      { name },
    );
  }
}
