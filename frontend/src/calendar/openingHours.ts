import type { OpeningHours } from "../api/types";
import { groupBy } from "../common/groupBy";

export type Day = OpeningHours["periods"][number]["day"];

export const DAYS: Day[] = ["MONDAY", "TUESDAY", "WEDNESDAY", "THURSDAY", "FRIDAY", "SATURDAY", "SUNDAY"];

export function dayName(day: Day): string {
  return day.charAt(0) + day.slice(1).toLowerCase();
}

export function hoursInWords({ timeZone, periods }: OpeningHours): string {
  if (periods.length === 0) return "Always open.";
  const alike = groupBy(periods, (it) => `${it.opens}–${it.closes}`);
  const parts = alike.map(([hours, same]) => `${same.map((it) => dayName(it.day).slice(0, 3)).join(", ")} ${hours}`);
  return `Open ${parts.join("; ")} (${timeZone}).`;
}
