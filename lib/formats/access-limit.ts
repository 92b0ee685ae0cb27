import type { ThesisRecord } from '../record/schema';
import { fold } from '../record/values/text';

// In Switzerland the text of `domain` says who may read, and that can be fewer than a reading room's
// visitors. Our strictest kind of access is the reading room, so the note keeps the rest.

const LIMIT =
  /^(?:(?:zugang|zugriff|access?|accesso)\W+)?(?:nur|ausschliesslich|beschrankt|only|restricted|limited|uniquement|seulement|reserve|solo|soltanto|riservat)|\bonly\W*$/;

const statesLimit = (note: string): boolean => LIMIT.test(fold(note));

/** Whether the note says who may read. Naming the reading room beside it would widen that. */
export function hasOwnLimit({ kind, note }: ThesisRecord['access']): boolean {
  return kind === 'readingRoom' && statesLimit(note);
}

/** The text of a Swiss `domain`, as a note that is sure to be taken for the limit. */
export function asLimit(text: string): string {
  return !text || statesLimit(text) ? text : `Zugang beschränkt: ${text}`;
}
