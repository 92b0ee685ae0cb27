import { expect, test } from 'vitest';
import { subjectGroupsIn } from '../record/values/ddc';
import { findSubjectGroups } from './find-subject-groups';
import { locales } from './locales';

// The right groups are model-labelled.
test.each(
  Object.entries({
    '004': ['Informatik', 'computer science', 'intelligenza artificiale'],
    150: ['Entwicklungspsychologie', 'psychologie clinique', 'psicologia del lavoro'],
    340: ['Rechtswissenschaften', 'Steuerrecht', 'droit fiscal', 'diritto tributario', 'tax law'],
    370: ["sciences de l'éducation", 'Sciences de l’education', "scienze dell'educazione"],
    530: [
      'Festkörperphysik',
      'Festkoerperphysik',
      'Teilchenphysik',
      'Biophysik',
      'Wolkenphysik',
      'solid state physics',
      'physique théorique',
      'fisica',
      'phys',
      '530',
    ],
    610: ['Innere Medizin', 'Unfallchirurgie', 'médecine dentaire', 'odontoiatria', 'nursing'],
    621.3: ['621.3', 'Elektrotechnik'],
    660: ['oenologie', 'Œnologie'],
    700: ["histoire de l'art", 'Kunstgeschichte', "storia dell'arte", 'History of Art'],
    796: ['Sportwissenschaften', 'sciences du sport', 'scienze motorie'],
    900: ['history', 'histoire', 'storia', 'Geschichte'],
    910: ['Geographie', 'Geografie'],
  }).flatMap(([code, searches]) => searches.map((search) => [search, code])),
)('“%s” leads to %s first', (search, code) => {
  expect(findSubjectGroups(search)[0]).toBe(code);
});

test('a discipline in two groups finds both, nothing typed all, and nonsense none', () => {
  expect(findSubjectGroups('Germanistik').slice(0, 2)).toEqual(['430', '830']);
  expect(findSubjectGroups(' ')).toEqual(subjectGroupsIn('de'));
  expect(findSubjectGroups('xqzzy')).toEqual([]);
});

test.each(locales)('every discipline in %s finds its group', async (locale) => {
  const { default: disciplines } = await import(`./${locale}/disciplines.json`);
  const missed = Object.entries(disciplines).flatMap(([key, names]) =>
    names.split(', ').filter(
      (name) =>
        !findSubjectGroups(name, key === '949_4' ? 'ch' : 'de')
          .slice(0, 6)
          .includes(key.replace('_', '.')),
    ),
  );
  expect(missed).toEqual([]);
});

test('each country is offered its own history and geography, and the wider group for the other’s', () => {
  const national = (country) =>
    findSubjectGroups('', country).filter((code) => /^9(14|4[^0])/.test(code));
  expect([national('ch'), national('de')]).toEqual([
    ['914.94', '949.4'],
    ['914.3', '943'],
  ]);
  const best = (search) => ['ch', 'de'].map((country) => findSubjectGroups(search, country)[0]);
  expect([best('Schweizer Geschichte'), best('German history')]).toEqual([
    ['949.4', '940'],
    ['940', '943'],
  ]);
});
