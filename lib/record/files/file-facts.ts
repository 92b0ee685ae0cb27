import type { vocabularies } from '../values/vocabularies';

/** What PDF/A forbids and we can see. It forbids much more. */
export type PdfaFault =
  'encrypted' | 'fonts' | 'level' | 'identifier' | 'transparency' | 'attachment';

/** `null` stands for what is not known, or does not apply to this type of file. */
export interface FileFacts {
  /** False when the file defeated the inspection, which says nothing against the file. */
  checked: boolean;
  /** The inspection could not even start, which is a fault of the installation. */
  checkFailed?: boolean;
  /** False for a file that is damaged, truncated or missing. A password does not make it so. */
  readable: boolean | null;
  truncated: boolean;
  /** Its table of objects is wrong, and it opens only because viewers rebuild that. */
  repaired: boolean;
  mimeType: string;
  pdfVersion: string | null;
  pages: number | null;
  encrypted: boolean | null;
  /** Like `2b`. */
  pdfaClaim: string | null;
  pdfaFaults: PdfaFault[];
  allFontsEmbedded: boolean | null;
  fontsNotEmbedded: string[];
  hasText: boolean | null;
  /** There is a text layer, but it is gibberish, and so `hasText` is false. */
  textGarbled?: boolean;
  /** The pages of a curriculum vitae, from 1. Absent where they were not looked for. */
  cvPages?: number[];
  producer: string | null;
}

/** From an image's header, in TIFF's codes. */
export interface ImageFacts {
  width: string;
  height: string;
  /** Like `8,8,8`. */
  bitsPerSample: string;
  colourSpace: string;
  compression: string;
}

/** Holds only what was found. Languages are ISO 639-2/B. */
export interface Suggestions {
  title?: string;
  subtitle?: string;
  authorGiven?: string;
  authorFamily?: string;
  university?: string;
  faculty?: string;
  language?: string;
  year?: number;
  defenceDate?: string;
  referees?: string[];
  supervisors?: string[];
  abstracts?: { language: string; text: string }[];
  level?: (typeof vocabularies.level)[number];
  degreeName?: string;
  keywords?: string[];
}

export interface Inspection {
  facts: FileFacts;
  suggestions: Suggestions;
  image?: ImageFacts;
}
