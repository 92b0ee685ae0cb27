import { isThesis } from '../record/is-thesis';
import type { ThesisRecord } from '../record/schema';
import { languagesMissingFromOldList } from '../record/values/code-lists';
import { isPlaceholderUrn, isSwissUrn, isUrn } from '../record/values/urn';
import { filledRows, isBlank } from '../record/walk';
import { commonToXMetaDiss } from './common';
import { error, warning, type Finding, type Rule } from './finding';
import { facultyIsNamed } from './rules/degree';
import { filesAreCounted } from './rules/files';
import { publishersHaveAddresses } from './rules/organisations';
import { atMostTenSubjects } from './rules/repetitions';
import { fileFormatsSuitSwitzerland } from './rules/swiss-file-formats';
import { codesAreListed } from './rules/values';

/** The Swiss National Library: XMetaDiss 1.3 in its Swiss edition, and the delivery guide. */
export const ch: Rule[] = [
  ...commonToXMetaDiss,
  publishersHaveAddresses,
  filesAreCounted({ isRequired: true }),
  atMostTenSubjects,
  facultyIsNamed,
  codesAreListed(languagesMissingFromOldList),
  fileFormatsSuitSwitzerland,
  swissEdition,
  deliveryGuide,
];

function* swissEdition(record: ThesisRecord): Iterable<Finding> {
  if (!isThesis(record))
    yield error('notAThesis', 'publicationType', { value: record.publicationType });
  for (const { path } of filledRows(record.translations, 'translations').slice(1)) {
    yield error('onlyOneTranslation', `${path}.text`);
  }
  if (isBlank([record.subjectGroups, record.keywords, record.classifications])) {
    yield warning('subjectMissing', 'subjectGroups');
  }
  for (const { row, path } of filledRows(record.contributors, 'contributors')) {
    if (row.role === 'editor') yield warning('editorNotInSwissEdition', `${path}.role`);
  }
}

/** One comma may be that of a name, as in "Keller, Gottfried". */
const SEVERAL_KEYWORDS = /;| , |, [^,]+, /;

function* deliveryGuide(record: ThesisRecord): Iterable<Finding> {
  if (!record.contactId) yield error('contactIdMissing', 'contactId');
  if (!record.servers.some(({ descriptions }) => descriptions.some((text) => /\S@\S/.test(text)))) {
    yield error('contactEmailMissing', 'servers');
  }
  if (!record.url) yield error('urlMissing', 'url');
  if (!record.urn || isPlaceholderUrn(record.urn)) yield warning('urnLeftToLibrary', 'urn');
  else if (isUrn(record.urn) && !isSwissUrn(record.urn))
    yield warning('urnNotSwiss', 'urn', { value: record.urn });
  for (const value of record.keywords)
    if (SEVERAL_KEYWORDS.test(value)) yield warning('keywordsInOne', 'keywords', { value });
  if (isBlank(record.files)) yield error('filesMissing', 'files');
  else if (record.mediaTypes.length === 0) yield error('mediaTypeMissing', 'mediaTypes');
}
