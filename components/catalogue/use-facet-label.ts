import { useLocale, useMessages } from 'next-intl';
import type { Facet } from '@/lib/catalogue/selection';
import { ofSubjectGroup, subjectGroupCodes } from '@/lib/record/values/code-lists';
import { languageName } from '@/lib/record/values/languages';

/** A facet's value in words. One that we do not know, as an address may bring it, stands for itself. */
export function useFacetLabel(): (facet: Facet, value: string) => string {
  const locale = useLocale();
  const { vocabularies, subjectGroups, catalogue } = useMessages();
  const degrees = new Map(Object.entries(vocabularies.level));
  const access = new Map(Object.entries({ ...vocabularies.access, embargo: catalogue.embargoed }));
  return (facet, value) => {
    if (facet === 'degree') return degrees.get(value) ?? value;
    if (facet === 'access') return access.get(value) ?? value;
    if (facet === 'language') return languageName(value, locale);
    const isGroup = facet === 'subject' && subjectGroupCodes.includes(value);
    return isGroup ? ofSubjectGroup(subjectGroups, value) : value;
  };
}
