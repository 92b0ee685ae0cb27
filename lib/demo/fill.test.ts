import { expect, test } from 'vitest';
import { searchPublications } from '../../test/catalogue';
import { emptyInstallation, takeMails } from '../../test/installation';
import { circumstances } from '../../test/records';
import { listDeliveries } from '../delivery/list-deliveries';
import { db, runtime } from '../platform/runtime';
import { withTemporaryFile } from '../platform/scratch';
import { checkRegistration } from '../profiles/check-registration';
import { handleInBulk } from '../queue/bulk';
import { getFigures, listYears } from '../queue/figures/figures';
import { countries } from '../record/institution';
import { fillDemo } from './fill';
import { pdfToTry } from './pdf-to-try';
import { sampleLibrarian } from './sample-theses';
import { sampleRecord } from './samples';
import { FACULTIES, TOPICS } from './topics';

test.each(countries)('every topic can be approved in %s', (country) => {
  const findings = TOPICS.flatMap((_, number) =>
    checkRegistration(sampleRecord(number, '2025-07-03'), circumstances(country)).map(
      ({ code }) => `${number} ${code}`,
    ),
  );
  expect(findings).toEqual([]);
});

test('a full demo has years of varied theses, work for staff, and a queue that bulk approval clears', async () => {
  await emptyInstallation();
  await fillDemo(20);
  const librarian = await sampleLibrarian();
  expect(await takeMails()).toEqual([]);

  const { total, values, publications } = await searchPublications('');
  expect(total).toBe(20);
  expect(new Set(publications.map(({ record }) => record.title.text)).size).toBe(20);
  expect(values.language).toHaveLength(4);
  expect((await listYears(librarian)).length).toBeGreaterThan(4);
  expect((await getFigures(librarian)).total.medianDays).toBeGreaterThan(2);
  const { counts } = await listDeliveries(librarian, 'waiting', 1);
  expect(counts).toMatchObject({ faulty: 0, toTell: 2 });
  expect(Math.min(counts.overdue, counts.delivered)).toBeGreaterThan(0);
  expect(await db().thesis.count({ where: { gaps: { has: 'licence' } } })).toBe(2);

  const waiting = await db().thesis.findMany({ where: { state: 'submitted' } });
  const results = await handleInBulk(librarian, 'approve', waiting);
  expect(results.map(({ refusal }) => refusal)).toEqual(Array(4).fill(undefined));

  await fillDemo(25);
  expect(await db().thesis.count({ where: { state: 'approved' } })).toBe(25);
}, 120_000);

test('the PDF to try answers the questions of the form', async () => {
  await emptyInstallation();
  const { suggestions } = await withTemporaryFile(await pdfToTry(), (path) =>
    runtime().inspectFile(path, 'sample.pdf'),
  );
  expect(suggestions).toMatchObject({
    title: 'How alpine choughs find the picnic',
    authorFamily: 'Probe',
    faculty: FACULTIES.science,
    defenceDate: expect.stringMatching(/^\d{4}-\d\d-\d\d$/),
    supervisors: ['Erika Mustermann'],
    abstracts: [{ language: 'eng' }],
  });
});
