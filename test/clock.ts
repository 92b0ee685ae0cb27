import { onTestFinished, vi } from 'vitest';

/** Stops the clock at this time until the test ends. Timers run as usual. */
export function travelTo(time) {
  onTestFinished(() => vi.useRealTimers());
  vi.setSystemTime(new Date(time));
}

export function passTime({ minutes = 0, hours = 0, days = 0 }) {
  travelTo(Date.now() + ((days * 24 + hours) * 60 + minutes) * 60_000);
}
