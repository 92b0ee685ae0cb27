import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyRecord, recordWithoutErrors } from '../../test/arbitrary-record';
import { fullRecord } from '../../test/full-record';
import { AWKWARD_TEXT, deliveredRecord } from '../../test/records';
import { schemaErrors, SCHEMAS } from '../../test/reference';
import { subjectGroupCodes } from '../record/values/code-lists';
import { languageCodes } from '../record/values/languages';
import { vocabularies } from '../record/values/vocabularies';
import { formats, writeRecord } from './formats';

const OFFERED = [
  { subjectGroups: subjectGroupCodes.slice(-20) },
  ...vocabularies.level.map((level) => ({ levels: [level] })),
  ...vocabularies.role.map((role) => ({ contributors: [{ role, given: 'E', family: 'M' }] })),
  ...vocabularies.licence.map((licence) => ({ licence })),
  ...vocabularies.access.map((kind) => ({
    access: { kind, until: '2030-01-01', afterwards: 'open' },
  })),
  ...languageCodes.map((language) => ({ languages: [language], abstracts: [{ text: 'A' }] })),
  {
    authors: [{ family: AWKWARD_TEXT, orcid: '0000-0002-1825-0097' }],
    dateAccepted: '2025',
    dateSubmitted: '2024-12',
  },
];

const asItIs = (xml) => xml;
const part = (name, xml) => new RegExp(`<${name}[ >].*</${name}>`, 's').exec(xml)[0];

/** DCMI's schema knows neither the ÖNB's own elements nor its own encoding schemes. */
const withoutOnbTerms = (xml) =>
  xml
    .replace(/dcterms:(nameOfPublisher|placeOfPublisher|onb-owner)>/g, 'dc:publisher>')
    .replace(/ xsi:type="dcterms:(ONB-FORM|ISBN|ISSN|OBV-AC|ONB-SIG)"/g, '');

/** slb.xsd is not to be had. METS 1.3 would want a schema for the NLNZ part, which is checked apart. */
const asMets = (xml) =>
  xml
    .replace(
      '<slb xmlns="http://www.nb.admin.ch/standards/slb"',
      '<mets xmlns="http://www.loc.gov/METS/"',
    )
    .replace('</slb>', '</mets>')
    .replace(/<nlnz:Object>.*<\/nlnz:Object>/s, '<marc:collection/>');

/** New Zealand's original has no namespace, one more element and other kinds of process. */
const asNlnz = (xml) =>
  part('nlnz:Object', xml)
    .replace(/(<\/?)nlnz:/g, '$1')
    .replace('</ReferenceNumber>', '$&<GroupIdentifier>1</GroupIdentifier>')
    .replace(/<Type>.*<\/Type>/g, '');

const ONB_ROOT = {
  namespace: 'http://example.org/myapp/',
  name: 'metadata',
  type: 'elementOrRefinementContainer',
};

const CHECKS = [
  ...Object.entries(SCHEMAS).map(([format, schema]) => [format, schema, asItIs]),
  ['onb-qdc', ['dc-qualified-2006/dcterms.xsd'], withoutOnbTerms, ONB_ROOT],
  ['oai_dc', 'oai-pmh/oai_dc.xsd', asItIs],
  ['marcxml', 'marcxml/MARC21slim.xsd', asItIs],
  ['datacite', 'datacite-4/metadata.xsd', asItIs],
  ['oai_openaire', 'openaire-4.0/openaire.xsd', asItIs],
  ['slb-mets', ['mets-1.3/mets.xsd', 'marcxml/MARC21slim.xsd'], asMets],
  ['slb-mets', 'nlnz/nlnz_presmet.xsd', asNlnz],
];

describe.each(CHECKS)('%s against %s', (format, schema, adapt, root) => {
  const { profile } = formats[format];
  const write = (record) => adapt(writeRecord(record, format));
  const errorsIn = (records) => schemaErrors(schema, records.map(write), root).filter(Boolean);

  test('is valid with every value that the form offers', () => {
    expect(errorsIn(OFFERED.map((sketch) => deliveredRecord(sketch, profile)))).toEqual([]);
  });

  test('is valid with every field filled in', () => {
    expect(errorsIn([fullRecord])).toEqual([]);
  });

  // The XMetaDiss schemas test the profiles as much as the writer. NLNZ wants sizes, which none demands.
  if (!format.startsWith('xmetadiss') && adapt !== asNlnz) {
    test('is valid for generated records', () => {
      const records = profile ? recordWithoutErrors(profile) : anyRecord;
      expect(errorsIn(fc.sample(records, { seed: 1, numRuns: 40 }))).toEqual([]);
    });
  }

  test('is really being validated', () => {
    const xml = write(fullRecord).replace(
      /<(dc:identifier|(datacite:)?titles|marc:leader|Size)/,
      '<nonsense/>$&',
    );
    expect(schemaErrors(schema, [xml], root)[0]).toContain('nonsense');
  });
});

test('images are valid NLNZ, whether measured or not', () => {
  const rows = ['a.png', 'b.jpg', 'c.tif', 'd.svg'].map((name) => ({
    ...fullRecord.files[0],
    name,
  }));
  const image = {
    width: '3',
    height: '2',
    bitsPerSample: '8,8',
    colourSpace: '1',
    compression: '8',
  };
  const files = [{ deliveryName: 'a.png', name: 'Ä.png', mediaType: 'image/png', image }];
  const xml = asNlnz(writeRecord({ ...fullRecord, files: rows }, 'slb-mets', { files }));
  expect(xml.match(/<Image>/g)).toHaveLength(3);
  expect(schemaErrors('nlnz/nlnz_presmet.xsd', [xml])).toEqual(['']);
});
