const DATE_TIME = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export const TIME_ZONE = DATE_TIME.resolvedOptions().timeZone;

export function dateTime(instant: string | Date): string {
  return DATE_TIME.format(new Date(instant));
}

export function period(start: string | Date, end: string | Date): string {
  return DATE_TIME.formatRange(new Date(start), new Date(end));
}

const ZONED = new Intl.DateTimeFormat(undefined, {
  weekday: "short",
  day: "numeric",
  month: "short",
  hour: "numeric",
  minute: "2-digit",
  timeZoneName: "short",
});

/** Each end with its own offset, which differ when the clocks change in between. */
export function zonedPeriod(start: Date, end: Date): string {
  if (start.getTimezoneOffset() === end.getTimezoneOffset()) return ZONED.formatRange(start, end);
  return `${ZONED.format(start)} – ${ZONED.format(end)}`;
}

export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount} ${amount === 1 ? one : many}`;
}

export function duration(seconds: number): string {
  if (seconds < 90) return count(Math.ceil(seconds), "second");
  const minutes = Math.ceil(seconds / 60);
  if (minutes < 60) return count(minutes, "minute");
  const hours = count(Math.floor(minutes / 60), "hour");
  return minutes % 60 === 0 ? hours : `${hours} ${count(minutes % 60, "minute")}`;
}
