import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '../e2e/support/client';
import { packageRoot } from '../lib/platform/package-root';
import { db } from '../lib/platform/runtime';
import type { Inspection } from '../lib/record/files/file-facts';
import { percentile, secondsOf, verdict, withDemo } from './installation';

/** From opening the form to having chosen the file. Nobody is much quicker. */
const CHOOSING_SECONDS = 3;

const FIRST_PAGE_ONLY = `import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
await (await (await getDocument(process.argv[1]).promise).getPage(1)).getTextContent();`;

export function timeSuggestions(label: string, paths: string[]): Promise<string[]> {
  return withDemo(async (app) => {
    const client = new Client(app.url, await app.enterDemo('candidate'));
    const { id } = await db().thesis.findFirstOrThrow({ where: { state: 'draft' } });
    const times = { suggested: [] as number[], added: [] as number[], bare: [] as number[] };
    let mostPages = 0;
    for (const path of paths) {
      await db().file.deleteMany({ where: { thesisId: id } });
      await client.download(`/theses/${id}/edit`);
      await sleep(CHOOSING_SECONDS * 1_000);
      const content = readFileSync(path);
      const uploadId = await client.beginUpload(id, 'thesis.pdf', content.length);
      await client.sendPiece(uploadId, 0, content);
      const suggested = await secondsOf(() => client.act('suggestAction', id, uploadId));
      const added = await secondsOf(() => client.act('finishUploadAction', id, uploadId));
      times.suggested.push(suggested);
      times.added.push(suggested + added);

      const { inspection } = await db().file.findUniqueOrThrow({ where: { id: uploadId } });
      const { facts } = inspection as unknown as Inspection;
      if (!facts.checked) throw new Error(`${path} could not be checked.`);
      mostPages = Math.max(mostPages, facts.pages ?? 0);
    }
    for (const path of paths) times.bare.push(await secondsOf(async () => readFirstPage(path)));

    const spread = (seconds: number[]): string =>
      `median ${percentile(seconds, 0.5).toFixed(2)} s, slowest ${Math.max(...seconds).toFixed(2)} s`;
    return [
      `From the upload's end, ${label} of up to ${mostPages} pages, ${CHOOSING_SECONDS} s after the form was opened`,
      `  until the form has the suggestions: ${spread(times.suggested)} (within 1 s: ${verdict(Math.max(...times.suggested) <= 1)})`,
      `  until the thesis has the file, without a virus scanner: ${spread(times.added)}`,
      `  only the first page's text, by pdf.js in a fresh process: ${spread(times.bare)}`,
    ];
  });
}

function readFirstPage(path: string): void {
  execFileSync(process.execPath, ['--input-type=module', '--eval', FIRST_PAGE_ONLY, path], {
    cwd: packageRoot,
    stdio: 'ignore',
  });
}
