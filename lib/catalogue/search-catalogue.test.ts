import { expect, test } from 'vitest';
import { restoreFrom } from '../../test/backups';
import { searchPublications } from '../../test/catalogue';
import { travelTo } from '../../test/clock';
import { copyThesis } from '../../test/copies';
import { edit, emptyInstallation, library, refusalOf } from '../../test/installation';
import { parseXml } from '../../test/xml';
import { nationalLibrary, visitor } from '../access/actor';
import { downloadTransfer } from '../delivery/downloads';
import { db } from '../platform/runtime';
import { getPublication } from '../publication/publication';
import { sitemap } from '../publication/sitemap';
import { workers } from '../server/workers';
import { runDueTasks } from '../tasks/run-tasks';
import { correctThesis } from '../theses/review/approve-thesis';
import { withdrawThesis } from '../theses/review/withdraw-thesis';
import { writeFeed } from './feed';
import { MOST_ABSTRACTS } from './matches';
import { facets, readSelection } from './selection';

const ids = async (q, query) =>
  (await searchPublications(q, 1, query)).publications.map(({ thesisId }) => thesisId);
const counts = async (q, query) => {
  const { values } = await searchPublications(q, 1, query);
  const spelt = (facet) => values[facet].map(({ value, count }) => `${value} ${count}`).join(', ');
  return Object.fromEntries(facets.map((facet) => [facet, spelt(facet)]));
};
const feed = (query = {}) => writeFeed(readSelection(query), 'New theses');
const inFeed = async (query) =>
  [...(await feed(query)).matchAll(/<id>.*\/(\d+)<\/id>/g)].map(([, id]) => Number(id));

test('the search forgives accents, and finds nothing that is withdrawn, replaced or unpublished', async () => {
  const { librarian, approved, submitted } = await library();
  const title = { text: 'Écrire 100% la <frontière>' };
  const [found, withdrawn, replaced] = [
    await approved({ title }),
    await approved({ title }),
    await approved({ title }),
    await submitted({ title }),
  ];
  const successor = await approved();
  await db().thesis.update({ where: { id: successor.id }, data: { replacesId: replaced.id } });
  await withdrawThesis(librarian, withdrawn.id, 'Test');

  expect([
    await ids('muster ECRIRE front'),
    await ids(found.record.urn),
    await ids('zz\0%'),
  ]).toEqual([[found.id], [found.id], []]);
  expect([(await counts()).degree, await inFeed()]).toEqual([
    'doctoral 2',
    [successor.id, found.id],
  ]);
  expect(parseXml(await feed({ q: 'ecrire' })).texts('title')[1]).toBe(title.text);
  expect(await sitemap(1)).not.toContain(`/records/${replaced.id}<`);
  expect((await getPublication(visitor, replaced.id)).state).toBe('approved');
  expect(await refusalOf(downloadTransfer(nationalLibrary, withdrawn.id))).toBe('withdrawn');
});

test('every count is what its filter then lists, and a value from nowhere lists nothing', async () => {
  const { approved } = await library();
  const at = (name) => [{ departments: [{ name }] }];
  const [medicine, law] = ['Medizinische Fakultät', 'Rechtswissenschaftliche Fakultät'];
  await approved({
    grantors: at(medicine),
    subjectGroups: ['610', '570'],
    languages: ['ger', 'eng'],
  });
  await approved({ grantors: at(medicine), subjectGroups: ['610'], dateAccepted: '2019-02-03' });
  await approved({ grantors: at(law), subjectGroups: ['340'], access: { kind: 'readingRoom' } });
  expect(await counts()).toEqual({
    year: '2025 2, 2019 1',
    faculty: `${medicine} 2, ${law} 1`,
    subject: '610 2, 340 1, 570 1',
    degree: 'doctoral 3',
    language: 'ger 3, eng 1',
    access: 'open 2, readingRoom 1',
  });
  const { values } = await searchPublications('salz', 1, { year: '2025' });
  for (const facet of facets) {
    for (const { value, count } of values[facet])
      expect(await ids('salz', { year: '2025', [facet]: value }), value).toHaveLength(count);
    for (const value of ['%', "' OR 1=1", '6\0', '\ud800x', 'x'.repeat(9_000)])
      expect(await ids('', { [facet]: value })).toEqual([]);
  }
  expect(await inFeed({ subject: '570' })).toEqual([1]);
});

