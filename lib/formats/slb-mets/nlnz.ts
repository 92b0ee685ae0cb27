import { TIME_ZONE } from '../../record/values/calendar';
import { element, type Content } from '../xml';

/** What stands in an obligatory element when there is nothing to say. */
export const NIL = 'NIL';

export function nlnz(name: string, ...content: Content[]): Content {
  return element(`nlnz:${name}`, {}, ...content);
}

/** `2025-10-03T14:05:09`, by the library's clock. */
export function localTime(instant: Date): string {
  return instant.toLocaleString('sv-SE', { timeZone: TIME_ZONE }).replace(' ', 'T');
}

/** Every date in the container is that of its making. Times end in hundredths of a second. */
export function timestamp(name: string, made: string): Content {
  const [date, time] = made.replace(/[-:]/g, '').split('T');
  return nlnz(name, nlnz('Date', date), nlnz('Time', `${time}00`));
}
