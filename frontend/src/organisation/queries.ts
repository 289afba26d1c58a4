import { queryClient } from "../api/client";

export function refreshOrganisation(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ["organisation"] });
}

const INVITATION = "sigcert.invitation";

/** An invitation's secret waits here while its holder signs up, which may end in another tab. */
export const pendingInvitation = {
  get: () => localStorage.getItem(INVITATION),
  keep: (secret: string) => localStorage.setItem(INVITATION, secret),
  forget: () => localStorage.removeItem(INVITATION),
};
