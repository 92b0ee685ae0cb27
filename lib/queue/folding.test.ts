import { expect, test } from 'vitest';
import { searchPublications } from '../../test/catalogue';
import { edit, library } from '../../test/installation';
import { operator } from '../access/actor';
import { likelyDuplicates } from './duplicates';
import { readFilter } from './filter';
import { findInQueue } from './queue';

const inQueue = (q, sort = 'reference') =>
  findInQueue(operator, readFilter({ q, state: 'all', sort }));
const inPublic = async (q) =>
  (await searchPublications(q, 1)).publications.map(({ thesisId }) => thesisId);
const person = (given, family) => ({ given, family });

test('the queue and the public list find a thesis however its words are typed', async () => {
  const { approved } = await library();
  await approved({
    title: { text: 'Œuvre: CO₂, Ca²⁺, SO$_4$ und β-Catenin in Łódź', subtitle: 'ΟΔΟΣΗΜΑΝΣΗ' },
    authors: [
      person('Łukasz', 'Wałęsa'),
      person('Işık', 'Yıldız'),
      person('Åse', 'Sørensen'),
      person('Đức', 'Đặng'),
      person('小明', '王'),
      person('민수', '김'),
      person('Saʿdī', 'O’Brien'),
    ],
    contributors: [
      { role: 'advisor', ...person('Zoë', 'Müller') },
      { role: 'referee', ...person('Þóra', 'Baer') },
    ],
    classifications: [{ scheme: 'GND', value: 'Treibhausgas', gnd: '4226404-2' }],
  });
  await approved();
  const searches = `Sorensen, Soerensen, SØRENSEN, Aase, Lukasz, Walesa, Lodz, Yildiz, YILDIZ, YİLDİZ, Isik,
    Mueller, Muller, Mu\u0308ller, Bär, Thora, oeuvre, œuvre, Duc Dang, CO2, CO₂, ＣＯ２, Ca2+, SO4,
    beta-catenin, β-Catenin, οδος, 王小明, 王 小明, 김민수, Sadi, Sa'di, O'Brien, OBrien, treibhaus, 4226404-2`;
  for (const q of searches.split(/,\s+/))
    expect([await inQueue(q), await inPublic(q)], q).toEqual([[1], [1]]);
});

test('the public search sees the published abstract, and nothing that is not published', async () => {
  const { librarian, approved, submitted } = await library();
  const author = {
    ...person('Anna', 'Muster'),
    birthPlace: { value: 'Olten' },
    emails: ['privat@example.org'],
  };
  const thesis = await approved({
    authors: [author],
    abstracts: [{ text: 'Über Säumer im Photoeffekt.' }],
  });
  await edit(librarian, thesis, {
    abstracts: [{ text: 'Unveröffentlicht' }],
    keywords: ['Entwurf'],
  });
  await submitted({ abstracts: [{ text: 'Säumer' }] });
  for (const q of ['saeumer', 'effekt muster']) expect(await inPublic(q), q).toEqual([thesis.id]);
  for (const q of ['Olten', 'privat', 'candidate', 'Unveröffentlicht', 'Entwurf'])
    expect(await inPublic(q), q).toEqual([]);
});

test('titles sort by their plain letters', async () => {
  const { draft } = await library();
  for (const text of ['Zoll', 'Œuvre', 'Łódź', 'Ofen', 'Đakovo']) await draft({ title: { text } });
  expect(await inQueue('', 'title')).toEqual([5, 3, 2, 4, 1]);
});

test('a duplicate is found in another spelling, and a supervisor is not taken for its author', async () => {
  const { draft } = await library();
  const by = (family, text) => ({ authors: [person('Anna', family)], title: { text } });
  const theses = [await draft(by('Bär', 'Zölle')), await draft(by('Baer', 'Zoelle'))];
  await draft({ ...by('Rossi', 'Zölle'), contributors: [{ role: 'advisor', family: 'Bär' }] });
  theses.push(await draft(by('Wałęsa', 'Łódź')), await draft(by('Walesa', 'Lodz')));
  const found = await Promise.all(
    theses.map((thesis) => likelyDuplicates({ ...thesis, files: [] })),
  );
  expect(found.map((duplicates) => duplicates.map(({ id }) => id))).toEqual([[2], [1], [5], [4]]);
});
