import { useMutation, useQuery } from "@tanstack/react-query";
import { api, bodyOf, queryClient } from "../api/client";
import type { ReportDetail } from "../api/types";

export function useReport(id: string) {
  return useQuery({
    queryKey: ["report", id],
    queryFn: () => bodyOf(api.GET("/api/v1/reports/{id}", { params: { path: { id } } })),
  });
}

/** A request that changes a report's standing, and so its history. */
export function useReportChange<Input = void>(request: (input: Input) => Promise<ReportDetail>, then?: () => void) {
  return useMutation({
    mutationFn: request,
    onSuccess: async ({ report }) => {
      await queryClient.invalidateQueries({ queryKey: ["report", report.id] });
      then?.();
    },
  });
}
