import { Anchor, Badge, Button, Checkbox, Group, NativeSelect, Stack, Text, TextInput } from "@mantine/core";
import { useDisclosure, useInputState } from "@mantine/hooks";
import { useMutation, useQuery } from "@tanstack/react-query";
import { KeyRound } from "lucide-react";
import { useState } from "react";
import { allPages, api, bodyOf } from "../api/client";
import type { Token } from "../api/types";
import { ActionDialog } from "../common/ActionDialog";
import { DataTable } from "../common/DataTable";
import { SecretDialog, Verbatim } from "../common/SecretDialog";
import { Empty, Loaded } from "../common/states";
import { dateTime } from "../common/words";
import { refreshOrganisation } from "./queries";
import { Section } from "./Section";

type Scope = Token["scopes"][number];

const SCOPES: { scope: Scope; label: string; allows: string }[] = [
  { scope: "READ", label: "Read", allows: "Follow runs, and fetch results and reports." },
  { scope: "ANSWER", label: "Answer", allows: "Register products, and upload and submit answers." },
  { scope: "BOOK", label: "Book", allows: "Book, move and cancel slots, and reply to prompts." },
];

export function Tokens({ alias }: { alias: string }) {
  const [making, dialog] = useDisclosure();
  const [revoking, setRevoking] = useState<Token>();
  const tokens = useQuery({
    queryKey: ["organisation", alias, "tokens"],
    queryFn: () =>
      allPages((query) =>
        bodyOf(api.GET("/api/v1/organisations/{alias}/tokens", { params: { path: { alias }, query } })),
      ),
  });
  const access = (it: Token) => {
    if (it.revoked) return <Badge color="red">Revoked</Badge>;
    if (new Date(it.expiresAt) < new Date()) return <Badge color="gray">Expired</Badge>;
    return (
      <Button size="xs" variant="default" onClick={() => setRevoking(it)}>
        Revoke
      </Button>
    );
  };
  return (
    <Section
      title="API tokens"
      lead={
        <>
          For scripts and CI. The{" "}
          <Anchor href="/q/openapi" size="sm" underline="always">
            OpenAPI document
          </Anchor>{" "}
          describes every call.
        </>
      }
      action={
        <Button variant="default" leftSection={<KeyRound size={16} />} onClick={dialog.open}>
          Make a token
        </Button>
      }
    >
      <Loaded query={tokens}>
        {(rows) =>
          rows.length === 0 ? (
            <Empty
              icon={KeyRound}
              title="No tokens yet"
              text="With one, your CI can upload answers, book a slot and fetch the results."
            />
          ) : (
            <DataTable
              label="API tokens"
              rows={rows}
              keyOf={(it) => it.id}
              columns={[
                {
                  heading: "Token",
                  cell: (it) => (
                    <>
                      <b>{it.name}</b>
                      <Text size="xs" c="dimmed">
                        Made by {it.creator} · good until {dateTime(it.expiresAt)}
                      </Text>
                    </>
                  ),
                },
                {
                  heading: "May",
                  cell: (it) => (
                    <Group gap={4}>
                      {SCOPES.filter(({ scope }) => it.scopes.includes(scope)).map(({ label, allows }) => (
                        <Badge key={label} title={allows}>
                          {label}
                        </Badge>
                      ))}
                    </Group>
                  ),
                },
                { heading: "Use", cell: (it) => (it.lastUsedAt ? `Used ${dateTime(it.lastUsedAt)}` : "Never used") },
                { heading: "Access", cell: access },
              ]}
            />
          )
        }
      </Loaded>
      {making && <Make alias={alias} onClose={dialog.close} />}
      {revoking && <Revoke alias={alias} token={revoking} onClose={() => setRevoking(undefined)} />}
    </Section>
  );
}

type DialogProps = { alias: string; onClose: () => void };

function Make({ alias, onClose }: DialogProps) {
  const [name, setName] = useInputState("");
  const [scopes, setScopes] = useState<Scope[]>(["READ"]);
  const [days, setDays] = useInputState("90");
  const make = useMutation({
    mutationFn: () =>
      bodyOf(
        api.POST("/api/v1/organisations/{alias}/tokens", {
          params: { path: { alias } },
          body: { name, scopes, days: Number(days) },
        }),
      ),
    onSuccess: refreshOrganisation,
    gcTime: 0,
  });
  if (make.data) {
    return (
      <SecretDialog
        title="Your token"
        warning="It is shown only this once. Keep it as you would a password."
        secret={make.data.secret}
        onClose={onClose}
      >
        Send it with every request:
        <Verbatim>{`curl -H "Authorization: Bearer $TOKEN" ${location.origin}/api/v1/submissions`}</Verbatim>
      </SecretDialog>
    );
  }
  return (
    <ActionDialog title="Make a token" action="Make the token" progress={make} onSubmit={make.mutate} onClose={onClose}>
      <TextInput
        label="Name"
        description="For example the job that uses it."
        required
        data-autofocus
        value={name}
        onChange={setName}
      />
      <Checkbox.Group label="It may" value={scopes} onChange={setScopes}>
        <Stack gap="xs" mt={6}>
          {SCOPES.map(({ scope, label, allows }) => (
            <Checkbox key={scope} value={scope} label={label} description={allows} required={scopes.length === 0} />
          ))}
        </Stack>
      </Checkbox.Group>
      <NativeSelect
        label="Good for"
        data={["7", "30", "90", "365"].map((it) => ({ value: it, label: `${it} days` }))}
        value={days}
        onChange={setDays}
      />
    </ActionDialog>
  );
}

function Revoke({ alias, token: { id, name }, onClose }: DialogProps & { token: Token }) {
  const revoke = useMutation({
    mutationFn: () =>
      bodyOf(api.POST("/api/v1/organisations/{alias}/tokens/{id}/revoke", { params: { path: { alias, id } } })),
    onSuccess: () => refreshOrganisation().then(onClose),
  });
  return (
    <ActionDialog
      title={`Revoke ${name}`}
      action="Revoke for good"
      danger
      progress={revoke}
      onSubmit={revoke.mutate}
      onClose={onClose}
    >
      Every script that uses this token is refused from now on.
    </ActionDialog>
  );
}
