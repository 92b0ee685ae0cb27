import { Fragment, type ReactNode } from 'react';
import type { ThesisRecord } from '@/lib/record/schema';
import { titlesOf } from '@/lib/record/titles';
import { languageTag } from '@/lib/record/values/languages';
import { TypesetText } from '../thesis/typeset-text';
import { PersonName } from './person-name';

/** What stands under the title. */
export function Byline({ record }: { record: ThesisRecord }): ReactNode {
  const { subtitle, language } = titlesOf(record).main;
  return (
    <>
      {subtitle && (
        <span lang={languageTag(language)} className="mb-4 block font-serif text-xl sm:text-2xl">
          <TypesetText text={subtitle} isBlock />
        </span>
      )}
      <span className="font-semibold text-ink">
        {record.authors.map((author, index) => (
          <Fragment key={index}>
            {index > 0 && ', '}
            <PersonName person={author} />
          </Fragment>
        ))}
      </span>
    </>
  );
}
