import type { ThesisRecord } from '../../record/schema';
import { fold } from '../../record/values/text';
import type { ImportedFile } from './gather';
import { hasSameName, namedFilesOf } from './named-files';

const APPENDIX =
  /anh(a|ae)ng|anlage|beilage|appendi|annex|allegat|supplement|errat|lebenslauf|curriculum|deckblatt|titelblatt|zusammenfassung|kurzfassung|inhaltsverz|(?<![a-z])(abstracts?|summary|resume|cover|cv|toc)(?![a-z])/;
/** As in `Dissertation_ohne_Lebenslauf.pdf`. */
const WITH_OR_WITHOUT =
  /(?<![a-z])(mit|ohne|inkl|und|with|without|incl|and|no|avec|sans|con|senza)[^a-z].*/;
const THESIS = /diss|thes[ie]|tesi|habil|arbeit|volltext|fulltext/;

interface Candidate {
  name: string;
  note?: string;
}

function isAppendix({ name, note = '' }: Candidate): boolean {
  return [name, note].some((text) => APPENDIX.test(fold(text).replace(WITH_OR_WITHOUT, '')));
}

const saysThesis = ({ name }: Candidate): boolean => THESIS.test(fold(name));

/** The thesis itself. Nothing, if it is missing, or if a file that is missing might be it. */
export function chooseMainFile(
  record: ThesisRecord,
  files: ImportedFile[],
): ImportedFile | undefined {
  const rows = namedFilesOf(record);
  const pdfs = files.filter(({ mediaType }) => mediaType === 'application/pdf');
  const fileOf = (row: Candidate): ImportedFile | undefined =>
    pdfs.find((file) => hasSameName(row, file));
  // An archive's order means nothing, so there the largest comes first.
  const listed: Candidate[] =
    rows.length > 0
      ? rows.filter((row) => /\.pdf$/i.test(row.name) || fileOf(row))
      : pdfs.toSorted((one, other) => other.size - one.size);
  const candidates = listed.filter((candidate) => !isAppendix(candidate));
  const outspoken = candidates.filter(saysThesis);
  const [first, ...rivals] = outspoken.length > 0 ? outspoken : candidates;
  const areUnnamedMissing = rows.length === 0 && files.length < Number(record.fileCount);
  if (!first || !rivals.every(fileOf) || (areUnnamedMissing && !saysThesis(first)))
    return undefined;
  return fileOf(first);
}
