import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { listAddress } from '@/lib/catalogue/selection';
import type { Person } from '@/lib/record/schema';
import { isOrcid } from '@/lib/record/values/identifiers';
import { displayName } from '@/lib/record/values/names';
import { PlainText } from '../thesis/plain-text';

/** It leads to the other theses with this name, and to the person's ORCID record. */
export function PersonName({ person }: { person: Person }): ReactNode {
  const t = useTranslations('catalogue');
  const name = displayName(person);
  return (
    <>
      {name && (
        <a href={listAddress({ q: name })} rel="nofollow">
          <PlainText text={name} />
        </a>
      )}
      {isOrcid(person.orcid) && (
        <a
          href={`https://orcid.org/${person.orcid}`}
          aria-label={t('orcidOf', { name })}
          title={person.orcid}
          className="ml-1 inline-block rounded-full border border-good px-2 align-middle text-xs leading-5 font-semibold text-good no-underline hover:bg-good/10"
        >
          ORCID
        </a>
      )}
    </>
  );
}
