import type { ThesisRecord } from '../../../record/schema';
import { cleanLine } from '../../../record/values/text';
import { licenceUrl, vocabularies, type Term } from '../../../record/values/vocabularies';
import { asLimit } from '../../access-limit';
import { CAMPUS, READING_ROOM, withVersion } from '../rights';
import type { FileEdition } from './names';
import { termKey, type Sourced } from './settle';
import {
  all,
  attribute,
  ddbAttribute,
  first,
  restated,
  take,
  textOf,
  type Element,
  type Source,
} from './tree';

export function rights(root: Element, edition: FileEdition): Sourced<ThesisRecord> {
  const archive = first(root, 'ddb:rights');
  const entries = all(root, 'ddb:licence');
  const statements = all(root, 'dc:rights', 'dcterms:license');
  const named = [...entries, ...statements].find((one) => licenceIn(one));
  const licence = named && licenceIn(named);
  const openness = { free: 'OA', domain: 'nOA', blocked: 'nOA' }[kindOf(archive)];

  // These only repeat what `licence` and `access` say.
  const repeats = (one: Element): boolean =>
    (one.name === 'ddb:licence' && textOf(one) === openness) ||
    (licence !== undefined &&
      (licenceIn(one) === licence || termKey(one.text) === termKey(licence)));
  for (const one of [...entries, ...statements].filter(repeats)) {
    take(one);
    take(attribute(one, 'ddb:licenceType'));
  }
  return {
    access: archive && access(archive, edition),
    licence: licence && restated(named, licence),
    rightsStatements: statements.filter((one) => !repeats(one)),
    otherLicences: entries
      .filter((one) => !repeats(one))
      .map((value) => ({ type: attribute(value, 'ddb:licenceType'), value })),
    serverAccess: all(root, 'dcterms:accessRights').map((value) => ({
      kind: serverKind(value),
      value,
    })),
  };
}

/** A kind that the schema lacks here, such as `blocked`, is not dropped: in doubt, it is closed. */
function serverKind(statement: Element): Source | undefined {
  const stated = ddbAttribute(statement, 'kind');
  const isKnown = ['', ...vocabularies.serverAccess].includes(kindOf(statement));
  return isKnown ? stated : restated(stated, 'domain');
}

const plainUrl = (url: string): string =>
  url.trim().replace(/^https?:\/\/(www\.)?|\/((deed|legalcode)[.\w-]*)?$/g, '');

const LICENCES_BY_URL = new Map(
  vocabularies.licence.map((licence) => [plainUrl(licenceUrl(licence)), licence]),
);
const LICENCES_BY_NAME = new Map(
  vocabularies.licence
    .filter((licence) => licence !== 'reserved')
    .map((licence) => [termKey(withVersion(licence)), licence]),
);

/** Only the very version counts: CC BY 3.0 is another licence, and stays a statement. */
function licenceIn({ text }: Element): Term<'licence'> | undefined {
  return LICENCES_BY_URL.get(plainUrl(text)) ?? LICENCES_BY_NAME.get(termKey(text));
}

function kindOf(archive: Element | undefined): string {
  return textOf(ddbAttribute(archive, 'kind')).toLowerCase();
}

/** An embargo is German text: the wording of the standards, and ours for what follows it. */
const EMBARGO =
  /^(?:gesperrt|sperrfrist) bis(?: zum)?:? (?<until>\d[\d./-]*\d|\d\d?\.? \p{L}+ \d{4})(?:,? danach:? (?:[„"“]?(?<status>free|frei|domain)[“"”]?|(?<room>nur im Lesesaal zugänglich)))?(?:[.,;] ?| |$)/iu;
const ANY_DAY = /\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}/;

function access(archive: Element, edition: FileEdition): Sourced<ThesisRecord['access']> {
  const stated = ddbAttribute(archive, 'kind');
  const kind = kindOf(archive);
  const text = cleanLine(archive.text);
  const embargo = kind === 'free' || kind === 'unknown' ? null : EMBARGO.exec(text);
  if (embargo || kind === 'blocked') {
    const { until = ANY_DAY.exec(text)?.[0] ?? '', room, status } = embargo?.groups ?? {};
    // The Swiss edition names no later status: its embargo simply ends.
    const later = status ?? /\b(free|domain)\b/.exec(kind === 'blocked' ? text : 'free')?.[0];
    return {
      kind: restated(stated, 'embargo'),
      until: restated(archive, until.replace(/^(\d\d)\.(\d\d)\.(\d{4})$/, '$3-$2-$1')),
      afterwards: room || later === 'domain' ? 'readingRoom' : later ? 'open' : '',
      note: restated(archive, text.slice(embargo?.[0].length)),
    };
  }
  if (kind !== 'domain')
    return { kind: kind === 'free' ? restated(stated, 'open') : stated, note: archive };
  const [opening = '', place] = new RegExp(`^(${READING_ROOM}|${CAMPUS})(\\. |$)`).exec(text) ?? [];
  const note = edition < 2 && !place ? asLimit(text) : text.slice(opening.length);
  return {
    kind: restated(stated, place === CAMPUS ? 'campus' : 'readingRoom'),
    note: restated(archive, note),
  };
}
