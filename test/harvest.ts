import { visitor } from '../lib/access/actor';
import { answerOai } from '../lib/delivery/oai/answer';
import { parseXml } from './xml';

/** One OAI-PMH response, taken apart. */
export async function ask(query, { actor = visitor, pageSize } = {}) {
  const text = String(await answerOai(actor, new URLSearchParams(query), pageSize));
  const xml = parseXml(text);
  const headers = xml
    .named('header')
    .map(({ attributes, children: [identifier, datestamp, ...sets] }) => ({
      id: Number(identifier.text.split(':').at(-1)),
      datestamp: datestamp.text,
      isDeleted: attributes.status === 'deleted',
      sets: sets.map((set) => set.text),
    }));
  const [token] = xml.named('resumptionToken');
  return {
    text,
    xml,
    headers,
    token,
    error: xml.named('error')[0]?.attributes.code,
    responseDate: xml.texts('responseDate')[0],
  };
}

/** All pages of a list. `betweenPages` runs after each but the last. */
export async function harvest(query, { betweenPages, ...options } = {}) {
  const { verb = 'ListRecords' } = query;
  const pages = [await ask({ verb, metadataPrefix: 'oai_dc', ...query }, options)];
  while (pages.at(-1).token?.text) {
    await betweenPages?.();
    pages.push(await ask({ verb, resumptionToken: pages.at(-1).token.text }, options));
  }
  const headers = pages.flatMap((page) => page.headers);
  return { pages, headers, ids: headers.map(({ id }) => id), responseDate: pages[0].responseDate };
}

export const identifierOf = ({ id }) => `oai:theses.example.org:${id}`;

/** Each with the error that it must give. `IDENTIFIER` stands for one that exists. */
export const BAD_REQUESTS = {
  '': 'badVerb',
  'verb=junk': 'badVerb',
  'verb=constructor': 'badVerb',
  'verb=Identify&verb=Identify': 'badVerb',
  'verb=Identify&set=ddc': 'badArgument',
  'verb=ListRecords': 'badArgument',
  'verb=ListRecords&metadataPrefix=': 'badArgument',
  'verb=ListRecords&metadataPrefix=oai_dc&metadataPrefix=oai_dc': 'badArgument',
  'verb=ListRecords&metadataPrefix=oai_dc&from=junk': 'badArgument',
  'verb=ListRecords&metadataPrefix=oai_dc&from=2025-02-30': 'badArgument',
  'verb=ListRecords&metadataPrefix=oai_dc&from=2025-01-01&until=2030-01-01T00:00:00Z':
    'badArgument',
  'verb=ListRecords&metadataPrefix=oai_dc&from=2025-01-02&until=2025-01-01': 'badArgument',
  'verb=ListIdentifiers&resumptionToken=junk&until=2000-02-05': 'badArgument',
  'verb=GetRecord&identifier=IDENTIFIER': 'badArgument',
  'verb=ListRecords&resumptionToken=junk': 'badResumptionToken',
  'verb=ListSets&resumptionToken=junk': 'badResumptionToken',
  'verb=GetRecord&metadataPrefix=oai_dc&identifier=invalid"id': 'idDoesNotExist',
  'verb=GetRecord&metadataPrefix=oai_dc&identifier=%00%25': 'idDoesNotExist',
  'verb=ListMetadataFormats&identifier=IDENTIFIER99999999999': 'idDoesNotExist',
  'verb=ListRecords&metadataPrefix=no such<': 'cannotDisseminateFormat',
  'verb=GetRecord&metadataPrefix=mods&identifier=IDENTIFIER': 'cannotDisseminateFormat',
  'verb=ListRecords&metadataPrefix=oai_dc&until=2000-01-01': 'noRecordsMatch',
  'verb=ListRecords&metadataPrefix=oai_dc&from=0001-01-01&until=0001-01-01': 'noRecordsMatch',
  'verb=ListRecords&metadataPrefix=oai_dc&set=no such%00': 'noRecordsMatch',
};
