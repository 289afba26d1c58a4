import { Badge, Button, TextInput } from "@mantine/core";
import { useDisclosure, useInputState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { Plus, RadioTower } from "lucide-react";
import { useState } from "react";
import { api, bodyOf } from "../api/client";
import type { Probe } from "../api/types";
import { ActionDialog } from "../common/ActionDialog";
import { OnlineBadge } from "../common/badges";
import { DataTable } from "../common/DataTable";
import { PageHeader } from "../common/PageHeader";
import { SecretDialog, Verbatim } from "../common/SecretDialog";
import { Empty, Loaded } from "../common/states";
import { dateTime } from "../common/words";
import { ProbeHealth } from "./ProbeHealth";
import { refreshLab, useProbes } from "./queries";

export function ProbesPage() {
  const [enrolling, enrolment] = useDisclosure();
  const [revoking, setRevoking] = useState<Probe>();
  return (
    <>
      <PageHeader title="Probes" lead="A probe runs in the lab and dials in to the portal with its own credential.">
        <Button leftSection={<Plus size={16} />} onClick={enrolment.open}>
          Enrol a probe
        </Button>
      </PageHeader>
      <Loaded query={useProbes()}>
        {(probes) =>
          probes.length === 0 ? (
            <Empty
              icon={RadioTower}
              title="No probes yet"
              text="Enrol one to get the code with which it first connects."
            />
          ) : (
            <DataTable
              label="Probes"
              rows={probes}
              keyOf={(it) => it.id}
              columns={[
                { heading: "Probe", cell: (it) => <b>{it.name}</b> },
                {
                  heading: "State",
                  cell: (it) => (it.revoked ? <Badge color="red">Revoked</Badge> : <OnlineBadge online={it.online} />),
                },
                { heading: "Last seen", cell: (it) => (it.lastSeenAt ? dateTime(it.lastSeenAt) : "Never seen") },
                { heading: "Health", cell: (it) => !it.revoked && <ProbeHealth id={it.id} /> },
                {
                  heading: "Credential",
                  cell: (it) =>
                    !it.revoked && (
                      <Button size="xs" variant="default" onClick={() => setRevoking(it)}>
                        Revoke
                      </Button>
                    ),
                },
              ]}
            />
          )
        }
      </Loaded>
      {enrolling && <Enrol onClose={enrolment.close} />}
      {revoking && <Revoke probe={revoking} onClose={() => setRevoking(undefined)} />}
    </>
  );
}

function Enrol({ onClose }: { onClose: () => void }) {
  const [name, setName] = useInputState("");
  const enrol = useMutation({
    mutationFn: () => bodyOf(api.POST("/api/v1/probes", { body: { name } })),
    onSuccess: refreshLab,
    gcTime: 0,
  });
  if (enrol.data) return <Credential credential={enrol.data.credential} onClose={onClose} />;
  return (
    <ActionDialog title="Enrol a probe" action="Enrol" progress={enrol} onSubmit={enrol.mutate} onClose={onClose}>
      <TextInput
        label="Name"
        description="For example the rack that it stands in."
        required
        data-autofocus
        value={name}
        onChange={setName}
      />
    </ActionDialog>
  );
}

function Credential({ credential, onClose }: { credential: string; onClose: () => void }) {
  return (
    <SecretDialog
      title="The probe's enrolment code"
      warning="It is shown only now, and works once, within seven days. If it is lost, revoke the probe and enrol it again."
      secret={credential}
      onClose={onClose}
    >
      Save it in a file on the probe's machine, and start the probe:
      <Verbatim>{`sigcert probe --portal ${location.origin} --data DIR --enrolment-file FILE`}</Verbatim>
    </SecretDialog>
  );
}

function Revoke({ probe: { id, name }, onClose }: { probe: Probe; onClose: () => void }) {
  const revoke = useMutation({
    mutationFn: () => bodyOf(api.POST("/api/v1/probes/{id}/revoke", { params: { path: { id } } })),
    onSuccess: () => refreshLab().then(onClose),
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
      The probe is cut off and cannot connect again. Its benches are offline until they get another probe.
    </ActionDialog>
  );
}
