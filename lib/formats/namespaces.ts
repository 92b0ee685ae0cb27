export const namespaces = {
  xs: 'http://www.w3.org/2001/XMLSchema',
  xsi: 'http://www.w3.org/2001/XMLSchema-instance',
  dc: 'http://purl.org/dc/elements/1.1/',
  dcterms: 'http://purl.org/dc/terms/',
  thesis: 'http://www.ndltd.org/standards/metadata/etdms/1.0/',
  pc: 'http://www.d-nb.de/standards/pc/',
  cc: 'http://www.d-nb.de/standards/cc/',
  ddb: 'http://www.d-nb.de/standards/ddb/',
  urn: 'http://www.d-nb.de/standards/urn/',
  doi: 'http://www.d-nb.de/standards/doi/',
  hdl: 'http://www.d-nb.de/standards/hdl/',
  dini: 'http://www.d-nb.de/standards/xmetadissplus/type/',
  oai_dc: 'http://www.openarchives.org/OAI/2.0/oai_dc/',
  datacite: 'http://datacite.org/schema/kernel-4',
  oaire: 'http://namespace.openaire.eu/schema/oaire/',
  marc: 'http://www.loc.gov/MARC21/slim',
  nlnz: 'http://www.natlib.govt.nz/presmet',
  // METS 1.3 predates the usual namespace.
  xlink: 'http://www.w3.org/TR/xlink',
} as const;

export function declare(...prefixes: (keyof typeof namespaces)[]): Record<string, string> {
  return Object.fromEntries(prefixes.map((prefix) => [`xmlns:${prefix}`, namespaces[prefix]]));
}
