import { deflateSync } from 'node:zlib';
import type { Inspection } from '../../record/files/file-facts';
import { inspectBytes } from './inspect-pdf';

const PAGES = 12;
const SENTENCE = 'This is a line of prose, which is here only so that there is something to read';

/** Inspects a made-up thesis, so that a real one finds the code compiled. That saves about a third. */
export function rehearse(): Promise<Inspection> {
  const prose = `[${SENTENCE.replace(/\S+/g, '($&) -300')}] TJ 0 -14 Td\n`.repeat(40);
  const text = deflateSync(`BT /F 20 Tf 70 780 Td (Abstract) Tj /F 11 Tf 0 -40 Td ${prose} ET`);
  const kids = Array.from({ length: PAGES }, (_, index) => `${index + 4} 0 R`);
  const font = '/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>';
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Count ${PAGES}/Kids[${kids.join(' ')}]/MediaBox[0 0 595 842]${font}>>`,
    `<</Filter/FlateDecode/Length ${text.length}>> stream\n${text.toString('latin1')}\nendstream`,
    ...kids.map(() => '<</Type/Page/Parent 2 0 R/Contents 3 0 R>>'),
  ].map((body, index) => `${index + 1} 0 obj ${body} endobj\n`);
  const pdf = Buffer.from(`%PDF-1.4\n${objects.join('')}trailer <</Root 1 0 R>>\n%%EOF`, 'latin1');
  return inspectBytes({
    size: pdf.length,
    read: (position, length) => pdf.subarray(position, position + length),
  });
}
