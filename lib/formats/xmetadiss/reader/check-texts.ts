import { error, warning, type Finding } from '../../../profiles/finding';
import { groupIn } from '../../../record/values/ddc';
import { excerpt } from '../../../record/values/text';
import { findingList } from '../../reading/report';
import { RELATIONS } from './content-model';
import type { FileEdition } from './names';
import { all, ddbAttribute, first, textOf, type Element, type Report } from './tree';

/** The texts make `xsi:type` obligatory for these. No schema does, and OPUS sends `dc:rights` without. */
const TYPED = [
  ...`dc:title dcterms:alternative dc:creator dc:subject dcterms:tableOfContents dcterms:abstract
  dc:publisher dc:contributor dcterms:created dcterms:dateSubmitted dcterms:dateAccepted
  dcterms:issued dcterms:modified dc:type dc:identifier dcterms:medium dc:source dc:language
  dc:coverage dcterms:spatial dcterms:temporal dc:rights dcterms:accessRights`.split(/\s+/),
  ...RELATIONS,
];

/** What the texts of the standards ask beyond the schemas, where the record that is read no longer shows it. */
export function checkTexts(root: Element, edition: FileEdition): Finding[] {
  const { findings, report } = findingList();
  for (const { name, line, type, children, attributes } of all(root, ...TYPED)) {
    // With children or attributes, the schema has objected already.
    if (!type && children.length + attributes.size === 0)
      report(warning('schemeMissing', name), line);
  }

  const titles = all(root, 'dc:title');
  if (titles[0] && titles.every((title) => textOf(ddbAttribute(title, 'type'))))
    report(error('mainTitleMissing', 'dc:title'), titles[0].line);

  const [issued, accepted] = all(root, 'dcterms:issued', 'dcterms:dateAccepted');
  if (issued?.name === 'dcterms:issued' && accepted?.name === 'dcterms:dateAccepted')
    report(
      error('elementOutOfOrder', accepted.name, { next: issued.name, nextLine: issued.line }),
      accepted.line,
    );

  checkTypes(root, edition, report);
  for (const subject of all(root, 'dc:subject')) {
    const value = textOf(subject);
    if (subject.type === 'xMetaDiss:DDC-SG' && edition > 2 && groupIn('de', value) !== value)
      report(error('subjectGroupUnknown', subject.name, { value: excerpt(value) }), subject.line);
  }
  return findings;
}

function checkTypes(root: Element, edition: FileEdition, report: Report): void {
  const expected = edition < 2 ? 'ddb:PublType' : 'dini:PublType';
  const leading = first(root, 'dc:type');
  // The older schema misses a type itself, and `schemeMissing` covers one without a scheme.
  const isWrong = leading ? leading.type && leading.type !== expected : edition > 2;
  if (isWrong)
    report(error('publicationTypeNotFirst', 'dc:type', { expected }), (leading ?? root).line);
  if (
    leading &&
    edition > 2 &&
    !all(root, 'dc:type').some(({ type }) => type === 'dcterms:DCMIType')
  )
    report(warning('contentTypeMissing', 'dc:type'), leading.line);
}
