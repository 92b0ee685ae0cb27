import type { ThesisRecord } from '../../record/schema';
import { subjectGroupsOf } from '../../record/subjects';
import { groupIn, NO_SUBJECT_GROUP } from '../../record/values/ddc';
import { germanDate } from '../cataloguing';
import { fixedData, ONLINE_RESOURCE } from '../marcxml/control';
import { descriptiveFields } from '../marcxml/description';
import { field, recordContent } from '../marcxml/fields';
import { NO_TITLE } from '../marcxml/titles';
import { element, type Content } from '../xml';
import { archiveUrl, archiveUrn } from './archive';

/** The same for every online monograph, lengths included. */
const LEADER = '01430nam a22003617i 4500';

/** The shared description, without a main entry, and the fields that the library adds to it. */
export function marcCollection(record: ThesisRecord, day: string): Content {
  const urn = archiveUrn(record);
  const { text, subtitle } = record.title;
  const subjectGroups = [
    ...new Set(subjectGroupsOf(record, 'ch').map((group) => groupIn('ch', group))),
  ];
  const content = recordContent(
    LEADER,
    {
      '003': 'Sz',
      '007': ONLINE_RESOURCE,
      '008': fixedData(record, { country: 'sz', form: 's', contents: '', day }),
    },
    [
      ...[
        ['DOI', record.doi],
        ['URN', urn],
        ['URN', record.urn === urn ? '' : record.urn],
        ['hdl', record.handle],
      ]
        .filter(([, value]) => value)
        .map(([source, value]) => field('024', '7 ', ['2', source], ['a', value])),
      field('040', '  ', ['a', 'Sz'], ['b', 'ger'], ['e', 'rda']),
      field('500', '  ', ['a', `Titel und Beschreibung vom Lieferanten (${germanDate(day)})`]),
      // The library's 245 has no punctuation, and `nlnz:Name` must be the same as its $a.
      ...descriptiveFields({ ...record, subjectGroups }, false).map((shared) =>
        shared.tag === '245'
          ? field('245', shared.indicators, ['a', text || NO_TITLE], ['b', subtitle])
          : shared,
      ),
      field('250', '  ', ['a', editionStatement(record)]),
      field('856', '42', ['u', archiveUrl(urn)], ['y', '2']),
      field('856', '4 ', ['u', `http://nbn-resolving.de/urn/resolver.pl?urn=${urn}`]),
      field(
        '992',
        '  ',
        ['a', 'xehelv'],
        ['b', 'xpop'],
        ['c', day.slice(0, 4)],
        ['d', subjectGroups[0] ?? NO_SUBJECT_GROUP],
        ['e', record.contactId],
      ),
    ],
  );
  return element('marc:collection', {}, element('marc:record', {}, content));
}

const VERSIONS: Partial<Record<ThesisRecord['version'], string>> = {
  draft: 'Entwurf',
  submittedVersion: 'Eingereichte Fassung',
  acceptedVersion: 'Angenommene Fassung',
  updatedVersion: 'Aktualisierte Fassung',
};

function editionStatement({ version, relations, relatedIdentifiers }: ThesisRecord): string {
  const hasForerunner =
    relations.some(({ type }) => type === 'replaces' || type === 'isVersionOf') ||
    relatedIdentifiers.some(({ relation }) => relation === 'IsNewVersionOf');
  return VERSIONS[version] ?? (hasForerunner ? 'Neue Ausgabe' : '1. Aufl.');
}
