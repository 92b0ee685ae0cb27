import { vocabularies } from '../../record/values/vocabularies';
import { declare, namespaces } from '../namespaces';
import {
  requiredElement,
  toDocument,
  type Attributes,
  type Content,
  type XmlElement,
} from '../xml';

// The ÖNB publishes no schema, and DCMI's knows neither its elements nor its encoding schemes. This
// one states the ÖNB's table. A schema document has one namespace, so there are three.

/** The root's children in order. `?`, `*` and `+` say how often, and `|` joins those that may mix. */
const CHILDREN = `dc:title dcterms:alternative* dc:creator* dc:subject+ dc:description*
  dcterms:tableOfContents? dcterms:abstract* dcterms:nameOfPublisher? dcterms:placeOfPublisher?
  dc:contributor* dcterms:issued dcterms:created? dcterms:available? dcterms:modified*
  dcterms:dateAccepted? dcterms:dateSubmitted? dc:type* dc:identifier+ dc:source* dc:language+
  dc:relation|dcterms:isPartOf|dcterms:references* dc:coverage|dcterms:spatial|dcterms:temporal*
  dcterms:provenance? dcterms:onb-owner`.split(/\s+/);

/** Each encoding scheme, with the pattern of its values if it has one. */
const SCHEMES: Record<string, string> = {
  DDC: String.raw`\d\d0`,
  LCC: '',
  LCSH: '',
  MESH: '',
  UDC: '',
  W3CDTF: String.raw`\d{4}(-\d\d(-\d\d)?)?`,
  DCMIType: vocabularies.contentType.join('|'),
  'ONB-FORM': 'Monographie|Diplomarbeit|Dissertation|Aufsatz|Serie|Zeitschrift|Zeitung|Gesetz',
  URI: String.raw`[a-zA-Z][a-zA-Z0-9+.\-]*:\S+`,
  ISBN: '',
  ISSN: '',
  'OBV-AC': String.raw`AC\d{8}`,
  'ONB-SIG': '',
  'ISO639-2': '[a-z]{3}',
  ISO3166: '',
  'ONB-OWNER': 'NEU|ALT|HAN|PAP|MUS|VLA|KAR|FLU|LIT|POR|ESP',
};

/** The other elements take any text, and any scheme as their `xsi:type`. */
const TYPES: Partial<Record<string, string>> = {
  'dcterms:issued': 'dcterms:W3CDTF',
  'dcterms:temporal': 'dcterms:W3CDTF',
  'dc:language': 'dcterms:ISO639-2',
  'dc:relation': 'dcterms:URI',
  'dcterms:references': 'dcterms:URI',
  'dcterms:onb-owner': 'dcterms:ONB-OWNER',
};

const FILES = { dc: 'onb_qdc-dc.xsd', dcterms: 'onb_qdc-dcterms.xsd' };

/** The schema's documents by file name. They refer to each other, and to nothing else. */
export function onbSchemas(namespace: string): Map<string, string> {
  return new Map([
    ['onb_qdc.xsd', schema(namespace, ['dc', 'dcterms'], root())],
    [FILES.dc, schema(namespaces.dc, ['dcterms'], declarations('dc'))],
    [FILES.dcterms, schema(namespaces.dcterms, [], [declarations('dcterms'), types()])],
  ]);
}

function xs(name: string, attributes: Attributes, ...content: Content[]): XmlElement {
  return requiredElement(`xs:${name}`, attributes, ...content);
}

function schema(
  targetNamespace: string,
  imports: (keyof typeof FILES)[],
  content: Content,
): string {
  return toDocument(
    xs(
      'schema',
      { ...declare('xs', 'dc', 'dcterms'), targetNamespace },
      xs(
        'annotation',
        {},
        xs(
          'documentation',
          {},
          'Written for Imprimatur after the ÖNB’s table of Qualified Dublin Core of 2007. Not a schema of the ÖNB or of DCMI.',
        ),
      ),
      imports.map((prefix) =>
        xs('import', { namespace: namespaces[prefix], schemaLocation: FILES[prefix] }),
      ),
      content,
    ),
  );
}

const namesIn = (child: string): string[] => child.replace(/[?*+]$/, '').split('|');

function root(): Content {
  const children = CHILDREN.map((child) =>
    xs(
      'choice',
      { minOccurs: /[?*]$/.test(child) && '0', maxOccurs: /[*+]$/.test(child) && 'unbounded' },
      namesIn(child).map((ref) => xs('element', { ref })),
    ),
  );
  return xs('element', { name: 'metadata' }, xs('complexType', {}, xs('sequence', {}, children)));
}

function declarations(prefix: string): Content {
  return CHILDREN.flatMap(namesIn)
    .filter((name) => name.startsWith(`${prefix}:`))
    .map((name) =>
      xs('element', { name: name.slice(prefix.length + 1), type: TYPES[name] ?? 'dcterms:Text' }),
    );
}

function types(): Content {
  const type = (name: string, derivation: Content): Content =>
    xs('complexType', { name }, xs('simpleContent', {}, derivation));
  // A wildcard for `xml:lang`, whose declaration would have to be fetched from the W3C.
  const language = xs('anyAttribute', {
    namespace: 'http://www.w3.org/XML/1998/namespace',
    processContents: 'skip',
  });
  return [
    type('Text', xs('extension', { base: 'xs:token' }, language)),
    Object.entries(SCHEMES).map(([name, value]) =>
      type(name, xs('restriction', { base: 'dcterms:Text' }, value && xs('pattern', { value }))),
    ),
  ];
}
