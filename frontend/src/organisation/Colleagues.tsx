import { Badge, Button, TextInput } from "@mantine/core";
import { useDisclosure, useInputState } from "@mantine/hooks";
import { useMutation, useQuery } from "@tanstack/react-query";
import { UserPlus } from "lucide-react";
import { useState } from "react";
import { allPages, api, bodyOf, sent } from "../api/client";
import { ActionDialog } from "../common/ActionDialog";
import { DataTable } from "../common/DataTable";
import { SecretDialog } from "../common/SecretDialog";
import { Loaded } from "../common/states";
import { dateTime } from "../common/words";
import { renewSession } from "../shell/session";
import { refreshOrganisation } from "./queries";
import { Section } from "./Section";

/** A member, or someone who is invited until a time. */
type Person = { id: string; name: string; email: string; you: boolean; invitedUntil?: string };

async function people(alias: string): Promise<Person[]> {
  const path = { alias };
  const [members, invitations] = await Promise.all([
    bodyOf(api.GET("/api/v1/organisations/{alias}/members", { params: { path } })),
    allPages((query) => bodyOf(api.GET("/api/v1/organisations/{alias}/invitations", { params: { path, query } }))),
  ]);
  const invited = invitations.map(({ id, email, invitedBy, expiresAt }) => ({
    id,
    name: `Invited by ${invitedBy}`,
    email,
    you: false,
    invitedUntil: expiresAt,
  }));
  return [...members, ...invited];
}

function verbFor({ you, invitedUntil }: Person): string {
  if (invitedUntil) return "Withdraw";
  return you ? "Leave" : "Remove";
}

export function Colleagues({ alias }: { alias: string }) {
  const [inviting, dialog] = useDisclosure();
  const [leaving, setLeaving] = useState<Person>();
  const query = useQuery({ queryKey: ["organisation", alias, "people"], queryFn: () => people(alias) });
  return (
    <Section
      title="Colleagues"
      lead="Those who can sign in for this organisation."
      action={
        <Button leftSection={<UserPlus size={16} />} onClick={dialog.open}>
          Invite a colleague
        </Button>
      }
    >
      <Loaded query={query}>
        {(rows) => (
          <DataTable
            label="Colleagues"
            rows={rows}
            keyOf={(it) => it.id}
            columns={[
              { heading: "Mail address", cell: (it) => <b>{it.email}</b> },
              { heading: "Name", cell: (it) => (it.you ? `${it.name} (you)` : it.name) },
              {
                heading: "State",
                cell: (it) =>
                  it.invitedUntil ? (
                    <Badge color="orange">Invited until {dateTime(it.invitedUntil)}</Badge>
                  ) : (
                    <Badge color="teal">Member</Badge>
                  ),
              },
              {
                heading: "Access",
                cell: (it) => (
                  <Button size="xs" variant="default" onClick={() => setLeaving(it)}>
                    {verbFor(it)}
                  </Button>
                ),
              },
            ]}
          />
        )}
      </Loaded>
      {inviting && <Invite alias={alias} onClose={dialog.close} />}
      {leaving && <Remove alias={alias} person={leaving} onClose={() => setLeaving(undefined)} />}
    </Section>
  );
}

type DialogProps = { alias: string; onClose: () => void };

function Invite({ alias, onClose }: DialogProps) {
  const [email, setEmail] = useInputState("");
  const invite = useMutation({
    mutationFn: () =>
      bodyOf(api.POST("/api/v1/organisations/{alias}/invitations", { params: { path: { alias } }, body: { email } })),
    onSuccess: refreshOrganisation,
    gcTime: 0,
  });
  if (invite.data) {
    return (
      <SecretDialog
        title={`The invitation is on its way to ${email}`}
        warning="You can also pass this link on yourself. Whoever opens it first can join."
        secret={invite.data.link}
        onClose={onClose}
      />
    );
  }
  return (
    <ActionDialog
      title="Invite a colleague"
      action="Invite"
      progress={invite}
      onSubmit={invite.mutate}
      onClose={onClose}
    >
      <TextInput type="email" label="Mail address" required data-autofocus value={email} onChange={setEmail} />
    </ActionDialog>
  );
}

function Remove({ alias, person, onClose }: DialogProps & { person: Person }) {
  const { id, you, invitedUntil } = person;
  const remove = useMutation({
    mutationFn: () =>
      invitedUntil
        ? sent(api.DELETE("/api/v1/organisations/{alias}/invitations/{id}", { params: { path: { alias, id } } }))
        : sent(
            api.DELETE("/api/v1/organisations/{alias}/members/{member}", { params: { path: { alias, member: id } } }),
          ),
    onSuccess: () => (you ? renewSession("/") : refreshOrganisation().then(onClose)),
  });
  return (
    <ActionDialog
      title={person.email}
      action={verbFor(person)}
      danger
      progress={remove}
      onSubmit={remove.mutate}
      onClose={onClose}
    >
      {invitedUntil
        ? "The link in the invitation stops working."
        : "Access ends within minutes. The API tokens and invitations made with this account stop working at once."}
    </ActionDialog>
  );
}
