import { gzipSync } from 'node:zlib';
import { Client } from '../e2e/support/client';
import { db } from '../lib/platform/runtime';
import { verdict, withDemo } from './installation';

/** The steps with questions share their code. That of the uploader and the check comes when needed. */
export function benchScriptSize(): Promise<string[]> {
  return withDemo(async (app) => {
    const client = new Client(app.url, await app.enterDemo('candidate'));
    const kilobytesOf = async (path: string): Promise<number> => {
      const html = await (await client.fetch(path, { redirect: 'error' })).text();
      // Some are named only in the data for React. The polyfills are for browsers without modules.
      const scripts = new Set(html.match(/static\/chunks\/(?!polyfills)[^"\\]+\.js/g));
      if (scripts.size === 0) throw new Error(`${path} names no script`);
      let bytes = 0;
      for (const script of scripts)
        bytes += gzipSync(await client.download(`/_next/${script}`)).length;
      return Math.ceil(bytes / 100) / 10;
    };
    const { id } = await db().thesis.findFirstOrThrow({ where: { state: 'draft' } });
    const [step, plain] = [
      await kilobytesOf(`/theses/${id}/edit?step=title`),
      await kilobytesOf('/oai/about'),
    ];
    return [
      'JavaScript on a form step, gzipped, in KB of 1,000 bytes',
      `  ${step} KB, ${(step / plain).toFixed(2)}× the ${plain} KB of a page with only text (at most 200 KB: ${verdict(step <= 200)})`,
    ];
  });
}
