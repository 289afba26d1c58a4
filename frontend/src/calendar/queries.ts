import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, bodyOf, queryClient } from "../api/client";
import type { Span } from "./localTime";

// Other people's bookings come without an event.
export const CALENDAR_REFRESH_MS = 15_000;

export function useBusy(id: string, { start, end }: Span) {
  const query = { from: start.toISOString(), to: end.toISOString() };
  return useQuery({
    queryKey: ["calendar", id, query],
    queryFn: () => bodyOf(api.GET("/api/v1/benches/{id}/busy", { params: { path: { id }, query } })),
    placeholderData: keepPreviousData,
    refetchInterval: CALENDAR_REFRESH_MS,
  });
}

export function refreshCalendar(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ["calendar"] });
}
