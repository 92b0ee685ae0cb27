import type { ReactNode } from 'react';
import { hasWord } from '@/lib/catalogue/excerpt';
import type { Spellings } from '@/lib/record/search-text';
import { directionOf } from '@/lib/record/values/direction';
import { splitFormulas } from '@/lib/record/values/formulas';
import { TypesetText } from '../thesis/typeset-text';

/** A text in which the words of a search stand out. */
export function MarkedText({ text, words }: { text: string; words: Spellings[] }): ReactNode {
  if (words.length === 0) return <TypesetText text={text} isBlock />;
  return (
    <bdi dir={directionOf(text)} className="block text-start">
      {splitFormulas(text).map(({ text, formula }, index) =>
        formula ? <TypesetText key={index} text={text} /> : withMarks(text, words),
      )}
    </bdi>
  );
}

function withMarks(text: string, words: Spellings[]): ReactNode[] {
  const parts: ReactNode[] = [];
  let done = 0;
  for (const { 0: word, index } of text.matchAll(/[\p{L}\p{N}\p{M}]+/gu)) {
    if (!hasWord(word, words)) continue;
    parts.push(
      text.slice(done, index),
      <mark key={index} className="rounded-xs bg-caution/15 font-semibold text-ink">
        {word}
      </mark>,
    );
    done = index + word.length;
  }
  return [...parts, text.slice(done)];
}
