import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { citedFacts } from '../formats/citation/cite';
import type { ThesisRecord } from '../record/schema';
import { displayName } from '../record/values/names';

const FONT = createRequire(import.meta.url).resolve(
  'pdfjs-dist/standard_fonts/LiberationSans-Regular.ttf',
);
const TEXT_WIDTH = 440;
const LEADING = 1.35;

/** A centred paragraph, with its first line so many points above the foot of the page. */
export type Block = [text: string, size: number, y: number];

/** A title page that says it is a sample. */
export function samplePdf(record: ThesisRecord, university: string): Promise<Uint8Array> {
  return drawPages([
    [university, 14, 740],
    [record.title.text, 22, 590],
    [record.title.subtitle, 15, 520],
    [citedFacts(record).kind, 13, 440],
    [record.authors.map(displayName).join(', '), 16, 380],
    [record.dateAccepted.slice(0, 4), 13, 200],
  ]);
}

export async function drawPages(...pages: Block[][]): Promise<Uint8Array> {
  // Loaded here, or every command would start half a second later.
  const fontkit = await import('@cantoo/fontkit');
  const { breakTextIntoLines, grayscale, PDFDocument } = await import('@cantoo/pdf-lib');
  const pdf = await PDFDocument.create();
  pdf.registerFontkit(fontkit);
  const font = await pdf.embedFont(await readFile(FONT), { subset: true });
  for (const blocks of pages) {
    const page = pdf.addPage();
    const centre = ([text, size, top]: Block, grey = 0): void => {
      const widthOf = (line: string): number => font.widthOfTextAtSize(line.trim(), size);
      for (const [index, line] of breakTextIntoLines(text, [' '], TEXT_WIDTH, widthOf).entries()) {
        const [x, y] = [(page.getWidth() - widthOf(line)) / 2, top - index * size * LEADING];
        page.drawText(line.trim(), { font, size, x, y, color: grayscale(grey) });
      }
    };
    for (const block of blocks) centre(block);
    centre(['Sample data: this is not a real thesis.', 11, 80], 0.4);
  }
  return pdf.save();
}
