import { Alert, Card, Code, Stack, Text, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import { PageHeader } from "../common/PageHeader";
import { Loaded } from "../common/states";
import { count } from "../common/words";
import { DownloadButton, Fact } from "./ReportParts";

export function AuditLogPage() {
  const log = useQuery({
    queryKey: ["audit-log"],
    queryFn: () => bodyOf(api.GET("/api/v1/audit-log")),
    refetchOnWindowFocus: false,
  });
  return (
    <>
      <PageHeader
        title="Audit log"
        lead="Everything that was done in the portal, as one hash chain."
        back={{ to: "/reports", label: "Reports" }}
      >
        <DownloadButton href="/api/v1/audit-log/audit-log.jsonl">Download the log</DownloadButton>
      </PageHeader>
      <Loaded query={log}>
        {({ entries, head, fault }) => (
          <Card>
            <Stack>
              <Alert color={fault ? "red" : "teal"} title={fault ? "The chain is broken" : "The chain is intact"}>
                {fault ?? `The portal has just recomputed ${count(entries, "entry", "entries")}.`}
              </Alert>
              <Fact name={`The hash of entry ${entries}`}>{head}</Fact>
              <Title order={2}>Check it yourself</Title>
              <Text size="sm">
                Each report carries the hash of the last entry before it. With a report that you have kept, this command
                shows that nothing up to that entry has changed since, without trusting the portal.
              </Text>
              <Code block style={{ whiteSpace: "pre-wrap" }}>
                sigcert audit audit-log.jsonl --report REPORT.pdf
              </Code>
            </Stack>
          </Card>
        )}
      </Loaded>
    </>
  );
}
