import { error, warning, type Finding } from '../../../profiles/finding';
import type { Country } from '../../../record/institution';
import { formats, nationalFormats } from '../../formats';
import { checkSwissEdition } from './check-swiss';
import { checkTexts } from './check-texts';
import type { FileEdition } from './names';
import type { Element } from './tree';

/** Each library takes only some editions, and their texts are stricter than their schemas. */
export function objectionsTo(root: Element, edition: FileEdition): Record<Country, Finding[]> {
  const found = edition < 2 ? 'xmetadiss' : 'xmetadissplus';
  const toEdition = (country: Country): Finding[] => {
    const format = nationalFormats[country];
    if (found === format) return [];
    // Where a library takes neither edition, no file could pass: there only the content is judged.
    const finding = format.startsWith('xmetadiss') ? error : warning;
    const params = { found: formats[found].title, expected: formats[format].title, format };
    return [{ ...finding('editionNotTaken', 'xMetaDiss:xMetaDiss', params), line: root.line }];
  };
  return {
    ch: edition < 2 ? [...checkTexts(root, edition), ...checkSwissEdition(root)] : toEdition('ch'),
    de: edition < 2 ? toEdition('de') : checkTexts(root, edition),
    at: toEdition('at'),
  };
}
