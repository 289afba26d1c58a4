import { useMutation } from "@tanstack/react-query";
import { useOutletContext } from "react-router";
import { queryClient } from "../api/client";
import type { Submission } from "../api/types";

/** Everything that changes as a submission moves on is cached under this key, so that one hint refreshes it all. */
export function submissionKey(id: string, ...rest: (string | number)[]) {
  return ["submission", id, ...rest];
}

export function refreshSubmission(id: string): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: submissionKey(id) });
}

/** The submission whose page this is. */
export function useSubmission(): Submission {
  return useOutletContext<Submission>();
}

/** A request that moves the submission on. A refusal refreshes it too: someone else may have moved first. */
export function useMove<Result, Input = void>(
  request: (input: Input) => Promise<Result>,
  then?: (result: Result) => void,
) {
  const { id } = useSubmission();
  return useMutation({
    mutationFn: request,
    onSuccess: async (result) => {
      await refreshSubmission(id);
      then?.(result);
    },
    onError: () => void refreshSubmission(id),
  });
}

export function campaignAddress(submissionId: string, campaignId: string): string {
  return `/submissions/${submissionId}/runs/${campaignId}`;
}
