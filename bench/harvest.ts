import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { db } from '../lib/platform/runtime';
import { copyThesis } from '../test/copies';
import { percentile, verdict, withBareServer, withDemo } from './installation';

const THESES = 100_000;

async function download(url: string): Promise<Buffer> {
  const [response] = await once(get(url), 'response');
  if (response.statusCode !== 200) throw new Error(`${url} answered ${response.statusCode}`);
  return Buffer.concat(await response.toArray());
}

/** Fetches pages one after another, as a harvester must, for as long as they end in a token. */
async function harvest(
  urlOf: (token: string, index: number) => string,
  onPage?: (page: Buffer) => void,
): Promise<{ times: number[]; seconds: number }> {
  const times: number[] = [];
  for (let token = ''; times.length === 0 || token;) {
    const started = performance.now();
    const page = await download(urlOf(token, times.length));
    token = /<resumptionToken[^>]*>([^<]+)</.exec(page.subarray(-1_000).toString())?.[1] ?? '';
    times.push(performance.now() - started);
    onPage?.(page);
  }
  return { times, seconds: times.reduce((sum, time) => sum + time) / 1_000 };
}

export function benchHarvest(): Promise<string[]> {
  return withDemo(async (app) => {
    await db().offer.deleteMany({ where: { prefix: { not: 'xMetaDissPlus' } } });
    await copyThesis(1, THESES - 1);
    await db().$executeRaw`VACUUM ANALYZE`;

    const ours = (token: string): string =>
      `${app.url}/oai?verb=ListRecords&${token ? `resumptionToken=${token}` : 'metadataPrefix=xMetaDissPlus'}`;
    const files: string[] = [];
    let [records, bytes] = [0, 0];
    await harvest(ours, (page) => {
      const file = join(app.folder.path, `${files.length}.xml`);
      writeFileSync(file, page);
      files.push(file);
      records += page.toString().split('<metadata>').length - 1;
      bytes += page.length;
    });
    if (records !== THESES) throw new Error(`Harvested ${records} records`);

    const baseline = await withBareServer(app.folder.path, async (url) => {
      const replay = (_: string, index: number): string => `${url}/${index}.xml`;
      await harvest(replay);
      return harvest(replay);
    });
    const measured = await harvest(ours);

    if (measured.times.length !== files.length) throw new Error('The timed harvest broke off');

    const rate = records / measured.seconds;
    const ratio = measured.seconds / baseline.seconds;
    const drift =
      percentile(measured.times.slice(-10), 0.5) / percentile(measured.times.slice(0, 10), 0.5);
    return [
      `Harvest of ${records} records in xMetaDissPlus, ${Math.round(bytes / 1e6)} MB in ${files.length} pages`,
      `  ${Math.round(rate)} records/s (at least 3000: ${verdict(rate >= 3_000)})`,
      `  ${measured.seconds.toFixed(2)} s, ${ratio.toFixed(1)}× a bare server's ${baseline.seconds.toFixed(2)} s (within 10×: ${verdict(ratio <= 10)})`,
      `  last pages ${drift.toFixed(2)}× the first, medians of ten (within 1.2×: ${verdict(drift <= 1.2)})`,
    ];
  });
}
