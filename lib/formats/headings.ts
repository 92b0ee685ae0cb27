import type { Classification } from '../record/schema';
import { labelled } from './cataloguing';

/** These have words. The other schemes have notations, which say nothing without the scheme's name. */
const VERBAL_SCHEMES = ['GND', 'SWD', 'LCSH', 'MESH', 'UMLS'];

export function isVerbal({ scheme }: Classification): boolean {
  return VERBAL_SCHEMES.includes(scheme);
}

const GND_NUMBER = /^(?:https?:\/\/d-nb\.info\/gnd\/|\(DE-588\))?(\d{1,9}-[\dX]|\d{8,9}[\dX])$/;

/** Under `GND`, the DNB expects the number. MyCoRe gives the term there, and the number beside it. */
export function termAndNumber({ scheme, value, gnd }: Classification): {
  term: string;
  gnd: string;
} {
  const inValue = scheme === 'GND' ? GND_NUMBER.exec(value)?.[1] : undefined;
  return { term: inValue ? '' : value, gnd: GND_NUMBER.exec(gnd)?.[1] ?? (gnd || (inValue ?? '')) };
}

/** For elements that have no attribute for the scheme: "Palmöl", "RVK QH 420", or the GND's address. */
export function plainSubjects(classification: Classification): string[] {
  const { scheme } = classification;
  const { term, gnd } = termAndNumber(classification);
  return [
    isVerbal(classification) ? term : labelled(scheme, term),
    gnd && `https://d-nb.info/gnd/${gnd}`,
  ];
}
