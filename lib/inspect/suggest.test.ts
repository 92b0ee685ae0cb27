import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../test/fuzz';
import { run } from '../../test/title-pages/runs';
import { PROSE } from '../../test/title-pages/sample';
import { cleanText } from '../record/values/text';
import { suggest } from './suggest';

const NO_PROPERTIES = { title: '', author: '' };
const formula = [run('Dissertation', 300), run('vorgelegt von', 340), run('Anna Muster', 380)];
const read = (runs, properties = NO_PROPERTIES) => suggest([{ number: 1, runs }], properties);

test('mends TeX’s loose accents and ligature codes, and drops a footnote mark', () => {
  const title = run('Ober\u001d¨achen und Kr¨afte', 100, 20);
  const mark = run('1', 93, 12, title.x + title.width);
  expect(read([title, mark, ...formula]).title).toBe('Oberflächen und Kräfte');
});

test('gibberish and properties that the page does not bear out are never suggested', () => {
  const runs = [run('#$%& !"+ )*(/', 100, 20), run('Xkqzt Wrtpl', 300), run('!"#$ %&', 340)];
  expect(read(runs, { title: 'Microsoft Word - final.docx', author: 'Some Body' })).toEqual({});
  expect(read([run('Xkqzt wrtpl mnbvc dfghj', 100, 20), ...formula])).not.toHaveProperty('title');
});

test('of two names that nothing introduces, neither is the author unless the properties say so', () => {
  const runs = [
    run('Salt and trade in the Alps', 100, 20),
    run('Dissertation', 200),
    run('Anna Muster', 300),
    run('Beat Keller', 400),
  ];
  expect(read(runs)).not.toHaveProperty('authorFamily');
  expect(read(runs, { title: '', author: 'Beat Keller' }).authorFamily).toBe('Keller');
});

test.each([
  'Von Kant zu Hegel',
  'Von der Zunft zur Fabrik',
  'Die Universität Wien im Vormärz',
  'Essays on University Admissions',
  'The Degree of Polarisation in Pulsars',
  'Center Manifolds for Delay Equations',
  'Prüfung von Klebstoffen',
  'Il corso di un fiume',
])('“%s” is a title, though it has words of a set phrase', (title) => {
  expect(read([run(title, 100, 20), ...formula])).toMatchObject({ title, authorFamily: 'Muster' });
});

test('where the title cannot be read, a remark in ordinary type does not stand in', () => {
  const remark = run('Diese Dissertation ist auf den Seiten der Bibliothek verfügbar', 600);
  expect(read([...formula, remark])).not.toHaveProperty('title');
});

test('the subject of a doctoral programme is not the title, even in larger type', () => {
  const runs = [
    run('Dottorato di ricerca in', 60, 18),
    run('Filologia e letteratura italiana', 105, 18),
    run('Il lessico della seta', 200, 16),
  ];
  expect(read([...runs, ...formula]).title).toBe('Il lessico della seta');
});

test('neither a home town nor whoever proposed the thesis is its author', () => {
  const origin = [run('von', 340), run('A. M.', 360), run('von', 380), run('Sankt Stephan', 400)];
  expect(read([run('Dissertation', 300), ...origin])).not.toHaveProperty('authorFamily');
  const proposal = [run('auf Vorschlag', 200), run('von', 215), run('Prof. Dr. Eva Lang', 230)];
  expect(read([...proposal, ...formula]).authorFamily).toBe('Muster');
});

test.each(['Ph.D., ', "Master' "])('a line of nothing but “%s” does not hang the rules', (word) => {
  expect(read([...formula, run(word.repeat(50), 500)]).authorFamily).toBe('Muster');
});

test.each([
  ['Städtische Feste in Franken 1570–1650', 'Städtische Feste in Franken 1570–1650'],
  ['Sous la direction de : Marc AUBRY', undefined],
])('below the title, “%s” gives the subtitle %s', (line, subtitle) => {
  const runs = [run('Salz und Handel in den Alpen', 100, 20), run(line, 130), ...formula];
  expect(read(runs).subtitle).toBe(subtitle);
});

test('text with a shadow is read once', () => {
  const runs = [run('Salz und Handel', 100, 20), run('Salz und Handel', 101, 20, 101), ...formula];
  expect(read(runs).title).toBe('Salz und Handel');
});

test('a title keeps its short last line, however wide the spacing', () => {
  const lines = ['COMPARING THE TOLL BOOKS OF THE SALT', 'ROADS WITH THOSE OF THE RIVER', 'PORTS'];
  const runs = lines.map((line, index) => run(line, 100 + index * 46, 20));
  expect(read([...runs, ...formula]).title).toBe(lines.join(' '));
});

test('a remark in brackets belongs to the title if the properties say so', () => {
  const runs = [run('Die Wartung der Bagger', 100, 20), run('(Baureihe 3)', 150), ...formula];
  expect(read(runs)).not.toHaveProperty('subtitle');
  const title = 'Die Wartung der Bagger (Baureihe 3)';
  expect(read(runs, { title, author: '' }).subtitle).toBe('(Baureihe 3)');
});

test('the author of the properties is found amid other words, but not as a supervisor', () => {
  const runs = [
    run('Salz und Handel in den Alpen', 100, 20),
    run('Masterarbeit', 200),
    run('Autorin B.Sc. Anna Muster, (Betreuer Beat Keller)', 300),
  ];
  expect(read(runs, { title: '', author: 'Anna Muster' }).authorFamily).toBe('Muster');
  expect(read(runs, { title: '', author: 'Beat Keller' })).not.toHaveProperty('authorFamily');
});

