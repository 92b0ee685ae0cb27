import type { Passage, ThesisRecord } from '../../record/schema';
import { isDate } from '../../record/values/dates';
import { isUrl } from '../../record/values/identifiers';
import { relationsWithDois } from '../cataloguing';
import { element, type Content } from '../xml';
import { knowsTerm, listedLanguage, type Edition } from './editions';

export function titles(
  { title: main, translations, otherTitles }: ThesisRecord,
  edition: Edition,
): Content {
  const write =
    (name: string, xsiType: string) =>
    (text: string, language: string, type?: string): Content =>
      element(
        name,
        { 'xsi:type': xsiType, lang: listedLanguage(edition, language), 'ddb:type': type },
        text,
      );
  const title = write('dc:title', 'ddb:titleISO639-2');
  const subtitle = write('dcterms:alternative', 'ddb:talternativeISO639-2');
  return [
    title(main.text, main.language),
    translations.map(({ text, language }) => title(text, language, 'translated')),
    otherTitles.map(({ type, text, language }) => {
      if (type === 'subtitle' || type === 'translatedSubtitle') return undefined;
      return title(text, language, type === 'parallel' ? undefined : type || 'other');
    }),
    subtitle(main.subtitle, main.language),
    translations.map((translation) =>
      subtitle(translation.subtitle, translation.language, 'translated'),
    ),
    otherTitles.map(({ type, text, language }) => [
      type === 'subtitle' && subtitle(text, language),
      type === 'translatedSubtitle' && subtitle(text, language, 'translated'),
    ]),
  ];
}

export function passages(name: string, texts: Passage[], edition: Edition): Content {
  return texts.map(({ text, language }) =>
    element(
      name,
      {
        'xsi:type': 'ddb:contentISO639-2',
        lang: listedLanguage(edition, language),
        'ddb:type': isUrl(text) && 'dcterms:URI',
      },
      text,
    ),
  );
}

export function sources(record: ThesisRecord, edition: Edition): Content {
  return record.sources.map((source) => reference('dc:source', source, edition));
}

export function relations(record: ThesisRecord, edition: Edition): Content {
  return (edition >= 2.5 ? record.relations : relationsWithDois(record)).map((relation) =>
    reference(dublinCore(relation.type || 'relation'), relation, edition),
  );
}

function reference(
  name: string,
  { scheme, value }: ThesisRecord['sources'][number],
  edition: Edition,
): Content {
  const known = scheme && knowsTerm(edition, scheme) ? scheme : 'noScheme';
  return element(name, { 'xsi:type': known === 'URI' ? 'dcterms:URI' : `ddb:${known}` }, value);
}

export function coverage(
  { type, value, scheme }: ThesisRecord['coverage'][number],
  edition: Edition,
): Content {
  // The texts of the older editions give a time no other scheme than these two.
  const attributes =
    type === 'temporal' && (!scheme || edition < 2.5)
      ? { 'xsi:type': isDate(value) ? 'dcterms:W3CDTF' : 'dcterms:Period' }
      : { 'xsi:type': 'ddb:encoding', 'ddb:Scheme': scheme || 'noScheme' };
  return element(dublinCore(type || 'coverage'), attributes, value);
}

/** The general element is Dublin Core's; its refinements are DCMI terms. */
export function dublinCore(name: string): string {
  return name === 'relation' || name === 'coverage' ? `dc:${name}` : `dcterms:${name}`;
}
