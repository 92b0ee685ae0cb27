import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { listAddress } from '@/lib/catalogue/selection';
import { labelled } from '@/lib/formats/cataloguing';
import { isVerbal, termAndNumber } from '@/lib/formats/headings';
import type { ThesisRecord } from '@/lib/record/schema';
import { TypesetText } from '../thesis/typeset-text';
import { Fact } from '../ui/facts';

interface Term {
  text: string;
  q: string;
}

/** Rows of `Facts`. Each term leads to the theses that share it. */
export function SubjectTerms({ record }: { record: ThesisRecord }): ReactNode {
  const t = useTranslations();
  const classified = record.classifications.map((row) => {
    const { term, gnd } = termAndNumber(row);
    const text = term ? labelled(isVerbal(row) ? '' : row.scheme, term) : labelled('GND', gnd);
    return { text, q: term || gnd, isHeading: isVerbal(row) };
  });
  return (
    <>
      <Terms label={t('catalogue.headings')} terms={classified.filter((row) => row.isHeading)} />
      <Terms label={t('fields.keywords')} terms={record.keywords.map((q) => ({ text: q, q }))} />
      <Terms label={t('catalogue.notations')} terms={classified.filter((row) => !row.isHeading)} />
    </>
  );
}

function Terms({ label, terms }: { label: string; terms: Term[] }): ReactNode {
  const searches = new Map(terms.filter(({ q }) => q).map(({ text, q }) => [text, q]));
  if (searches.size === 0) return null;
  return (
    <Fact label={label}>
      <ul className="flex flex-wrap gap-1.5 text-base">
        {[...searches].map(([text, q]) => (
          <li key={text} className="max-w-full">
            <a
              href={listAddress({ q })}
              rel="nofollow"
              className="block rounded-md bg-wash px-2.5 py-0.5 no-underline hover:underline"
            >
              <TypesetText text={text} />
            </a>
          </li>
        ))}
      </ul>
    </Fact>
  );
}
