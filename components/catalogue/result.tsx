import type { ReactNode } from 'react';
import { excerptOf } from '@/lib/catalogue/excerpt';
import { facetsOf } from '@/lib/publication/catalogue-entry';
import type { Publication } from '@/lib/publication/publication';
import type { Spellings } from '@/lib/record/search-text';
import { titlesOf } from '@/lib/record/titles';
import { languageTag } from '@/lib/record/values/languages';
import { AuthorNames } from '../thesis/author-names';
import { PlainText } from '../thesis/plain-text';
import { ThesisTitle } from '../thesis/thesis-title';
import { TypesetText } from '../thesis/typeset-text';
import { Link } from '../ui/link';
import { AccessBadge } from './access-badge';
import { MarkedText } from './marked-text';
import { useFacetLabel } from './use-facet-label';

export function Result({
  publication: { thesisId, record },
  words,
}: {
  publication: Publication;
  words: Spellings[];
}): ReactNode {
  const labelOf = useFacetLabel();
  const { degree, year, faculty } = facetsOf(record);
  const { subtitle, language } = titlesOf(record).main;
  const excerpt = excerptOf(record, words);
  return (
    <li className="space-y-1.5 py-6">
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1 text-sm text-muted">
        {[...degree.map((level) => labelOf('degree', level)), ...year].join(' · ')}
        <AccessBadge record={record} />
      </div>
      <h3 className="font-serif text-xl leading-snug font-semibold">
        <Link href={`/records/${thesisId}`} className="line-clamp-4 no-underline hover:underline">
          <ThesisTitle record={record} />
        </Link>
      </h3>
      {subtitle && (
        <p
          lang={languageTag(language)}
          className="-mt-1 line-clamp-2 font-serif text-lg leading-snug"
        >
          <TypesetText text={subtitle} isBlock />
        </p>
      )}
      <p className="line-clamp-3 text-base">
        <span className="font-semibold">
          <AuthorNames authors={record.authors} />
        </span>
        {faculty.map((name) => (
          <span key={name} className="text-muted">
            {' · '}
            <PlainText text={name} />
          </span>
        ))}
      </p>
      {excerpt && (
        <p
          lang={languageTag(excerpt.language)}
          className="line-clamp-4 text-base text-muted sm:line-clamp-3"
        >
          <MarkedText text={excerpt.text} words={words} />
        </p>
      )}
    </li>
  );
}