test('a title ranks before a compound, a keyword and an abstract, and a correction lifts nothing', async () => {
  const { librarian, approved } = await library();
  const first = await approved({ title: { text: 'Gletscher' } });
  await approved({ title: { text: 'Über die Gletscher der Alpen' } });
  await approved({ title: { text: 'Talgletscher' } });
  await approved({ keywords: ['Gletscher'] });
  await approved({ abstracts: [{ text: 'Vom Gletscher.' }] });
  const before = await feed();
  const { revision } = await edit(librarian, first, { keywords: ['Eis'] });
  await correctThesis(librarian, first.id, revision);

  expect(await ids('gletscher')).toEqual([1, 2, 3, 4, 5]);
  expect(await ids('gletscher', { sort: 'newest' })).toEqual([5, 4, 3, 2, 1]);
  expect([await ids(), await ids('', { sort: 'oldest' })]).toEqual([
    [5, 4, 3, 2, 1],
    [1, 2, 3, 4, 5],
  ]);
  expect(await feed()).toBe(before);
});

test('an embargo hides and ends by the clock, without any task', async () => {
  const { approved } = await library();
  travelTo('2030-06-30T21:59Z');
  await approved({
    access: { kind: 'embargo', until: '2030-06-30', afterwards: 'open' },
    hidesAbstract: true,
    abstracts: [{ text: 'Geheimrezept' }],
    keywords: ['Wunderstoff'],
  });
  const seen = async () => [
    (await counts()).access,
    await ids('geheimrezept wunderstoff'),
    /geheimrezept/i.test(await feed()),
    /wunderstoff/.test(JSON.stringify(await db().catalogueEntry.findMany())),
  ];
  expect(await seen()).toEqual(['embargo 1', [], false, false]);
  travelTo('2030-06-30T22:01Z');
  expect(await seen()).toEqual(['open 1', [1], true, true]);
});

test('a common word is looked for in abstracts only on request, and all is counted either way', async () => {
  const { approved } = await library();
  const common = await approved({ abstracts: [{ text: 'Eine Untersuchung.' }] });
  await copyThesis(common.id, MOST_ABSTRACTS - 2);
  await approved({ title: { text: 'Untersuchung' } });
  const all = { total: MOST_ABSTRACTS, skipsAbstracts: false };
  expect(await searchPublications('untersuchung', 2)).toMatchObject(all);

  await approved({ keywords: ['Untersuchung'] });
  expect(await searchPublications('untersuchung')).toMatchObject({
    total: 2,
    skipsAbstracts: true,
  });
  expect(await searchPublications('untersuchung', 1, { abstracts: 'always' })).toMatchObject({
    ...all,
    total: MOST_ABSTRACTS + 1,
  });
});

test('a released backup is listed at once, and has its filters once the tasks have run', async () => {
  await emptyInstallation();
  await restoreFrom('test/releases/1/backup.zip');
  const total = await db().thesis.count({ where: { state: 'approved' } });
  const listedAtOnce = await ids();
  expect(listedAtOnce).toHaveLength(total);
  await runDueTasks('indexing', workers);
  const { values } = await searchPublications('');
  for (const facet of ['year', 'degree', 'access'])
    expect(values[facet].reduce((sum, { count }) => sum + count, 0)).toBe(total);
  expect(await ids()).toEqual(listedAtOnce);
});

test('abstracts are searched inside compounds and very long words, and by one rare word among common ones', async () => {
  const { approved } = await library();
  const common = await approved({ abstracts: [{ text: 'Eine Untersuchung.' }] });
  await copyThesis(common.id, MOST_ABSTRACTS);
  const long = Array.from({ length: 3_000 }, (_, index) =>
    String.fromCodePoint(0x4e00 + ((index * 7919) % 20_000)),
  ).join('');
  const { id } = await approved({
    abstracts: [{ text: `Untersuchung zur Festkörperphysik. ${long}` }],
  });
  for (const q of ['koerper', 'physik untersuchung', long.slice(2_000, 2_003)]) {
    const { publications, skipsAbstracts } = await searchPublications(q);
    expect([publications.map(({ thesisId }) => thesisId), skipsAbstracts], q).toEqual([
      [id],
      false,
    ]);
  }
  expect((await searchPublications('physik eine')).total).toBe(0);
});
