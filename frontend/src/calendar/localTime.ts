export type Span = { start: Date; end: Date };

const MINUTE_MS = 60_000;

export function plusMinutes(time: Date, minutes: number): Date {
  return new Date(time.getTime() + minutes * MINUTE_MS);
}

export function minutesIn({ start, end }: Span): number {
  return Math.round((end.getTime() - start.getTime()) / MINUTE_MS);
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

/** The moments at which the viewer's clock shows this: none if the clocks skip it, and two if they go back over it. */
export function momentsOf(text: string): Date[] {
  const first = new Date(text);
  if (Number.isNaN(first.getTime())) return [];
  return [0, 30, 60, 120].map((later) => plusMinutes(first, later)).filter((it) => toInput(it) === text);
}
