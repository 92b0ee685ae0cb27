import { expect, test } from 'vitest';
import { fullRecord } from '../../../test/full-record';
import { marcFields } from '../../../test/marc';
import { deliveredRecord } from '../../../test/records';
import { parseXml } from '../../../test/xml';
import { makeRecord } from '../../record/schema';
import { writeRecord } from '../formats';

const madeAt = new Date('2025-10-03T12:05:09Z');
const written = (record) => parseXml(writeRecord(record, 'slb-mets', { madeAt }));
const full = written(fullRecord);
const names = ({ children }) => children.map(({ name }) => name);
const ARCHIVE_URL = 'http://www.e-helvetica.nb.admin.ch/directAccess?callnumber=bel-14402';

test('the container has the sections of an online monograph', () => {
  expect(names(full.all[0])).toEqual(['metsHdr', 'dmdSec', 'amdSec', 'structMap']);
  expect(names(full.named('amdSec')[0])).toEqual([
    'techMD',
    'rightsMD',
    'rightsMD',
    'sourceMD',
    'sourceMD',
  ]);
  expect(full.named('mdRef').map(({ attributes }) => attributes.LABEL)).toEqual([
    'access',
    'archiving',
    'originalMetadata',
    'originalMedium',
  ]);
  expect(full.named('metsHdr')[0].attributes.CREATEDATE).toBe('2025-10-03T14:05:09');
  expect(new Set([...full.texts('nlnz:Date'), ...full.texts('nlnz:Time')])).toEqual(
    new Set(['20251003', '14050900']),
  );
  expect(full.texts('nlnz:Name')[0]).toBe('Salz und Blutdruck');
  expect(full.named('mptr').at(-1).attributes).toEqual({
    LOCTYPE: 'URL',
    OTHERLOCTYPE: 'monografie',
    'xlink:href': ARCHIVE_URL,
  });
  expect(full.texts('marc:leader')).toEqual(['01430nam a22003617i 4500']);
});

test.each([
  ['001', []],
  ['003', ['Sz']],
  ['007', ['cr |||||||||||']],
  ['008', ['251003s2025    sz      s     000 0 ger d']],
  ['024', ['7  $2 URN $a urn:nbn:ch:bel-14402']],
  ['100', []],
  ['245', ['00 $a Salz und Blutdruck $b Eine Kohortenstudie']],
  ['250', ['   $a Neue Ausgabe']],
  ['490', ['1  $a Musterstädter Studien $v 12']],
  ['500', ['   $a Titel und Beschreibung vom Lieferanten (03.10.2025)']],
  ['830', [' 0 $a Musterstädter Studien $v 12']],
  ['856', [`42 $u ${ARCHIVE_URL} $y 2`]],
  ['992', ['   $a xehelv $b xpop $c 2025 $d 610 $e F1111-1111']],
])('MARC field %s', (tag, expected) => {
  const found = marcFields(full, tag);
  expect(expected.length > 0 ? found.filter((line) => expected.includes(line)) : found).toEqual(
    expected,
  );
});

test.each([
  ['open', 'Frei'],
  ['readingRoom', 'Publikumsräume'],
  ['embargo', 'Gesperrt_Embargo'],
  ['unknown', 'Gesperrt'],
])('access %s is %s', (kind, name) => {
  const [rights] = written(deliveredRecord({ access: { kind, until: '2099-01-01' } })).named(
    'rightsMD',
  );
  expect(rights.children[0].attributes).toMatchObject({ LABEL: 'access', 'xlink:href': name });
});

test('files stand in their folders, with media type and PDF version', () => {
  const [files] = full.named('nlnz:Files');
  expect(names(files)).toEqual(['nlnz:File', 'nlnz:Folder']);
  expect(files.children[1].children).toMatchObject([
    { text: '1' },
    { text: 'daten' },
    { name: 'nlnz:File' },
  ]);
  expect(full.texts('nlnz:Mimetype')).toEqual(['application/pdf', 'text/plain']);
  expect([full.texts('nlnz:Format'), full.texts('nlnz:Version')]).toEqual([
    ['pdf', 'txt'],
    ['1.7', 'NIL'],
  ]);
});

test('the processes name the supplier, where to collect and whom to write to', () => {
  const summary = full.named('nlnz:Processes')[0].children.map(({ children }) =>
    children
      .filter(({ name }) => /Type|Comments/.test(name))
      .map(({ text }) => text)
      .join(': '),
  );
  expect(summary).toEqual([
    'Originalcreator: Universitätsbibliothek Musterstadt',
    'Request to collect: https://theses.example.org/records/42/transfer',
    'E-Mail Rights: library@example.org',
    'Harvesting',
    'URL for URN registration: urn:nbn:ch:bel-14402',
    'URL for URN registration: urn:nbn:ch:bel-14402',
  ]);
});

test('a thesis without a URN gets the library’s placeholder', () => {
  expect(written(makeRecord()).texts('nlnz:PersistentIdentifier')).toEqual(['urn:nbn:ch:@URNID@']);
});

test.each([
  [[], []],
  [['Xenia ; 2'], [{ 'xlink:title': 'Xenia' }]],
  [['urn:nbn:ch:bel-9596'], [{ 'xlink:href': ARCHIVE_URL.replace('14402', '9596') }]],
  [[ARCHIVE_URL], [{ 'xlink:href': ARCHIVE_URL }]],
])('being part of %j puts the monograph within %j', (values, parents) => {
  const relations = values.map((value) => ({ type: 'isPartOf', value }));
  expect(
    written(deliveredRecord({ relations }))
      .named('mptr')
      .map(({ attributes }) => attributes),
  ).toMatchObject([
    ...parents.map((link) => ({ OTHERLOCTYPE: 'reihe', ...link })),
    { OTHERLOCTYPE: 'monografie' },
  ]);
});

test.each([
  [{ classifications: [{ scheme: 'DDC', value: '949.45' }] }, '949.4'],
  [{ subjectGroups: ['943'] }, '940'],
  [{ keywords: ['Salz'] }, '999'],
])('992 $d of %j is %s', (sketch, group) => {
  expect(marcFields(written(makeRecord(sketch)), '992')[0]).toContain(`$d ${group}`);
});

test('an image that was not measured says so', () => {
  const xml = written(makeRecord({ files: [{ name: 'a.jpg' }] }));
  expect([xml.named('nlnz:Image').length, xml.named('nlnz:Width').length]).toEqual([1, 0]);
  expect(xml.texts('nlnz:Quirks')[0]).toMatch(/^a\.jpg: .*nicht gemessen/);
});
