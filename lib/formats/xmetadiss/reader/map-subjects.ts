import { warning } from '../../../profiles/finding';
import type { ThesisRecord } from '../../../record/schema';
import { NO_SUBJECT_GROUP, subjectGroupOf } from '../../../record/values/ddc';
import { cleanLine, excerpt } from '../../../record/values/text';
import { KEYWORD_DIVIDER, SWISS_GROUPS } from '../subjects';
import type { FileEdition } from './names';
import { termKey, type Sourced } from './settle';
import {
  all,
  ddbAttribute,
  localName,
  restated,
  take,
  textOf,
  type Element,
  type Report,
  type Source,
} from './tree';

export function schemeOf({ name, line, type }: Element): Source | undefined {
  const text = localName(type);
  return text && termKey(text) !== 'noscheme'
    ? { name: `${name}/@xsi:type`, line, text }
    : undefined;
}

export function subjects(
  root: Element,
  edition: FileEdition,
  report: Report,
): Sourced<ThesisRecord> {
  const groups: Element[] = [];
  const numbers: Element[] = [];
  const keywords: Element[] = [];
  const classifications: Sourced<ThesisRecord['classifications']> = [];
  for (const value of all(root, 'dc:subject')) {
    const gnd = ddbAttribute(value, 'GND-Nr');
    const scheme = schemeOf(value) ?? (textOf(gnd) ? 'GND' : undefined);
    const key = termKey(localName(value.type));
    // Switzerland types a subject group as plain DDC.
    const isSwissGroup = edition < 2 && key === 'ddc';
    if (isSwissGroup && take(value) === NO_SUBJECT_GROUP) continue;
    if (key === 'ddcsg' || (isSwissGroup && SWISS_GROUPS.includes(textOf(value))))
      groups.push(value);
    else if (scheme) classifications.push({ value, scheme, gnd });
    else keywords.push(value);
    if (key === 'ddc') numbers.push(value);
  }
  return {
    subjectGroups: groups.some(textOf)
      ? groups
      : numbers.map((ddc) => derivedGroup(ddc, edition, report)),
    keywords: edition < 2 ? keywords : keywords.flatMap(divided),
    classifications,
  };
}

function derivedGroup(ddc: Element, edition: FileEdition, report: Report): Source | undefined {
  const value = cleanLine(ddc.text);
  const group = subjectGroupOf(value, edition < 2 ? 'ch' : 'de');
  if (!group) return undefined;
  report(warning('subjectGroupDerived', ddc.name, { value: excerpt(value), group }), ddc.line);
  return restated(ddc, group);
}

function divided(keywords: Element): (Source | undefined)[] {
  const parts = keywords.text.replace(/\s+/g, ' ').split(KEYWORD_DIVIDER);
  return parts.length > 1 ? parts.map((part) => restated(keywords, part)) : [keywords];
}
