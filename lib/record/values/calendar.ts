/** Zurich, Berlin and Vienna keep the same time. */
export const TIME_ZONE = 'Europe/Zurich';

/** Swedish writes dates so. It is made once, because that costs far more than using it. */
const ISO_ORDER = new Intl.DateTimeFormat('sv-SE', { timeZone: TIME_ZONE });

export function today(): string {
  return calendarDate(new Date());
}

/** The instant at which a day begins there. */
export function startOfDay(day: string): Date {
  const inSummer = new Date(`${day}T00:00:00+02:00`);
  return calendarDate(inSummer) === day ? inSummer : new Date(`${day}T00:00:00+01:00`);
}

export function calendarDate(instant: Date): string {
  return ISO_ORDER.format(instant);
}

export function daysAgo(days: number): Date {
  return new Date(Date.now() - days * 86_400_000);
}
