import { expect, test } from 'vitest';
import { paragraph, run } from '../../../test/title-pages/runs';
import { PROSE } from '../../../test/title-pages/sample';
import { suggest } from '../suggest';

const KINDS = {
  ger: 'Dissertation',
  eng: 'Thesis',
  fre: 'Thèse de doctorat',
  ita: 'Tesi di laurea',
};

function divide(name, language, elsewhere = '') {
  const cover = [run('Salt and trade', 100, 20), run(KINDS[language], 300), run(`by ${name}`, 340)];
  const body = [...paragraph(PROSE[language].repeat(2), 100), run(elsewhere, 600)];
  const pages = [cover, body].map((runs, index) => ({ number: index + 1, runs }));
  const { authorGiven, authorFamily } = suggest(pages, { title: '', author: '' });
  return authorFamily && `${authorFamily}, ${authorGiven}`;
}

test.each([
  ['Anna Friederike Saalfeld', 'ger', 'Saalfeld, Anna Friederike'],
  ['Anna Achterberg Saalfeld', 'ger', 'Achterberg Saalfeld, Anna'],
  ['Helen Ashdown Pellew', 'eng', 'Pellew, Helen Ashdown'],
  ['R. Edmund Pellew', 'eng', 'Pellew, R. Edmund'],
  ['Marta Olmedilla Quiroga', 'eng', 'Olmedilla Quiroga, Marta'],
  ['Pablo Martínez Echeverri', 'eng', 'Martínez Echeverri, Pablo'],
  ['Paul Henri Mbarkeu Tsafack', 'eng', 'Mbarkeu Tsafack, Paul Henri'],
  ['Pham Thi Lan', 'eng', 'Pham, Thi Lan'],
  ['Lan Pham', 'eng', 'Pham, Lan'],
  ['Karim Abou Tarhini', 'ita', 'Abou Tarhini, Karim'],
  ['Melle AUBRAC Anne Claire', 'fre', 'Aubrac, Anne Claire'],
  ['Shuxuan Qin', 'fre', 'Qin, Shuxuan'],
  ['Bellandi Ermanno', 'ita', 'Bellandi, Ermanno'],
  ['Mbarkeu Tsafack Ndolvin', 'fre', undefined],
])('“%s” in a thesis in %s is %s', (name, language, divided) => {
  expect(divide(name, language)).toBe(divided);
});

test.each([
  'Name: Martin Saalfeld, Anna',
  'Anna MARTIN SAALFELD',
  'A. Martin Saalfeld and B. Roth (2020)',
  'anna.martin-saalfeld@example.org',
])('“%s” shows where a name divides', (elsewhere) => {
  expect(divide('Anna Martin Saalfeld', 'ger')).toBe('Saalfeld, Anna Martin');
  expect(divide('Anna Martin Saalfeld', 'ger', elsewhere)).toBe('Martin Saalfeld, Anna');
});
