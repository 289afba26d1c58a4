import { Button, Card, Group, Text, Textarea, TextInput, Title } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useState } from "react";
import { api, bodyOf } from "../api/client";
import type { Report } from "../api/types";
import { ActionDialog } from "../common/ActionDialog";
import { useReportChange } from "./queries";

export function LabActions({ of }: { of: Report }) {
  const [open, setOpen] = useState<{ Dialog: typeof Withdraw }>();
  const button = (label: string, Dialog: typeof Withdraw) => (
    <Button variant="default" onClick={() => setOpen({ Dialog })}>
      {label}
    </Button>
  );
  return (
    <Card>
      <Group justify="space-between">
        <div>
          <Title order={2}>For the lab</Title>
          <Text size="sm">None of this changes the signed file.</Text>
        </div>
        <Group gap="xs">
          {of.status === "VALID" && button("Issue a system report", SumUp)}
          {of.status === "VALID" && button("Supersede", Supersede)}
          {button("Withdraw", Withdraw)}
        </Group>
      </Group>
      {open && <open.Dialog of={of} onClose={() => setOpen(undefined)} />}
    </Card>
  );
}

type DialogProps = { of: Report; onClose: () => void };

const WHO_READS_IT = "The vendor and auditors can read it. The public page does not show it.";

function SumUp({ of: { id, productName, versionName }, onClose }: DialogProps) {
  const issue = useReportChange(
    () => bodyOf(api.POST("/api/v1/reports/{id}/system-report", { params: { path: { id } } })),
    onClose,
  );
  return (
    <ActionDialog
      title="Issue a system report"
      action="Sign the system report"
      progress={issue}
      onSubmit={issue.mutate}
      onClose={onClose}
    >
      It sums up every valid report of {productName}, version {versionName}, whatever their outcomes, and supersedes any
      earlier system report of that version.
    </ActionDialog>
  );
}

function Supersede({ of: { id }, onClose }: DialogProps) {
  const [successor, setSuccessor] = useInputState("");
  const [reason, setReason] = useInputState("");
  const supersede = useReportChange(
    () => bodyOf(api.POST("/api/v1/reports/{id}/supersede", { params: { path: { id } }, body: { successor, reason } })),
    onClose,
  );
  return (
    <ActionDialog
      title="Supersede this report"
      action="Supersede"
      progress={supersede}
      onSubmit={supersede.mutate}
      onClose={onClose}
    >
      Its certificate and system reports are superseded with it. This cannot be undone.
      <TextInput
        label="The new report's number"
        description="A later report of the same product and suite."
        required
        data-autofocus
        value={successor}
        onChange={setSuccessor}
      />
      <Textarea
        label="Reason"
        description={WHO_READS_IT}
        required
        rows={3}
        maxLength={2000}
        value={reason}
        onChange={setReason}
      />
    </ActionDialog>
  );
}

function Withdraw({ of: { id }, onClose }: DialogProps) {
  const [reason, setReason] = useInputState("");
  const withdraw = useReportChange(
    () => bodyOf(api.POST("/api/v1/reports/{id}/withdraw", { params: { path: { id } }, body: { reason } })),
    onClose,
  );
  return (
    <ActionDialog
      title="Withdraw this report"
      action="Withdraw"
      danger
      progress={withdraw}
      onSubmit={withdraw.mutate}
      onClose={onClose}
    >
      Its certificate and system reports are withdrawn with it. This cannot be undone.
      <Textarea
        label="Reason"
        description={WHO_READS_IT}
        required
        data-autofocus
        rows={3}
        maxLength={2000}
        value={reason}
        onChange={setReason}
      />
    </ActionDialog>
  );
}
