import { expect, test } from 'vitest';
import { travelTo } from '../../../test/clock';
import { inherited, inheritedPublic } from '../../../test/inherited';
import { edit, library, refusalOf, textOf } from '../../../test/installation';
import { db } from '../../platform/runtime';
import { withdrawThesis } from '../../theses/review/withdraw-thesis';
import { listEndingEmbargoes } from '../ending-embargoes';
import { downloadFigures } from './download-figures';
import { getFigures, listYears, readYear } from './figures';

const embargo = (until) => ({ access: { kind: 'embargo', until, afterwards: 'open' } });

test('an empty library has twelve empty months', async () => {
  const { candidate, librarian } = await library();
  const figures = await getFigures(librarian);
  expect(figures).toMatchObject({ total: { count: 0, medianDays: null }, faculty: [], access: [] });
  expect(figures.month.map(({ count }) => count)).toEqual(Array(12).fill(0));
  expect(await listEndingEmbargoes(librarian)).toEqual([]);
  for (const verb of [getFigures, listYears, listEndingEmbargoes])
    expect(await refusalOf(verb(candidate))).toBe('forbidden');
  expect(['2019', '19', '0000', '2019-01', undefined].map(readYear).filter(Boolean)).toEqual([
    '2019',
  ]);
});

test('it counts a year’s approvals by local month and faculty, and how long they took', async () => {
  const { librarian, submitted, approve, approved } = await library();
  travelTo('2089-03-15T12:00Z');
  await approved();
  travelTo('2090-01-21T23:30Z');
  const law = { grantors: [{ departments: [{ name: 'Rechtswissenschaftliche Fakultät' }] }] };
  const [quick, middling, slow] = [await submitted(law), await submitted(), await submitted()];
  await withdrawThesis(librarian, (await approved()).id, 'Wrong file');
  for (const [thesis, time] of [
    [quick, '01-22'],
    [middling, '01-31'],
    [slow, '03-01'],
  ]) {
    travelTo(`2090-${time}T23:30Z`);
    await approve(thesis);
  }

  const { month, ...figures } = await getFigures(librarian);
  expect([month[0], ...month.slice(-3)]).toMatchObject([
    { name: '2089-04', count: 0 },
    { name: '2090-01', count: 1 },
    { name: '2090-02', count: 1 },
    { name: '2090-03', count: 1 },
  ]);
  expect(figures).toMatchObject({
    total: { count: 3, medianDays: 10 },
    faculty: [
      { name: 'Medizinische Fakultät', count: 2, medianDays: 24.5 },
      { name: 'Rechtswissenschaftliche Fakultät', count: 1, medianDays: 1 },
    ],
    level: [{ name: 'doctoral', count: 3 }],
    wait: [1, 1, 0, 1, 0].map((count) => ({ count })),
  });
  expect((await getFigures(librarian, '2089')).total.count).toBe(1);
});

test('open access and ending embargoes follow the calendar and what is published', async () => {
  const { librarian, approved } = await library();
  travelTo('2090-01-10T12:00Z');
  await approved(embargo('2090-01-31'));
  await approved(embargo('2091-01-01'));
  const later = await approved(embargo('2090-04-01'));
  const lastDay = await approved(embargo('2090-02-01'));
  await edit(librarian, later, { access: { kind: 'open' } });

  travelTo('2090-02-01T12:00Z');
  expect((await getFigures(librarian)).access).toMatchObject([
    { name: 'embargo', count: 3 },
    { name: 'open', count: 1 },
  ]);
  expect(await listEndingEmbargoes(librarian)).toMatchObject([
    { id: lastDay.id },
    { id: later.id },
  ]);
});

test('an import counts by its original date, and not in the time to approval', async () => {
  const { librarian, approve } = await library();
  await approve(await inherited({ dateIssued: '2011-05-02', dateAccepted: '2010-12-01' }));
  await approve(await inherited({ dateAccepted: '2011-02-01' }));
  await inheritedPublic({
    dateIssued: '2011',
    grantors: [{ departments: [{ name: '=1+1' }] }],
    access: {},
  });
  await inheritedPublic({ dateIssued: 'unbekannt', dateAccepted: '1999-01-01' });
  expect(await listYears(librarian)).toEqual(['2011', '1999']);
  expect((await getFigures(librarian)).total.count).toBe(0);

  const { total, month } = await getFigures(librarian, '2011');
  expect(total).toMatchObject({ count: 3, imported: 3, medianDays: null });
  expect(month.filter(({ count }) => count).map(({ name }) => name)).toEqual([
    '2011-02',
    '2011-05',
    '',
  ]);
  expect((await textOf(downloadFigures(librarian, '2011', 'de'))).split('\r\n')).toEqual(
    expect.arrayContaining([
      '"2011";"Insgesamt";"";"3";"3";""',
      `"2011";"Nach Fakultät";"'=1+1";"1";"1";""`,
      '"2011";"Nach Abschluss";"Dissertation";"3";"3";""',
      '"2011";"Nach heutigem Zugang";"Ohne Angabe";"1";"1";""',
    ]),
  );
});

test('editions count once, in the year of the first and as the latest is', async () => {
  const { librarian, submitted, approve, approved } = await library();
  travelTo('2088-06-01T12:00Z');
  const waiting = await submitted();
  travelTo('2088-06-04T12:00Z');
  const first = await approve(waiting);
  travelTo('2090-06-01T12:00Z');
  const [second, third] = [await approved(), await approved({ levels: ['habilitation'] })];
  await db().thesis.update({ where: { id: second.id }, data: { replacesId: first.id } });
  await db().thesis.update({ where: { id: third.id }, data: { replacesId: second.id } });
  await db().thesis.update({ where: { id: first.id }, data: { state: 'withdrawn' } });

  expect(await listYears(librarian)).toEqual(['2088']);
  expect(await getFigures(librarian, '2088')).toMatchObject({
    total: { count: 1, medianDays: 3 },
    level: [{ name: 'habilitation' }],
  });
});