test('a line stretched to the margins is one line', () => {
  const words = ['Salz', 'und', 'Zoll', 'in', 'Tirol'];
  const runs = words.map((word, index) =>
    run(word, 100, 20, 50 + index * 40 + words.slice(0, index).join('').length * 10),
  );
  expect(read([...runs, ...formula]).title).toBe(words.join(' '));
});

test('a preposition carries a title on into another font', () => {
  const second = { ...run('DANS LES ALPES', 150, 24), font: 'two' };
  expect(read([run('SEL ET COMMERCE', 100, 24), second, ...formula]).title).toBe(
    'SEL ET COMMERCE DANS LES ALPES',
  );
});

test('a name goes on in the next line if the properties say so', () => {
  const runs = [run('Dissertation', 300), run('von Jost Martin', 340), run('Achterberg', 355)];
  expect(read(runs, { title: '', author: 'ACHTERBERG JOST MARTIN' })).toMatchObject({
    authorGiven: 'Jost Martin',
    authorFamily: 'Achterberg',
  });
});

test('a label at the right introduces no name at the left', () => {
  const runs = [
    run('Il commercio del sale nelle Alpi', 100, 20),
    run('Tesi di laurea', 200),
    run('Relatore:', 600, 12, 60),
    run('Laureanda:', 600, 12, 470),
    run('Prof. Corrado Bellandi', 630, 12, 60),
    run('Ada Olmi', 630, 12, 400),
  ];
  expect(read(runs).authorFamily).toBe('Olmi');
});

test('a supervisor without a degree is no title', () => {
  const runs = [run('Supervisor: Beat Keller of Northfield', 100, 20), ...formula];
  expect(read(runs)).not.toHaveProperty('title');
});

test('a declaration is not a title page', () => {
  expect(read([run('Eidesstattliche Erklärung', 100, 20), ...formula])).toEqual({});
});

test('a defence date that was left blank is not taken from the next line', () => {
  const runs = [
    ...formula,
    run('Tag der Disputation:', 500),
    run('Tag der Einreichung: 3. Mai 2020', 515),
  ];
  expect(read(runs)).not.toHaveProperty('defenceDate');
});

test.each([
  [['Année universitaire 2017-2018'], 2018],
  [['A.A. 1999/2000'], 2000],
  [['A.A. 2022/23', 'Dicembre 2022'], 2022],
  [['2019-11-05'], 2019],
  [['June 2015 (revised May 2018)'], 2015],
  [['Version of 3 May 2018'], 2018],
  [['born in 1990', 'Paderborn 2020'], 2020],
])('the year of %j is %i', (lines, year) => {
  const dates = lines.map((line, index) => run(line, 500 + index * 30));
  expect(read([...formula, ...dates]).year).toBe(year);
});

test('a title in capitals keeps its formula, whatever the properties say', () => {
  const title = run('ABSCHEIDUNG VON CO', 100, 20);
  const runs = [title, run('2', 104, 13, title.x + title.width), ...formula];
  expect(read(runs, { title: 'Abscheidung von CO2', author: '' }).title).toMatch(/ CO₂$/);
});

test('the name at the head of every page is the author’s', () => {
  const cover = [run('Salt and trade in the Alps', 100, 20), run('Dissertation', 200)];
  const head = [run('Anna Muster | Dissertation', 40, 9), run(PROSE.eng, 120)];
  const pages = [cover, head, head, head].map((runs, index) => ({ number: index + 1, runs }));
  expect(suggest(pages, NO_PROPERTIES).authorFamily).toBe('Muster');
});

test('finds two abstracts under one heading on the last page', () => {
  const runs = [
    run('Zusammenfassung/Summary', 80, 16),
    run(PROSE.ger, 120),
    run(PROSE.eng, 160, 12, 115),
    run('200', 800),
  ];
  expect(suggest([{ number: 200, runs }], NO_PROPERTIES).abstracts).toEqual([
    { language: 'ger', text: PROSE.ger },
    { language: 'eng', text: PROSE.eng },
  ]);
});

test('whatever is on the pages, a suggestion is clean text and never empty', () => {
  const phrase = fc.constantFrom(
    'Dissertation',
    'von',
    'vorgelegt von',
    'Anna Muster',
    'Prof. Dr.',
    'Gutachter:',
    'Titel:',
    'Universität',
    'Fakultät für',
    'Abstract',
    'Keywords:',
    'A B C',
    '–',
    ',',
    'Tag der Prüfung',
    '31.2.2020',
    PROSE.eng,
  );
  const text = fc
    .array(fc.oneof(phrase, phrase, phrase, fc.string({ unit: 'binary' })), { maxLength: 3 })
    .map((parts) => parts.join(' '));
  const page = fc.array(
    fc.tuple(text, fc.nat(400), fc.nat(30), fc.nat(400)).map((values) => run(...values)),
    { maxLength: 25, size: 'max' },
  );
  fc.assert(
    fc.property(fc.array(page, { maxLength: 3 }), (pages) => {
      const found = suggest(
        pages.map((runs, index) => ({ number: index + 1, runs })),
        NO_PROPERTIES,
      );
      for (const value of Object.values(found).flat()) {
        const text = String(value.text ?? value);
        expect(text).not.toBe('');
        expect(text).toBe(cleanText(text));
      }
    }),
    runs(400),
  );
});
