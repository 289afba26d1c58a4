import { Stack, Text, Title } from "@mantine/core";
import type { Overruling } from "../api/types";
import { VERDICTS } from "../common/badges";
import { DataTable } from "../common/DataTable";
import { dateTime } from "../common/words";

export function Overrulings({ all }: { all: Overruling[] }) {
  if (all.length === 0) return null;
  return (
    <Stack gap="xs">
      <div>
        <Title order={2}>Overruled verdicts</Title>
        <Text size="sm" c="dimmed">
          The lab's opinion, which the evidence does not show. The last one of a case stands.
        </Text>
      </div>
      <DataTable
        label="Overruled verdicts"
        rows={all}
        keyOf={(it) => it.caseId + it.at}
        columns={[
          {
            heading: "Test case",
            cell: (it) => (
              <Text size="sm" fw={600}>
                {it.caseId}
              </Text>
            ),
          },
          {
            heading: "Verdict",
            cell: (it) => `${VERDICTS[it.original].label} by the evidence, ${VERDICTS[it.verdict].label} by the lab`,
          },
          {
            heading: "Reason",
            cell: (it) => (
              <Text size="sm" style={{ whiteSpace: "pre-wrap", overflowWrap: "anywhere" }}>
                {it.reason}
              </Text>
            ),
          },
          { heading: "By", cell: (it) => `${it.reviewer} · ${dateTime(it.at)}` },
        ]}
      />
    </Stack>
  );
}
