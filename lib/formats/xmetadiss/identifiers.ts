import type { ThesisRecord } from '../../record/schema';
import { isSwissUrn, SWISS_PLACEHOLDER_URN } from '../../record/values/urn';
import { element, type Content } from '../xml';
import { knowsTerm, type Edition } from './editions';

export function mainIdentifier(record: ThesisRecord, edition: Edition): Content {
  const [main] = persistentIdentifiers(record, edition);
  return element('dc:identifier', { 'xsi:type': main?.scheme }, main?.value);
}

export function furtherIdentifiers(record: ThesisRecord, edition: Edition): Content {
  const [, ...persistent] = persistentIdentifiers(record, edition);
  return [{ type: 'URL', value: record.url }, ...persistent, ...record.identifiers].map(
    ({ type, value }) =>
      element('ddb:identifier', { 'ddb:type': identifierType(type, edition) }, value),
  );
}

/** The first is `dc:identifier`; the others become `ddb:identifier`. Switzerland takes only its own URN. */
function persistentIdentifiers(
  { urn, doi, handle }: ThesisRecord,
  edition: Edition,
): { scheme: string; type: string; value: string }[] {
  const needsPlaceholder = edition < 2.0 && !isSwissUrn(urn);
  return [
    { scheme: 'urn:nbn', type: 'URN', value: needsPlaceholder ? SWISS_PLACEHOLDER_URN : '' },
    { scheme: 'urn:nbn', type: 'URN', value: urn },
    { scheme: 'doi:doi', type: 'DOI', value: doi },
    { scheme: 'hdl:hdl', type: 'handle', value: handle },
  ].filter(({ value }) => value);
}

function identifierType(type: string, edition: Edition): string {
  // ISBN is a reference scheme in every edition, but an identifier type only in the current one.
  const isKnown = type === 'ISBN' ? edition >= 2.5 : type && knowsTerm(edition, type);
  return isKnown ? type : 'other';
}
