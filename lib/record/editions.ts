import { withFields } from './changes';
import type { ThesisRecord } from './schema';

const OWN_IDENTIFIERS = ['urn', 'doi', 'handle'] as const;
/** These name the old files or their page. */
const NAMING: string[] = ['URL', 'URN', 'DOI', 'handle', 'URL_Frontdoor', 'URL_Publikation'];

/** A corrected record, without what belongs to the published edition alone. */
export function forNextEdition(draft: ThesisRecord, published: ThesisRecord): ThesisRecord {
  return withFields(draft, {
    // One that staff have typed since is meant for the new edition.
    ...Object.fromEntries(
      OWN_IDENTIFIERS.map((kind) => [kind, draft[kind] === published[kind] ? '' : draft[kind]]),
    ),
    identifiers: draft.identifiers.filter(({ type }) => !NAMING.includes(type)),
    relations: draft.relations.filter(({ type }) => type !== 'replaces'),
    relatedIdentifiers: draft.relatedIdentifiers.filter(
      ({ relation }) => relation !== 'IsNewVersionOf',
    ),
    dateIssued: '',
    datesModified: [],
    datesDelivered: [],
  });
}

const DATACITE_RELATIONS = {
  replaces: 'IsNewVersionOf',
  isReplacedBy: 'IsPreviousVersionOf',
} as const;

export function withLinkToEdition(
  record: ThesisRecord,
  type: keyof typeof DATACITE_RELATIONS,
  { address, doi }: { address: string; doi: string },
): ThesisRecord {
  const byDoi = { relation: DATACITE_RELATIONS[type], type: 'DOI' as const, value: doi };
  return withFields(record, {
    relations: [...record.relations, { type, value: address, scheme: 'URI' }],
    relatedIdentifiers: [...record.relatedIdentifiers, ...(doi ? [byDoi] : [])],
  });
}
