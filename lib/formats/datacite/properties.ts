import type { Classification, ThesisRecord } from '../../record/schema';
import { isDate } from '../../record/values/dates';
import { languageTag } from '../../record/values/languages';
import type { Term } from '../../record/values/vocabularies';
import { releaseDate } from '../cataloguing';
import { termAndNumber } from '../headings';
import { element, elements, type Content, type XmlElement } from '../xml';
import { opensLater } from './coar';
import { GND } from './parties';

// The properties that OpenAIRE took over from DataCite as they are.

const TITLE_TYPES: Partial<Record<Term<'titleType'> | '', string>> = {
  subtitle: 'Subtitle',
  translatedSubtitle: 'Subtitle',
  parallel: 'TranslatedTitle',
};

export function titles({ title, translations, otherTitles }: ThesisRecord): XmlElement | undefined {
  const one = (titleType: string, text: string, language: string): Content =>
    element('title', { titleType, 'xml:lang': languageTag(language) }, text);
  return element(
    'titles',
    {},
    [title, ...translations].map(({ text, subtitle, language }, index) => [
      one(index > 0 ? 'TranslatedTitle' : '', text, language),
      one('Subtitle', subtitle, language),
    ]),
    otherTitles.map(({ type, text, language }) =>
      one(TITLE_TYPES[type] ?? 'AlternativeTitle', text, language),
    ),
  );
}

export function subjects({ subjectGroups, classifications, keywords }: ThesisRecord): Content {
  // The groups B, K and S are the national bibliography's own, and no part of DDC.
  const group = (code: string): Content =>
    element('subject', { subjectScheme: /^\d/.test(code) ? 'DDC' : 'DNB-Sachgruppe' }, code);
  return element(
    'subjects',
    {},
    subjectGroups.map(group),
    classifications.map(heading),
    elements('subject', {}, keywords),
  );
}

function heading(classification: Classification): Content {
  const { term, gnd } = termAndNumber(classification);
  const address = gnd && { schemeURI: GND, valueURI: GND + encodeURIComponent(gnd) };
  return element('subject', { subjectScheme: classification.scheme, ...address }, term || gnd);
}

/** A record from elsewhere may only say when the thesis was accepted or written. */
export function issueDate(record: ThesisRecord): string | undefined {
  return [record.dateIssued, record.dateAccepted, record.dateCreated].find(isDate);
}

/** An embargo runs from `Accepted` to `Available`. */
export function dates(record: ThesisRecord): Content {
  const date = (dateType: string, value = ''): Content =>
    isDate(value) && element('date', { dateType }, value);
  const issued = issueDate(record);
  const isEmbargoed = opensLater(record.access);
  return element(
    'dates',
    {},
    date('Issued', issued),
    date('Created', record.dateCreated),
    date('Submitted', record.dateSubmitted),
    date(
      'Accepted',
      isEmbargoed ? [record.dateAccepted, issued ?? ''].find(isDate) : record.dateAccepted,
    ),
    isEmbargoed && date('Available', releaseDate(record.access)),
    record.datesModified.map((modified) => date('Updated', modified)),
  );
}

export function sizes({ extents }: ThesisRecord): Content {
  return element('sizes', {}, elements('size', {}, extents));
}

export function geoLocations({ coverage }: ThesisRecord): Content {
  return element(
    'geoLocations',
    {},
    coverage.map(
      ({ type, value }) =>
        type === 'spatial' && element('geoLocation', {}, element('geoLocationPlace', {}, value)),
    ),
  );
}

export function fundingReferences({ funders }: ThesisRecord): Content {
  return element(
    'fundingReferences',
    {},
    funders.map(
      ({ name, grant }) =>
        name &&
        element(
          'fundingReference',
          {},
          element('funderName', {}, name),
          element('awardNumber', {}, grant),
        ),
    ),
  );
}
