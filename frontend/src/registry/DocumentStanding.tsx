import { Alert, Anchor, Card, Group, SimpleGrid, Stack, Text, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link } from "react-router";
import { api, bodyOf, hasStatus } from "../api/client";
import type { DocumentStatus, PublicDocument } from "../api/types";
import { OutcomeBadge } from "../common/badges";
import { Loaded } from "../common/states";
import { dateTime } from "../common/words";
import { Fact, KINDS, NotReal, Overruled, STATUSES } from "../reports/ReportParts";

const MEANINGS: Record<DocumentStatus, string> = {
  VALID: "The lab issued it, and stands by it.",
  SUPERSEDED: "A later document has taken its place. Ask the vendor for that one.",
  WITHDRAWN: "The lab no longer stands by it. Do not rely on it.",
};

export function DocumentStanding({ lookup }: { lookup: string }) {
  const byFile = /^[0-9a-f]{64}$/i.test(lookup);
  const found = useQuery({
    queryKey: ["document", lookup],
    queryFn: () => bodyOf(api.GET("/api/v1/documents/{key}", { params: { path: { key: lookup } } })),
    // A status from a while ago must not flash up as today's.
    gcTime: 0,
  });
  if (hasStatus(found.error, 404)) {
    return (
      <Alert
        color="red"
        title={byFile ? "The lab did not issue this file" : "The lab has issued nothing under this number"}
      >
        {byFile
          ? "It is another lab's, or it was changed or saved anew after signing."
          : "Check it against the document, letter by letter."}
      </Alert>
    );
  }
  return <Loaded query={found}>{(it) => <Known of={it} byFile={byFile} />}</Loaded>;
}

function Known({ of, byFile }: { of: PublicDocument; byFile: boolean }) {
  const { label, color } = STATUSES[of.status];
  const kind = KINDS[of.kind].toLowerCase();
  return (
    <Card
      component="section"
      aria-label="The document"
      style={{ borderLeft: `6px solid var(--mantine-color-${color}-7)` }}
    >
      <Stack>
        <div role="status">
          <Title order={2} fz={26}>
            {label} {kind}
          </Title>
          <Text size="sm">{MEANINGS[of.status]}</Text>
          {of.successor && (
            <Anchor component={Link} to={`/check/${of.successor}`} size="sm" underline="always">
              See report {of.successor}
            </Anchor>
          )}
        </div>
        <NotReal of={of} what={kind} />
        <SimpleGrid cols={{ base: 1, xs: 3 }}>
          <Fact name="Number">{of.number}</Fact>
          <Fact name="Lab">{of.lab}</Fact>
          <Fact name="Issued">{dateTime(of.issuedAt)}</Fact>
          {of.product && (
            <>
              <Fact name="Product">{of.product.name}</Fact>
              <Fact name="Version">{of.product.version}</Fact>
              <Fact name="Submitted by">{of.product.client}</Fact>
            </>
          )}
        </SimpleGrid>
        {of.status === "VALID" && <Outcomes of={of} />}
        <Text size="sm" c="dimmed">
          {byFile
            ? "Your file is the one that the lab signed, byte for byte."
            : "A number can be copied onto any document. To be sure of the one that you hold, drop its PDF below."}
        </Text>
      </Stack>
    </Card>
  );
}

function Outcomes({ of }: { of: PublicDocument }) {
  if (of.outcomes.length === 0) {
    return (
      <Text size="sm" fw={600}>
        {of.kind === "CERTIFICATE"
          ? "The vendor has not published which standard it is for."
          : "The vendor has not published the outcome. A valid report can be of a product that failed."}
      </Text>
    );
  }
  return of.outcomes.map((it, position) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: two reports can be of one standard, and the list never changes.
    <Stack key={position} gap={4}>
      <Group gap="xs">
        <OutcomeBadge outcome={it.outcome} />
        <Text size="sm">{it.standard}</Text>
      </Group>
      {it.disclaimer && <Text size="sm">{it.disclaimer}</Text>}
      <Overruled of={it} />
    </Stack>
  ));
}
