import type { BusySlot } from "../api/types";

export const LOOKS = {
  wanted: { label: "Your choice", color: "#3b5bdb", ink: "#fff" },
  seen: { label: "Booked", color: "#96f2d7", ink: "#053b2c" },
  taken: { label: "Taken by others", color: "#5c6570", ink: "#fff" },
  maintenance: { label: "Maintenance", color: "#ffd8a8", ink: "#5f2900" },
  closed: { label: "Closed", color: "#868e96", ink: "#000" },
};

export function lookOf({ kind, id }: BusySlot) {
  if (kind === "BOOKED") return id ? LOOKS.seen : LOOKS.taken;
  return kind === "CLOSED" ? LOOKS.closed : LOOKS.maintenance;
}
