import { error, warning, type Finding } from '../../../profiles/finding';
import { excerpt } from '../../../record/values/text';
import { isSwissUrn, readUrn } from '../../../record/values/urn';
import { findingList } from '../../reading/report';
import { knowsTerm, LEVELS } from '../editions';
import { attribute, descendants, first, localName, textOf, type Element } from './tree';

const UNUSED = ['dcterms:modified', 'dc:rights'];
const SWISS_LEVELS = Object.values(LEVELS).map((level) => level[1.3]);

/** The DNB later widened the modules of its 1.3 schema. The Swiss edition has none of that. */
export function checkSwissEdition(root: Element): Finding[] {
  const { findings, report } = findingList();
  for (const element of descendants(root)) {
    const { name, line } = element;
    for (const value of laterTerms(element))
      report(error('notInSwissEdition', name, { value: excerpt(value) }), line);
    if (name === 'cc:universityOrInstitution' && !first(element, 'cc:place'))
      report(error('swissEditionRequires', name, { name: 'cc:place' }), line);
    if (name === 'ddb:fileProperties' && !attribute(element, 'ddb:fileID'))
      report(error('swissEditionRequires', name, { name: 'ddb:fileID' }), line);
    // Its schema has the type, but its text wants `dcterms:DDC`.
    if (element.type === 'xMetaDiss:DDC-SG')
      report(warning('notInSwissEdition', name, { value: 'DDC-SG' }), line);
    const unused = UNUSED.includes(name) ? element : attribute(element, 'ddb:role');
    if (unused) report(warning('notUsedInSwitzerland', unused.name), line);
    const value = textOf(element);
    if (name === 'dc:identifier' && value && !isSwissUrn(readUrn(value)))
      report(error('swissUrnRequired', name, { value: excerpt(value) }), line);
  }
  return findings;
}

function laterTerms(element: Element): string[] {
  const { name, type } = element;
  const value = (key: string): string => textOf(attribute(element, key));
  const terms = [localName(type), ...['thesis:role', 'otherNameType', 'ddb:type'].map(value)];
  return [
    ...terms.filter((term) => !knowsTerm(1.3, term)),
    value('ddb:kind') === 'blocked' ? 'blocked' : '',
    name === 'pc:organisationName' ? name : '',
    name === 'thesis:level' && !SWISS_LEVELS.includes(textOf(element)) ? textOf(element) : '',
  ].filter(Boolean);
}
