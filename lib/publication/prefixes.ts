import { formats, nationalFormats, type FormatName } from '../formats/formats';
import type { Country } from '../record/institution';

/** The format behind each `metadataPrefix`. */
export const prefixes = {
  oai_dc: 'oai_dc',
  xMetaDiss: 'xmetadiss',
  xMetaDissPlus: 'xmetadissplus',
  onb_qdc: 'onb-qdc',
  marcxml: 'marcxml',
  epicur: 'epicur',
  oai_openaire: 'oai_openaire',
  datacite: 'datacite',
} as const satisfies Record<string, FormatName>;

export type Prefix = keyof typeof prefixes;

export const prefixNames = Object.keys(prefixes) as Prefix[];

export function isNational(prefix: Prefix): boolean {
  return formats[prefixes[prefix]].profile !== undefined;
}

/** What a country's national library harvests. */
export function nationalPrefix(country: Country): Prefix {
  return prefixNames.find((prefix) => prefixes[prefix] === nationalFormats[country]) as Prefix;
}
