import { useQuery } from "@tanstack/react-query";
import { allPages, api, bodyOf } from "../api/client";
import type { Campaign } from "../api/types";
import { campaignAddress, submissionKey } from "../submissions/queries";

export function isOpen(campaign: Campaign | undefined): boolean {
  return campaign?.state === "BOOKED" || campaign?.state === "RUNNING";
}

/** A submission's campaigns, newest first. */
export function useCampaigns(id: string) {
  return useQuery({
    queryKey: submissionKey(id, "campaigns"),
    queryFn: () =>
      allPages((query) => bodyOf(api.GET("/api/v1/submissions/{id}/campaigns", { params: { path: { id }, query } }))),
    // No event says that a probe has gone offline.
    refetchInterval: ({ state }) => (state.data?.some(isOpen) ? 10_000 : false),
  });
}

export function useVerdicts({ id, submissionId }: Campaign) {
  return useQuery({
    queryKey: submissionKey(submissionId, "verdicts", id),
    queryFn: () => bodyOf(api.GET("/api/v1/campaigns/{id}/cases", { params: { path: { id } } })),
  });
}

export function evidenceAddress({ id, submissionId }: Campaign, caseId: string): string {
  return `${campaignAddress(submissionId, id)}/cases/${encodeURIComponent(caseId)}`;
}
