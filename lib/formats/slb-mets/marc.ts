import type { ThesisRecord } from '../../record/schema';
import { germanDate } from '../cataloguing';
import { descriptionDate, fixedData, ONLINE_RESOURCE } from '../marcxml/control';
import { descriptiveFields } from '../marcxml/description';
import { field, recordContent } from '../marcxml/fields';
import { element, type Content } from '../xml';
import { archiveUrl, archiveUrn } from './archive';

/** The same for every online monograph, lengths included. */
const LEADER = '01430nam a22003617i 4500';

/** The shared description, without a main entry, and the fields that the library adds to it. */
export function marcCollection(record: ThesisRecord): Content {
  const urn = archiveUrn(record);
  const date = descriptionDate(record);
  const day = date && ` (${germanDate(date)})`;
  const content = recordContent(
    LEADER,
    {
      '003': 'Sz',
      '007': ONLINE_RESOURCE,
      '008': fixedData(record, { country: 'sz', form: 's', contents: '' }),
    },
    [
      ...Object.entries({ DOI: record.doi, URN: urn, hdl: record.handle })
        .filter(([, value]) => value)
        .map(([source, value]) => field('024', '7 ', ['2', source], ['a', value])),
      field('040', '  ', ['a', 'Sz'], ['b', 'ger'], ['e', 'rda']),
      field('500', '  ', ['a', `Titel und Beschreibung vom Lieferanten${day}`]),
      ...descriptiveFields(record, false),
      field('856', '42', ['u', archiveUrl(record)], ['y', '2']),
      field('856', '4 ', ['u', `http://nbn-resolving.de/urn/resolver.pl?urn=${urn}`]),
      field(
        '992',
        '  ',
        ['a', 'xehelv'],
        ['b', 'xpop'],
        ['c', date.slice(0, 4)],
        ['d', record.subjectGroups[0]],
        ['e', record.contactId],
      ),
    ],
  );
  return element('marc:collection', {}, element('marc:record', {}, content));
}
