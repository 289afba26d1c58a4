import { useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import { useMe, useRole } from "../shell/session";
import { submissionKey, useSubmission } from "../submissions/queries";

export function useReview() {
  const { id } = useSubmission();
  return useQuery({
    queryKey: submissionKey(id, "review"),
    queryFn: () => bodyOf(api.GET("/api/v1/submissions/{id}/review", { params: { path: { id } } })),
  });
}

/** Whether the viewer is of the lab, and not of this organisation. */
export function useMayReview(organisation: { alias: string }): boolean {
  const member = useMe().data?.organisations.some((it) => it.alias === organisation.alias);
  return useRole("staff") && !member;
}
