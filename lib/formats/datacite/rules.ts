import { error, warning, type Finding } from '../../profiles/finding';
import type { ThesisRecord } from '../../record/schema';
import { titlesOf } from '../../record/titles';
import { isDoi } from '../../record/values/identifiers';
import { mainIdentifiers } from './identifiers';
import { creators, publisherOf } from './parties';
import { issueDate } from './properties';

/** What both DataCite and OpenAIRE require. */
export function* canBeCited(record: ThesisRecord): Iterable<Finding> {
  if (!titlesOf(record).main.text) yield error('titleMissing', 'title.text');
  if (!issueDate(record)) yield error('dateIssuedMissing', 'dateIssued');
  if (mainIdentifiers(record).length === 0) yield error('urlMissing', 'url');
}

/** The XML is valid without these, but says less than a DOI's registration should. */
export function* isFitForDoi(record: ThesisRecord): Iterable<Finding> {
  if (!isDoi(record.doi)) yield warning('noDoi', 'doi');
  if (!creators(record)) yield warning('authorMissing', 'authors');
  if (!publisherOf(record)) yield warning('publisherMissing', 'publishers');
}
