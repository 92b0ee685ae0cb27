import { open } from 'node:fs/promises';
import type { FileFacts, Inspection } from '../../record/files/file-facts';
import { findCvPages } from '../cv';
import { suggest } from '../suggest';
import { isGarbled } from '../text/gibberish';
import { unknownFacts } from '../unknown-facts';
import { ending, pdfBytes, type Bytes } from './bytes';
import { readContent } from './content';
import { pdfaFaults, readPdfaClaim } from './pdfa';
import { namesEncryption, readStructure } from './structure';

/** Knows no limit of time or memory: for a stranger's file, use `inspectFile`. */
export function inspectPdf(path: string): Promise<Inspection> {
  return withBytes(path, inspectBytes);
}

/** What is known if the inspection does not get to its end. */
export async function glanceAtPdf(path: string): Promise<Inspection> {
  const encrypted = (await withBytes(path, namesEncryption)) || null;
  return {
    facts: { ...unknownFacts('application/pdf'), checked: false, encrypted },
    suggestions: {},
  };
}

async function withBytes<T>(path: string, read: (bytes: Bytes) => T | Promise<T>): Promise<T> {
  const file = await open(path);
  try {
    return await read(pdfBytes(file.fd));
  } finally {
    await file.close();
  }
}

export async function inspectBytes(bytes: Bytes): Promise<Inspection> {
  const unknown = unknownFacts('application/pdf');
  // Asked first, because pdf.js would load all of such a file to recover a part.
  if (!ending(bytes).includes('%%EOF'))
    return { facts: { ...unknown, readable: false, truncated: true }, suggestions: {} };
  const content = await readContent(bytes);
  if (content === 'damaged') return { facts: { ...unknown, readable: false }, suggestions: {} };

  const structure = readStructure(bytes);
  const outside: FileFacts = {
    ...unknown,
    readable: true,
    pdfVersion: /%PDF-(\d\.\d)/.exec(bytes.read(0, 16).toString('latin1'))?.[1] ?? null,
    pages: structure?.pages ?? null,
    allFontsEmbedded: structure ? structure.fontsNotEmbedded.length === 0 : null,
    fontsNotEmbedded: structure?.fontsNotEmbedded ?? [],
  };
  if (content === 'locked') return { facts: { ...outside, encrypted: true }, suggestions: {} };

  const { encrypted, pages, properties } = content;
  const pdfaClaim = readPdfaClaim(content.xmp);
  const textGarbled = isGarbled(pages);
  return {
    facts: {
      ...outside,
      // Encryption may hide the structure, and is an error anyway.
      checked: structure !== undefined || encrypted,
      pdfVersion: content.version ?? outside.pdfVersion,
      repaired: !encrypted && structure?.repaired === true,
      pages: content.pageCount,
      encrypted,
      pdfaClaim,
      pdfaFaults: pdfaClaim ? pdfaFaults(pdfaClaim, encrypted, structure) : [],
      hasText: !textGarbled && pages.some(({ runs }) => runs.length > 0),
      textGarbled,
      cvPages: findCvPages([...pages, ...content.appendix]),
      producer: properties.producer.slice(0, 200) || null,
    },
    suggestions: textGarbled ? {} : suggest(pages, properties),
  };
}
