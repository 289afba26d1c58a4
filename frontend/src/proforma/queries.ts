import { useQuery } from "@tanstack/react-query";
import { api, bodyOf, queryClient } from "../api/client";
import type { AnswerSheet } from "../api/types";
import { submissionKey } from "../submissions/queries";

export function useSheet(id: string) {
  return useQuery({
    queryKey: submissionKey(id, "answers"),
    queryFn: () => bodyOf(api.GET("/api/v1/submissions/{id}/answers", { params: { path: { id } } })),
  });
}

/** Shows the sheet that a change returned. A read that began before the change must not overwrite it. */
export async function showSheet(id: string, sheet: AnswerSheet) {
  const queryKey = submissionKey(id, "answers");
  await queryClient.cancelQueries({ queryKey });
  queryClient.setQueryData(queryKey, sheet);
}

export function selectedCount(sheet: AnswerSheet): number {
  return sheet.selection.filter((it) => it.selected).length;
}
