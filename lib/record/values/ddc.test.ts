import { expect, test } from 'vitest';
import { subjectGroupOf, subjectGroupsIn } from './ddc';

// prettier-ignore
test.each([
  ['62', '620'], ['5', '500'], ['00', '000'], ['004', '004'], ['006.3', '004'], ['003', '000'],
  ['170', '100'], ['153.4', '150'], ['270', '230'], ['333.79', '333.7'], ['333.3', '330'],
  ['410', '400'], ['491.7', '491.8'], ['616.8/52', '610'], ['621.381', '621.3'], ['621.4', '620'],
  ['629.8', '621.3'], ['628', '624'], ['625.2', '620'], ['625.7', '624'], ['681', '670'],
  ['794.8', '793'], ['943.086', '943'], ['943.6', '940'], ['949.4', '940'], ['914.36', '910'],
  ['ddc:530', '530'], ['DDC 530', '530'], ['530 Physik', '530'], ['333,7', '333.7'],
])('%s is in group %s', (ddc, group) => {
  expect(subjectGroupOf(ddc)).toBe(group);
});

test.each(['ch', 'de'])(
  'in %s every class has a listed group, and every group holds its own number',
  (country) => {
    const groups = subjectGroupsIn(country);
    const groupOf = (ddc) => subjectGroupOf(ddc, country);
    const classes = Array.from({ length: 999 }, (_, number) => String(number).padStart(3, '0'));
    expect(classes.filter((ddc) => !groups.includes(groupOf(ddc)))).toEqual([]);
    const numbered = groups.filter((code) => /^\d/.test(code));
    expect(numbered.map(groupOf)).toEqual(numbered);
  },
);

test.each(['', 'Physik', '2025', '33.61', 'T2--43', '999'])('“%s” gives none', (ddc) => {
  expect(subjectGroupOf(ddc)).toBeUndefined();
});
