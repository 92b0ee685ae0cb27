import { expect, test } from 'vitest';
import { makeRecord } from '../record/schema';
import { wordsToFind } from '../record/search-text';
import { excerptOf } from './excerpt';

const excerpt = (q, ...texts) =>
  excerptOf(makeRecord({ abstracts: texts.map((text) => ({ text })) }), wordsToFind(q))?.text;
const FILLER = 'Wort '.repeat(100);

test('it shows the word that was searched for, in whichever abstract has it', () => {
  expect(excerpt('saumer', 'First.', `${FILLER}Bergsäumer ${FILLER}`)).toMatch(
    /^… (Wort ){16}Bergsäumer (Wort )+…$/,
  );
  expect([excerpt('zoll', 'First.', 'Second.'), excerpt('zoll')]).toEqual(['First.', undefined]);
});

test('it cuts no formula and no character, and is short even without spaces', () => {
  expect(excerpt('', `${'Wort '.repeat(63)}$a + \\beta + c$ Ende`)).toMatch(/Wort …$/);
  expect(excerpt('', '𠮷'.repeat(5_000))).toBe(`${'𠮷'.repeat(160)} …`);
});
