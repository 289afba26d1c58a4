import { Alert, Badge, Button, type ButtonProps, Group, Text } from "@mantine/core";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import type { DocumentKind, DocumentStatus, Report } from "../api/types";
import { OUTCOMES, OutcomeBadge, SimulatedBadge } from "../common/badges";
import { count } from "../common/words";

export const KINDS: Record<DocumentKind, string> = {
  REPORT: "Test report",
  CERTIFICATE: "Certificate",
  SYSTEM_REPORT: "System report",
};

/** Valid is not green, which would read as a pass. */
export const STATUSES: Record<DocumentStatus, { label: string; color: string }> = {
  VALID: { label: "Valid", color: "blue" },
  SUPERSEDED: { label: "Superseded", color: "orange" },
  WITHDRAWN: { label: "Withdrawn", color: "red" },
};

export function StatusBadge({ status }: { status: DocumentStatus }) {
  return <Badge color={STATUSES[status].color}>{STATUSES[status].label}</Badge>;
}

export function ReportBadges({ of }: { of: Report }) {
  return (
    <Group gap={6}>
      {of.status !== "VALID" && <StatusBadge status={of.status} />}
      <OutcomeBadge outcome={of.outcome} />
      {of.overruled > 0 && <Badge color="grape">{of.overruled} overruled</Badge>}
      {of.simulated && <SimulatedBadge />}
      {of.demo && (
        <Badge color="orange" title="Signed with a key that the demo made for itself.">
          Demo key
        </Badge>
      )}
    </Group>
  );
}

export function Overruled({ of }: { of: Pick<Report, "overruled" | "evidenceOutcome"> }) {
  if (of.overruled === 0) return null;
  return (
    <Text size="sm" fw={600}>
      The lab overruled {count(of.overruled, "verdict")}. By the evidence alone, the outcome is:{" "}
      {OUTCOMES[of.evidenceOutcome].label}.
    </Text>
  );
}

export function NotReal({ of, what }: { of: Pick<Report, "simulated" | "demo">; what: string }) {
  if (!of.simulated && !of.demo) return null;
  return (
    <Alert color="orange" title={`This ${what} certifies no real equipment`}>
      {of.simulated && "The run was against a simulator. "}
      {of.demo && "It is signed with a demo key."}
    </Alert>
  );
}

export function DownloadButton({ href, children, ...look }: { href: string; "aria-label"?: string } & ButtonProps) {
  return (
    <Button component="a" href={href} download leftSection={<Download size={15} />} {...look}>
      {children}
    </Button>
  );
}

export function DownloadReport({ of, ...look }: { of: Report } & ButtonProps) {
  return (
    <DownloadButton href={`/api/v1/reports/${of.id}/report.pdf`} {...look}>
      Download PDF
    </DownloadButton>
  );
}

export function Fact({ name, children }: { name: string; children: ReactNode }) {
  return (
    <div>
      <Text size="xs" c="dimmed">
        {name}
      </Text>
      <Text size="sm" style={{ whiteSpace: "pre-wrap", overflowWrap: "anywhere" }}>
        {children}
      </Text>
    </div>
  );
}
