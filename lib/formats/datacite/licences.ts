import type { ThesisRecord } from '../../record/schema';
import { statedLicences, type StatedLicence } from '../../record/stated-licences';
import { licenceUrl } from '../../record/values/vocabularies';

interface Licence extends StatedLicence {
  spdx?: string;
}

/** The one that was chosen or else, for a record from elsewhere, those that it states. */
export function licencesOf(record: ThesisRecord): Licence[] {
  const { licence } = record;
  if (!licence) return statedLicences(record);
  const url = licenceUrl(licence);
  if (licence === 'reserved') return [{ name: 'In Copyright', url }];
  const [name, version] = [licence.toUpperCase(), licence === 'cc0' ? '1.0' : '4.0'];
  return [{ name: `${name.replace('-', ' ')} ${version}`, url, spdx: `${name}-${version}` }];
}
