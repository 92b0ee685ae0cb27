import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { openHttpServer } from '../../test/http-server';
import { library } from '../../test/installation';
import { runImport } from '../../test/moving';
import { pdfSaying, tarOf } from '../../test/old-repository';
import { referenceFile, schemaErrors, SCHEMAS } from '../../test/reference';
import { db } from '../platform/runtime';
import { newAddressOf } from './old-addresses';

const recorded = readFileSync(referenceFile('samples/records/opus4-listrecords-all.xml'), 'utf8');

/** The recorded list, with its addresses turned to loopback. The files are stand-ins of the stated names and sizes. */
async function replayOpus() {
  const server = await openHttpServer(async ({ url }, reply) => {
    if (url.includes('verb='))
      return reply.end(recorded.replaceAll('http://enki.zib.de', server.url));
    const record = recorded.split('<record>').find((xml) => xml.includes(`${url}<`));
    const files = [...record.matchAll(/fileName="(.*?)".*?fileSize="(\d+)"/g)].map(
      ([, name, size]) => {
        const bytes = Buffer.alloc(Number(size));
        Buffer.from(/pdf$/i.test(name) ? pdfSaying(url + name) : url + name).copy(bytes);
        return [name, bytes];
      },
    );
    reply.end(files.length === 1 ? files[0][1] : await tarOf(Object.fromEntries(files)));
  });
  onTestFinished(server.close);
  return `${server.url}/opus4-running/oai`;
}

test('a real OPUS 4 repository moves in as its dry run said, and a rerun finds nothing new', async () => {
  await library({ country: 'de' });
  const source = await replayOpus();
  const flags = { prefix: 'XMetaDissPlus', fetch: true, published: true };
  const dry = await runImport([source], { ...flags, dryRun: true });
  const real = await runImport([source], flags);
  expect(real.rows).toEqual(dry.rows);
  expect(real.messages.at(-1)).toBe(
    '1 deleted at the source, 106 not a thesis, 16 published, 14 imported.',
  );

  const offers = await db().offer.findMany({ where: { prefix: 'xMetaDissPlus' } });
  expect(offers.length).toBe(15);
  const documents = offers.map(({ xml }) => xml);
  expect(schemaErrors(SCHEMAS.xmetadissplus, documents).filter(Boolean)).toEqual([]);
  expect(await newAddressOf('/opus4-running/files/3/sell.pdf', '', '')).toMatch(/files\/sell.pdf$/);
  const again = await runImport([source], flags);
  expect(again.rows.filter((row) => /^(published|imported|updated)/.test(row))).toEqual([]);
}, 300_000);
