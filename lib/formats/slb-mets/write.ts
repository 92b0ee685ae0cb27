import type { ThesisRecord } from '../../record/schema';
import type { Term } from '../../record/values/vocabularies';
import { hasOwnLimit } from '../access-limit';
import type { WritingContext } from '../context';
import { declare } from '../namespaces';
import { splitOffSeries } from '../series';
import { element, requiredElement, type Attributes, type Content, type XmlElement } from '../xml';
import { archiveUrl, archiveUrn, seriesUrl } from './archive';
import { marcCollection } from './marc';
import { localTime } from './nlnz';
import { preservationObject } from './preservation';

const NAMESPACE = 'http://www.nb.admin.ch/standards/slb';

/** The library's four kinds of access. Where none is known, it is safest to give none. */
const ACCESS_RIGHTS: Record<Term<'access'>, string> = {
  open: 'Frei',
  campus: 'Publikumsräume',
  readingRoom: 'Publikumsräume',
  embargo: 'Gesperrt_Embargo',
  unknown: 'Gesperrt',
};

/** The Swiss National Library's METS container for an online monograph. */
export function writeSlbMets(
  record: ThesisRecord,
  { madeAt = new Date(), files = [], sourceRecord = record.url }: WritingContext = {},
): XmlElement {
  const made = localTime(madeAt);
  const { access } = record;
  return requiredElement(
    'slb',
    {
      xmlns: NAMESPACE,
      ...declare('xs', 'xsi', 'xlink', 'marc', 'nlnz'),
      // Unused, but the library begins every container so.
      'xmlns:nb': 'http://www.nb.admin.ch/function',
      'xmlns:a': 'http://www.loc.gov/mods/v3',
      'xsi:schemaLocation': `${NAMESPACE} ${NAMESPACE}/slb.xsd`,
    },
    requiredElement('metsHdr', {
      ID: 'Rec1',
      CREATEDATE: made,
      LASTMODDATE: made,
      RECORDSTATUS: 'completed',
    }),
    element(
      'dmdSec',
      { ID: 'dmd001' },
      wrapped('MARCXML', marcCollection(record, made.slice(0, 10))),
    ),
    element(
      'amdSec',
      {},
      element(
        'techMD',
        { ID: 'tmd001' },
        wrapped('nlnz_presmet', preservationObject(record, files, made)),
      ),
      // The library points to a document for each kind of access and medium, but publishes only their names.
      reference(
        'rightsMD',
        'rmd001',
        'access',
        ACCESS_RIGHTS[hasOwnLimit(access) ? 'unknown' : access.kind || 'unknown'],
      ),
      // The thesis's page states the terms on which it was deposited.
      reference('rightsMD', 'rmd002', 'archiving', record.url),
      reference('sourceMD', 'smd001', 'originalMetadata', sourceRecord),
      reference('sourceMD', 'smd002', 'originalMedium', 'Online'),
    ),
    element('structMap', {}, hierarchy(record)),
  );
}

/** The monograph, within its series if it has one. */
function hierarchy(record: ThesisRecord): Content {
  const level = (kind: string, link: Attributes, part?: Content): Content =>
    element(
      'div',
      {},
      requiredElement('mptr', { LOCTYPE: 'URL', OTHERLOCTYPE: kind, ...link }),
      part,
    );
  const monograph = level('monografie', { 'xlink:href': archiveUrl(archiveUrn(record)) });
  const url = seriesUrl(record);
  const title = splitOffSeries(record.relations).series[0]?.title;
  return url || title
    ? level('reihe', { 'xlink:href': url, 'xlink:title': title }, monograph)
    : monograph;
}

function wrapped(type: string, content: Content): Content {
  return element('mdWrap', { MDTYPE: 'OTHER', OTHERMDTYPE: type }, element('xmlData', {}, content));
}

/** METS allows one reference to a section. */
function reference(section: string, id: string, label: string, target: string): Content {
  return element(
    section,
    { ID: id },
    target &&
      requiredElement('mdRef', {
        MDTYPE: 'OTHER',
        LOCTYPE: label === 'originalMetadata' ? 'OTHER' : 'URN',
        LABEL: label,
        'xlink:href': target,
      }),
  );
}
