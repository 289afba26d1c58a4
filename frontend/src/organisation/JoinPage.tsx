import { Button, Group } from "@mantine/core";
import { useMutation, useQuery } from "@tanstack/react-query";
import { MailOpen, MailX } from "lucide-react";
import { Link, useLocation } from "react-router";
import { api, bodyOf, hasStatus } from "../api/client";
import { Empty, Failure, Loaded } from "../common/states";
import { renewSession, signInAddress, signUpAddress, useMe } from "../shell/session";
import { pendingInvitation } from "./queries";

export function JoinPage() {
  const me = useMe().data;
  const body = { secret: useLocation().hash.slice(1) || pendingInvitation.get() || "none" };
  const invitation = useQuery({
    queryKey: ["invitation", body],
    queryFn: () => bodyOf(api.POST("/api/v1/invitations/look-up", { body })),
    staleTime: Number.POSITIVE_INFINITY,
  });
  const accept = useMutation({
    mutationFn: () => bodyOf(api.POST("/api/v1/invitations/accept", { body })),
    onSuccess: () => {
      pendingInvitation.forget();
      renewSession("/products");
    },
  });
  const keep = () => pendingInvitation.keep(body.secret);
  const leave = (label: string) => (
    <Button component={Link} to="/" variant="default" onClick={pendingInvitation.forget}>
      {label}
    </Button>
  );

  if (invitation.error && hasStatus(invitation.error, 409)) {
    return (
      <Empty icon={MailX} title="This link no longer works" text={invitation.error.message}>
        {leave("Go to the start page")}
      </Empty>
    );
  }
  return (
    <Loaded query={invitation}>
      {({ organisationName, invitedBy, email }) => (
        <Empty
          icon={MailOpen}
          title={`Join ${organisationName}`}
          text={`${invitedBy} invited ${email}. ${me ? `You are signed in as ${me.name}.` : "You need an account first."}`}
        >
          <Failure error={accept.error} />
          {me ? (
            <Group gap="xs">
              {leave("Not now")}
              <Button loading={accept.isPending || accept.isSuccess} onClick={() => accept.mutate()}>
                Accept the invitation
              </Button>
            </Group>
          ) : (
            <Group gap="xs" justify="center">
              <Button component="a" href={signInAddress()} variant="default" onClick={keep}>
                I have an account
              </Button>
              <Button component="a" href={signUpAddress()} onClick={keep}>
                Create an account
              </Button>
            </Group>
          )}
        </Empty>
      )}
    </Loaded>
  );
}
