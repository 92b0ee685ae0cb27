import { accessSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type * as PdfJs from 'pdfjs-dist/legacy/build/pdf.mjs';

const folder = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));

/** The predefined encodings of Chinese, Japanese and Korean. Without them, such text reads as none. */
export const CMAP_FOLDER = `${folder}/cmaps/`;

/** Loads all of pdf.js at once, so that a missing part is never taken for a fault of a PDF. */
export async function loadPdfJs(): Promise<typeof PdfJs> {
  // pdf.js makes one as it loads, and gets the class from an optional package. Only drawing uses it.
  globalThis.DOMMatrix ??= class {} as typeof DOMMatrix;
  accessSync(CMAP_FOLDER);
  const { push } = Array.prototype;
  // @ts-expect-error It comes without types, and only registers itself.
  await import('pdfjs-dist/legacy/build/pdf.worker.mjs');
  const pdfJs = await import('pdfjs-dist/legacy/build/pdf.mjs');
  // Its polyfill mends only a case that never arises here, and slows every array down.
  Array.prototype.push = push;
  return pdfJs;
}
