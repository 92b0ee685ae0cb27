import { checkRecord } from '../profiles/check-record';
import type { Finding, Rule } from '../profiles/finding';
import { fileCountIsStated } from '../profiles/rules/files';
import { handleFitsOldPattern, urnCanBeRegistered } from '../profiles/rules/identifiers';
import { publishersHaveAddresses } from '../profiles/rules/organisations';
import type { Country } from '../record/institution';
import type { ThesisRecord } from '../record/schema';
import { withTenSubjects } from '../record/subjects';
import { tidy } from '../record/tidy';
import type { WritingContext } from './context';
import { canBeCited, isFitForDoi } from './datacite/rules';
import { writeDataCite } from './datacite/write';
import { writeEpicur } from './epicur/write';
import { writeMarcXml } from './marcxml/write';
import { writeOaiDc } from './oai-dc/write';
import { writeOnbQdc } from './onb-qdc/write';
import { writeOpenAire } from './openaire/write';
import { writeSlbMets } from './slb-mets/write';
import { writeXMetaDiss } from './xmetadiss/write';
import { toDocument, type XmlElement } from './xml';

interface Format {
  /** The standard's own name, the same in every language. */
  title: string;
  /** A record without errors under this profile is valid in this format. Without one, any is. */
  profile?: Country;
  /** What this format needs beyond that profile. */
  rules?: Rule[];
  /** The record with those rows blanked that the writer leaves out for their number. */
  capped?: (record: ThesisRecord) => ThesisRecord;
  /** Takes a tidy record. */
  write: (record: ThesisRecord, context?: WritingContext) => XmlElement;
}

const table = {
  xmetadiss: {
    title: 'XMetaDiss 1.3',
    profile: 'ch',
    capped: withTenSubjects,
    write: (record) => writeXMetaDiss(withTenSubjects(record), 1.3),
  },
  xmetadissplus: {
    title: 'XMetaDissPlus 2.5',
    profile: 'de',
    write: (record) => writeXMetaDiss(record, 2.5),
  },
  'xmetadissplus-2.0': {
    title: 'XMetaDissPlus 2.0',
    profile: 'de',
    rules: [handleFitsOldPattern, publishersHaveAddresses, fileCountIsStated],
    write: (record) => writeXMetaDiss(record, 2.0),
  },
  'onb-qdc': { title: 'ÖNB Qualified Dublin Core', profile: 'at', write: writeOnbQdc },
  oai_dc: { title: 'OAI Dublin Core', write: writeOaiDc },
  marcxml: { title: 'MARCXML', write: writeMarcXml },
  'slb-mets': { title: 'SLB METS 2.6', profile: 'ch', write: writeSlbMets },
  epicur: { title: 'xepicur', rules: [urnCanBeRegistered], write: writeEpicur },
  datacite: { title: 'DataCite 4', rules: [canBeCited, isFitForDoi], write: writeDataCite },
  oai_openaire: { title: 'OpenAIRE 4.0', rules: [canBeCited], write: writeOpenAire },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof table;

export const formats: Record<FormatName, Format> = table;

export const formatNames = Object.keys(formats) as FormatName[];

/** Those that describe a thesis. The other only registers its URN. */
export const descriptiveFormats: FormatName[] = formatNames.filter((name) => name !== 'epicur');

/** What each country's national library receives. */
export const nationalFormats: Record<Country, FormatName> = {
  ch: 'xmetadiss',
  de: 'xmetadissplus',
  at: 'onb-qdc',
};

export function toFormatName(name: unknown): FormatName | undefined {
  return formatNames.find((known) => known === name);
}

/** What the library that takes this format would object to. Without errors, the XML is valid. */
export function checkForFormat(record: ThesisRecord, format: FormatName): Finding[] {
  const { profile, rules = [] } = formats[format];
  return [
    ...(profile ? checkRecord(record, profile) : []),
    ...rules.flatMap((rule) => [...rule(record)]),
  ];
}

export function writeRecord(
  record: ThesisRecord,
  format: FormatName,
  context?: WritingContext,
): string {
  return toDocument(formats[format].write(tidy(record), context));
}
