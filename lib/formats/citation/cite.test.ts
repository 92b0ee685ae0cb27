import { expect, test } from 'vitest';
import { deliveredRecord } from '../../../test/records';
import { tidy } from '../../record/tidy';
import { citeAsBibtex, citeAsRis, citeAsText } from './cite';
import { linkedData, scholarTags } from './for-search-engines';

const record = tidy(
  deliveredRecord({
    urn: 'urn:nbn:ch:bel-14402',
    title: { text: '100% {Salz & Zoll', subtitle: 'Warum?' },
    authors: [{ given: 'Zoë', prefix: 'von', family: 'Müller' }, { organisation: 'Salt and Co' }],
    abstracts: [{ text: 'One.\nER  - \n</script>' }],
  }),
);

test('as text', () => {
  expect(citeAsText(record).join('')).toBe(
    'Müller, Zoë von; Salt and Co (2025). 100% {Salz & Zoll: Warum? Dissertation, Universität Musterstadt. https://nbn-resolving.org/urn:nbn:ch:bel-14402',
  );
});

test('in BibTeX, text stays text', () => {
  expect(citeAsBibtex(record).split('\n').slice(0, 3)).toEqual([
    '@phdthesis{Muller2025,',
    '  author = {von Müller, Zoë and {Salt and Co}},',
    '  title = {{100\\% \\textbraceleft{}Salz \\& Zoll: Warum?}},',
  ]);
});

test('in RIS, no text can begin a line', () => {
  expect(
    citeAsRis(record)
      .split('\r\n')
      .map((line) => line.slice(0, 2))
      .join(' '),
  ).toBe('TY AU AU TI PY M3 PB CY LA AB UR ER ');
});

test('in JSON-LD, no text can end the script', () => {
  expect(linkedData(record)).not.toContain('<');
  expect(JSON.parse(linkedData(record))).toMatchObject({
    '@type': 'Thesis',
    abstract: 'One.\nER -\n</script>',
  });
});

const bibtexOf = (sketch) => citeAsBibtex(tidy(deliveredRecord(sketch)));

test.each([
  [String.raw`$B^0 \to \mu^+$ bei $\sqrt{s}=13$`, String.raw`$B^0 \to \mu^+$ bei $\sqrt{s}=13$`],
  ['US$ 5 & $x_i$', String.raw`US\$ 5 \& $x_i$`],
  [String.raw`$\left\{ x \right.$`, String.raw`$\left\lbrace  x \right.$`],
  [String.raw`$\input x$`, String.raw`\$\textbackslash{}input x\$`],
])('the title %s reaches BibTeX as %s', (text, written) => {
  expect(bibtexOf({ title: { text } })).toContain(`title = {{${written}}},`);
});

test.each([
  [{ given: 'Martin', family: 'King, Jr.' }, 'King, Jr., Martin', 'King, Martin, Jr.'],
  [{ given: 'Martin Jr.', family: 'King' }, 'King, Jr., Martin', 'King, Martin, Jr.'],
  [{ given: 'Jean', prefix: "d'", family: 'Alembert' }, "d'Alembert, Jean", "Alembert, Jean d'"],
  [{ given: 'Ann and Bo', family: 'A, B' }, '{A, B}, {Ann and Bo}', 'A, B, Ann and Bo'],
])('%j is cited as %s in BibTeX, and as %s in RIS', (name, bibtex, ris) => {
  expect(bibtexOf({ authors: [name] })).toContain(`author = {${bibtex}},`);
  expect(citeAsRis(deliveredRecord({ authors: [name] }))).toContain(`AU  - ${ris}\r`);
});

test('all citations of a thesis that went online late give the year of its defence', () => {
  const old = tidy(deliveredRecord({ dateAccepted: '1987-03-04', dateIssued: '2021-05-06' }));
  expect(citeAsBibtex(old)).toContain('year = {1987}');
  expect(citeAsRis(old)).toContain('PY  - 1987');
  expect(scholarTags(old).citation_publication_date).toBe('1987/03/04');
  expect(JSON.parse(linkedData(old)).datePublished).toBe('1987-03-04');
});

test('a date of defence that is none gives way to the date of issue', () => {
  const old = { ...tidy(deliveredRecord({ dateIssued: '1988-05' })), dateAccepted: 'WS 1987/88' };
  expect(citeAsBibtex(old)).toContain('year = {1988}');
  expect(citeAsRis(old)).toContain('PY  - 1988');
  expect(scholarTags(old).citation_publication_date).toBe('1988/05');
});
