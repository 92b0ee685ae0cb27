import { expect, test } from 'vitest';
import { draftRecord } from '../../test/records';
import { tidy } from './tidy';

test('the main title is the one in the language of the thesis, whichever was typed first', () => {
  const german = { text: 'Gletscher', subtitle: '', language: 'ger' };
  const english = { text: 'Glaciers', subtitle: '', language: 'eng' };
  const record = tidy(draftRecord({ languages: ['eng'], title: german, translations: [english] }));
  expect(record).toMatchObject({ title: english, translations: [german] });
});
