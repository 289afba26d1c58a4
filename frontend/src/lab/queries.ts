import { useQuery } from "@tanstack/react-query";
import { allPages, api, bodyOf, queryClient } from "../api/client";

// Probes come and go without an event.
const refetchInterval = 5000;

export function useBenches(suite?: string) {
  return useQuery({
    queryKey: ["lab", "benches", suite],
    queryFn: () =>
      allPages((paging) => bodyOf(api.GET("/api/v1/benches", { params: { query: { ...paging, suite } } }))),
    refetchInterval,
  });
}

export function useProbes() {
  return useQuery({
    queryKey: ["lab", "probes"],
    queryFn: () => allPages((query) => bodyOf(api.GET("/api/v1/probes", { params: { query } }))),
    refetchInterval,
  });
}

export function refreshLab(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ["lab"] });
}
