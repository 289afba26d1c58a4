import { Badge, Button, type ButtonProps, Group } from "@mantine/core";
import { Download } from "lucide-react";
import type { Report } from "../api/types";
import { OutcomeBadge, SimulatedBadge } from "../common/badges";

export function ReportBadges({ of }: { of: Report }) {
  return (
    <Group gap={6}>
      <OutcomeBadge outcome={of.outcome} />
      {of.simulated && <SimulatedBadge />}
      {of.demo && (
        <Badge color="orange" title="Signed with a key that the demo made for itself.">
          Demo key
        </Badge>
      )}
    </Group>
  );
}

export function DownloadReport({ of, ...look }: { of: Report } & ButtonProps) {
  return (
    <Button
      component="a"
      href={`/api/v1/reports/${of.id}/report.pdf`}
      download
      leftSection={<Download size={15} />}
      {...look}
    >
      Download PDF
    </Button>
  );
}
