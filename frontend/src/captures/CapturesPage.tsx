import { Anchor, Button, FileInput, Group, NativeSelect, Stack, Text, Title } from "@mantine/core";
import { useDisclosure, useInputState } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { FileSearch, Upload } from "lucide-react";
import { useState } from "react";
import { Link, useNavigate } from "react-router";
import { allPages, api, asBody, bodyOf } from "../api/client";
import { useCases } from "../catalog/queries";
import { ActionDialog } from "../common/ActionDialog";
import { DataTable } from "../common/DataTable";
import { Empty, Loaded } from "../common/states";
import { dateTime } from "../common/words";
import { useOwns } from "../shell/session";
import { submissionKey, useMove, useSubmission } from "../submissions/queries";
import { CallCounts, OwnEvidence } from "./CapturePage";

const LARGEST_MEBIBYTES = 2;

export function CapturesPage() {
  const { id, organisation } = useSubmission();
  const owner = useOwns(organisation);
  const [uploading, dialog] = useDisclosure();
  const captures = useQuery({
    queryKey: submissionKey(id, "captures"),
    queryFn: () =>
      allPages((query) => bodyOf(api.GET("/api/v1/submissions/{id}/captures", { params: { path: { id }, query } }))),
  });
  return (
    <Stack gap="sm">
      <Group justify="space-between">
        <Title order={2}>Calls judged from a capture</Title>
        {owner && (
          <Button leftSection={<Upload size={15} />} onClick={dialog.open}>
            Upload a capture
          </Button>
        )}
      </Group>
      <OwnEvidence />
      <Loaded query={captures}>
        {(rows) =>
          rows.length === 0 ? (
            <Empty
              icon={FileSearch}
              title="No captures yet"
              text="The portal splits a pcap or pcapng file into calls, and holds each against one test's chart."
            />
          ) : (
            <DataTable
              label="Captures"
              rows={rows}
              keyOf={(it) => it.id}
              columns={[
                {
                  heading: "File",
                  cell: (it) => (
                    <Anchor component={Link} to={it.id} size="sm" fw={600}>
                      {it.name}
                    </Anchor>
                  ),
                },
                { heading: "Test", cell: (it) => <span className="case-id">{it.caseId}</span> },
                { heading: "Calls", cell: (it) => <CallCounts of={it} /> },
                { heading: "Uploaded", cell: (it) => `${dateTime(it.uploadedAt)} by ${it.uploadedBy}` },
              ]}
            />
          )
        }
      </Loaded>
      {uploading && <UploadCapture onClose={dialog.close} />}
    </Stack>
  );
}

function UploadCapture({ onClose }: { onClose: () => void }) {
  const { id, suite } = useSubmission();
  const navigate = useNavigate();
  const cases = useCases(suite).data ?? [];
  const [file, setFile] = useState<File | null>(null);
  const [caseId, setCaseId] = useInputState("");
  const upload = useMove(
    async () => {
      if (!file) throw new Error("Choose a file.");
      if (file.size > LARGEST_MEBIBYTES << 20) throw new Error(`The file is larger than ${LARGEST_MEBIBYTES} MiB.`);
      const params = { path: { id }, query: { case: caseId, name: file.name } };
      return bodyOf(api.POST("/api/v1/submissions/{id}/captures", { params, ...asBody(file) }));
    },
    (capture) => navigate(capture.id),
  );
  return (
    <ActionDialog
      title="Upload a capture"
      action="Judge the calls"
      size="lg"
      progress={upload}
      onSubmit={upload.mutate}
      onClose={onClose}
    >
      <FileInput
        label="Capture"
        description={`A pcap or pcapng file of at most ${LARGEST_MEBIBYTES} MiB. The lab can read it.`}
        placeholder="Choose a file…"
        withAsterisk
        value={file}
        onChange={setFile}
      />
      <NativeSelect
        label="Test"
        required
        data={[
          { value: "", label: "Choose…" },
          ...cases.map((it) => ({
            value: it.id,
            label: `${it.id} ${it.group.replaceAll("_", " ").split("/").filter(Boolean).join(", ")}`,
          })),
        ]}
        value={caseId}
        onChange={setCaseId}
      />
      <Text size="xs" c="dimmed" lineClamp={4}>
        {cases.find((it) => it.id === caseId)?.purpose}
      </Text>
    </ActionDialog>
  );
}
