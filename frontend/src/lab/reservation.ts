import type { Bench } from "../api/types";
import { dateTime } from "../common/words";

export function reservationInWords({ reservation }: Bench): string {
  if (!reservation) return "Any vendor may book it.";
  const holder = reservation.organisation?.name ?? "another vendor";
  return `Reserved for ${holder}${reservation.until ? ` until ${dateTime(reservation.until)}` : ""}.`;
}

/** The benches that this organisation would want: those reserved for it, or else those reserved for nobody. */
export function openTo(alias: string, benches: Bench[]): Bench[] {
  const own = benches.filter((it) => it.reservation?.organisation?.alias === alias);
  return own.length > 0 ? own : benches.filter((it) => !it.reservation);
}
