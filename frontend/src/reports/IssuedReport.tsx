import { Alert, Anchor, Card, Group, SimpleGrid, Stack, Text, Title } from "@mantine/core";
import { Link } from "react-router";
import type { ReportDetail } from "../api/types";
import { DataTable } from "../common/DataTable";
import { dateTime } from "../common/words";
import { Overrulings } from "../review/Overrulings";
import { useMayReview } from "../review/queries";
import { useOwns } from "../shell/session";
import { LabActions } from "./LabActions";
import { Publication } from "./Publication";
import {
  DownloadButton,
  DownloadReport,
  Fact,
  KINDS,
  NotReal,
  Overruled,
  ReportBadges,
  STATUSES,
  StatusBadge,
} from "./ReportParts";

/** A report with all that belongs to it, and what the viewer may do about it. */
export function IssuedReport({ of }: { of: ReportDetail }) {
  const { report } = of;
  const owner = useOwns(report.organisation);
  const reviewer = useMayReview(report.organisation);
  return (
    <>
      <Card>
        <Stack>
          <Group justify="space-between">
            <Stack gap={6}>
              <Title order={2}>Report {report.number}</Title>
              <ReportBadges of={report} />
            </Stack>
            <DownloadReport of={report} />
          </Group>
          <Retirement of={of} />
          <Overruled of={report} />
          <NotReal of={report} what="report" />
          <SimpleGrid cols={{ base: 1, sm: 3 }}>
            <Fact name="Approved by">{report.approvedBy}</Fact>
            <Fact name="Signed by">{report.signedBy}</Fact>
            <Fact name="Issued">{dateTime(report.issuedAt)}</Fact>
          </SimpleGrid>
          <Fact name="SHA-256 of the file">{report.sha256}</Fact>
          <div>
            <Text size="xs" c="dimmed" mb={4}>
              The evidence that is attached to it
            </Text>
            <Group gap="xs">
              {of.evidence.map((file) => (
                <DownloadButton
                  key={file}
                  href={`/api/v1/reports/${report.id}/evidence/${file}`}
                  size="xs"
                  variant="default"
                >
                  {file}
                </DownloadButton>
              ))}
            </Group>
          </div>
        </Stack>
      </Card>
      {of.attestations.length > 0 && <Attestations of={of} />}
      <Overrulings all={of.overrulings} />
      <Publication of={of} editable={owner} />
      {reviewer && report.status !== "WITHDRAWN" && <LabActions of={report} />}
    </>
  );
}

function Retirement({ of: { report, reason, retiredAt, successor } }: { of: ReportDetail }) {
  if (!retiredAt) return null;
  const { label, color } = STATUSES[report.status];
  return (
    <Alert color={color} title={`${label} on ${dateTime(retiredAt)}`} style={{ whiteSpace: "pre-wrap" }}>
      {reason}
      {successor && (
        <Anchor component={Link} to={`/reports/${successor.id}`} size="sm" display="block" underline="always">
          Report {successor.number} takes its place
        </Anchor>
      )}
    </Alert>
  );
}

function Attestations({ of }: { of: ReportDetail }) {
  return (
    <Stack gap="xs">
      <Title order={2}>Documents that rest on it</Title>
      <DataTable
        label="Documents"
        rows={of.attestations}
        keyOf={(it) => it.id}
        columns={[
          {
            heading: "Document",
            cell: (it) => (
              <Text size="sm" fw={600}>
                {KINDS[it.kind]}
              </Text>
            ),
          },
          { heading: "Number", cell: (it) => it.number },
          { heading: "Status", cell: (it) => <StatusBadge status={it.status} /> },
          { heading: "Issued", cell: (it) => dateTime(it.issuedAt) },
          {
            heading: "File",
            cell: (it) => (
              <DownloadButton
                href={`/api/v1/reports/${of.report.id}/attestations/${it.id}`}
                size="xs"
                variant="default"
              >
                Download the {KINDS[it.kind].toLowerCase()}
              </DownloadButton>
            ),
          },
        ]}
      />
    </Stack>
  );
}
