import { Alert, Card, Group, SimpleGrid, Stack, Text, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { FileBadge } from "lucide-react";
import { api, bodyOf } from "../api/client";
import { Empty, Loaded } from "../common/states";
import { dateTime } from "../common/words";
import { useSubmission } from "../submissions/queries";
import { DownloadReport, ReportBadges } from "./ReportParts";

export function SubmissionReport() {
  const { reportId } = useSubmission();
  if (reportId) return <Issued id={reportId} />;
  return (
    <Empty
      icon={FileBadge}
      title="No report yet"
      text="The lab signs the report after it has reviewed a finished run."
    />
  );
}

function Issued({ id }: { id: string }) {
  const { reviewComment } = useSubmission();
  const report = useQuery({
    queryKey: ["report", id],
    queryFn: () => bodyOf(api.GET("/api/v1/reports/{id}", { params: { path: { id } } })),
  });
  return (
    <Loaded query={report}>
      {(it) => (
        <Card>
          <Stack>
            <Group justify="space-between">
              <Stack gap={6}>
                <Title order={2}>Report {it.number}</Title>
                <ReportBadges of={it} />
              </Stack>
              <DownloadReport of={it} />
            </Group>
            {(it.simulated || it.demo) && (
              <Alert color="orange" title="This report certifies no real equipment">
                {it.simulated && "The run was against a simulator. "}
                {it.demo && "It is signed with a demo key."}
              </Alert>
            )}
            <SimpleGrid cols={{ base: 1, sm: 2 }}>
              <Fact name="Issued" value={dateTime(it.issuedAt)} />
              <Fact name="Approved by" value={it.approvedBy} />
              <Fact name="SHA-256 of the file" value={it.sha256} />
              {reviewComment && <Fact name="The reviewer's comment" value={reviewComment} />}
            </SimpleGrid>
          </Stack>
        </Card>
      )}
    </Loaded>
  );
}

function Fact({ name, value }: { name: string; value: string }) {
  return (
    <div>
      <Text size="xs" c="dimmed">
        {name}
      </Text>
      <Text size="sm" style={{ whiteSpace: "pre-wrap" }}>
        {value}
      </Text>
    </div>
  );
}
