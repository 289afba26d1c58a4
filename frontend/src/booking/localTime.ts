const MINUTE_MS = 60_000;

export function plusMinutes(time: Date, minutes: number): Date {
  return new Date(time.getTime() + minutes * MINUTE_MS);
}

/** Midnight in the viewer's time zone, so a day is not always 24 hours long. */
export function startOfDay(time: Date, daysLater = 0): Date {
  return new Date(time.getFullYear(), time.getMonth(), time.getDate() + daysLater);
}

export function nextQuarterHour(): Date {
  const quarter = 15 * MINUTE_MS;
  return new Date(Math.ceil(Date.now() / quarter) * quarter);
}

/** The value of a datetime-local input. */
export function toInput(time: Date): string {
  return plusMinutes(time, -time.getTimezoneOffset()).toISOString().slice(0, 16);
}

/** Nothing, if the text is incomplete or names a time that the clocks skip. */
export function fromInput(text: string): Date | undefined {
  const time = new Date(text);
  return !Number.isNaN(time.getTime()) && toInput(time) === text ? time : undefined;
}
