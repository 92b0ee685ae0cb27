import { resolverUrls } from '../formats/cataloguing';
import { RELATIONS } from '../record/related-works';
import type { ThesisRecord } from '../record/schema';
import { isDoi, isHandle } from '../record/values/identifiers';
import { isUrn } from '../record/values/urn';

export interface RelatedWork {
  text: string;
  /** Where it resolves, or else the text again. */
  address: string;
}

export const workKinds = ['papers', 'data', 'others'] as const;

/** The papers of a cumulative thesis, its research data, and whatever else it names by an identifier. */
export function relatedWorksOf(
  record: ThesisRecord,
): Record<(typeof workKinds)[number], RelatedWork[]> {
  const related = (isWanted: (relation: string) => boolean): string[] =>
    record.relatedIdentifiers.flatMap(({ relation, value }) => (isWanted(relation) ? value : []));
  const works = (texts: string[]): RelatedWork[] => {
    const all = texts.filter(Boolean).map((text) => ({ text, address: addressOf(text, record) }));
    // A record from elsewhere may name a paper in both ways.
    return [...new Map(all.map((work) => [work.address.toLowerCase(), work])).values()];
  };
  return {
    papers: works([
      ...related((relation) => relation === RELATIONS.papers),
      ...record.relations.flatMap(({ type, value }) => (type === 'hasPart' ? value : [])),
    ]),
    data: works(related((relation) => relation === RELATIONS.data)),
    others: works(
      related(
        (relation) => ![RELATIONS.papers, RELATIONS.data].some((known) => known === relation),
      ),
    ),
  };
}

function addressOf(text: string, record: ThesisRecord): string {
  const { doi, urn, handle } = resolverUrls({ ...record, doi: text, urn: text, handle: text });
  if (isDoi(text)) return doi;
  if (isUrn(text)) return urn;
  return isHandle(text) ? handle : text;
}
