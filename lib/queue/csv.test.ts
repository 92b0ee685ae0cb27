import { expect, test } from 'vitest';
import { travelTo } from '../../test/clock';
import { copyThesis } from '../../test/copies';
import { edit, library, refusalOf, textOf } from '../../test/installation';
import { EMBARGO } from '../../test/records';
import { downloadQueue } from './csv';
import { readFilter } from './filter';

const csv = (actor, query, locale = 'en') =>
  textOf(downloadQueue(actor, readFilter(query), locale));

test('the list opens in a German Excel: byte-order mark, semicolons, umlauts and quotes', async () => {
  const { candidate, librarian, approve, submitted } = await library();
  travelTo('2026-03-01T23:30:00Z');
  await submitted();
  const waiting = await submitted({ title: { text: 'Zölle; "Maße"' }, ...EMBARGO });
  const { record } = await approve(await edit(librarian, waiting, { doi: '10.5555/salz' }));
  const [heading, ...lines] = (await csv(librarian, { state: 'approved' }, 'de')).split('\r\n');
  expect(heading).toMatch(/^\uFEFF"Referenz";("[^".]+";){13}"[^".]+"$/);
  expect(lines).toEqual([
    `"T-00002";"Freigegeben";"Zölle; ""Maße""";"Muster, Anna";"${candidate.email}";"Medizinische Fakultät";"Dissertation";"2025-07-03";"Gesperrt bis zu einem Datum";"2099-12-31";"${record.urn}";"2026-03-02";"${librarian.email}";"2026-03-02";"10.5555/salz"`,
    '',
  ]);
  expect(await refusalOf(csv(candidate, {}))).toBe('forbidden');
});

test('no cell runs as a formula', async () => {
  const { librarian, draft } = await library();
  const starts = ['=', '+', '-', '@', '\t=', '\r=', '＝'];
  for (const start of starts)
    await draft({
      title: { text: `${start}1+1` },
      authors: [{ family: `${start}1+1` }],
      dateAccepted: `${start}1+1`,
    });
  const cells = (await csv(librarian, { state: 'draft' })).match(/"[^"]*1\+1"/g);
  expect(cells.map((cell) => cell[1])).toEqual(Array(starts.length * 3).fill("'"));
});

test('it holds the whole list in its order, not a page of it', async () => {
  const { librarian, submitted } = await library();
  await copyThesis((await submitted()).id, 1_100);
  const references = (await csv(librarian, { sort: 'reference' })).match(/(?<=^"T-)\d+/gm);
  expect(references.map(Number)).toEqual(Array.from({ length: 1_101 }, (_, index) => index + 1));
});
