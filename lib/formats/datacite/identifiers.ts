import type { ThesisRecord } from '../../record/schema';
import { isDoi, isHandle, isUrl, readDoi, readHandle } from '../../record/values/identifiers';
import { isPlaceholderUrn, readUrn } from '../../record/values/urn';
import type { Term } from '../../record/values/vocabularies';
import { element, type Attributes, type Content } from '../xml';

export interface Identifier {
  type: string;
  value: string;
}

/** Those that can stand for the thesis, the most lasting first. */
export function mainIdentifiers({ doi, urn, handle, url }: ThesisRecord): Identifier[] {
  return [
    { type: 'DOI', value: isDoi(doi) ? doi : '' },
    { type: 'URN', value: isPlaceholderUrn(urn) ? '' : urn },
    { type: 'Handle', value: handle },
    { type: 'URL', value: url },
  ].filter(({ value }) => value);
}

/** All but the first of those. A pixel that counts readers identifies nothing. */
export function alternateIdentifiers(record: ThesisRecord): Content {
  const further = record.identifiers.filter(({ type }) => type !== 'VG-Wort-Pixel');
  return element(
    'alternateIdentifiers',
    {},
    [...mainIdentifiers(record).slice(1), ...further].map(({ type, value }) =>
      element('alternateIdentifier', { alternateIdentifierType: type || 'other' }, value),
    ),
  );
}

/** Dublin Core's relations in DataCite's terms. A later edition is a new version. */
const RELATION_TYPES: Partial<Record<Term<'relation'> | '', string>> = {
  isVersionOf: 'IsVersionOf',
  hasVersion: 'HasVersion',
  isReplacedBy: 'IsPreviousVersionOf',
  replaces: 'IsNewVersionOf',
  isRequiredBy: 'IsRequiredBy',
  requires: 'Requires',
  isPartOf: 'IsPartOf',
  hasPart: 'HasPart',
  isReferencedBy: 'IsReferencedBy',
  references: 'References',
  isFormatOf: 'IsVariantFormOf',
  hasFormat: 'IsOriginalFormOf',
};

/** What kernel 4 calls a relation that it has no term for. OpenAIRE's older list lacks it. */
export const OTHER_RELATION = 'Other';

export interface RelatedWork {
  relationType: string;
  /** Missing where the work is only named in words. */
  identifier?: Identifier;
  text: string;
}

export function relatedWorks({
  relations,
  relatedIdentifiers,
}: Pick<ThesisRecord, 'relations' | 'relatedIdentifiers'>): RelatedWork[] {
  return [
    ...relations.map(({ type, scheme, value }) => ({
      relationType: RELATION_TYPES[type] ?? OTHER_RELATION,
      identifier: identify(value, scheme),
      text: value,
    })),
    ...relatedIdentifiers.map(({ relation, type, value }) => ({
      relationType: relation || OTHER_RELATION,
      identifier: identify(value, type),
      text: value,
    })),
  ].filter(({ text }) => text);
}

/** An address at a resolver becomes the bare identifier, which is what DataCite links works by. */
function identify(text: string, scheme: string): Identifier | undefined {
  if (scheme === 'ISBN' || scheme === 'ISSN') return { type: scheme, value: text };
  const [doi, urn, handle] = [readDoi(text), readUrn(text), readHandle(text)];
  if (isDoi(doi)) return { type: 'DOI', value: doi };
  if (/^urn:\S+$/i.test(urn)) return { type: 'URN', value: urn };
  // "2019/3" has the shape of a handle, so something must say that it is one.
  if (isHandle(handle) && (scheme === 'handle' || handle !== text))
    return { type: 'Handle', value: handle };
  return isUrl(text) ? { type: 'URL', value: text } : undefined;
}

export function relatedIdentifiers(works: RelatedWork[]): Content {
  return element(
    'relatedIdentifiers',
    {},
    works.map(({ relationType, identifier }) => {
      const attributes: Attributes = { relatedIdentifierType: identifier?.type, relationType };
      return element('relatedIdentifier', attributes, identifier?.value);
    }),
  );
}
