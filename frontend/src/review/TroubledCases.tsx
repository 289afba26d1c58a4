import { Anchor, Button, Group, Stack, Text, Title } from "@mantine/core";
import { useState } from "react";
import { Link } from "react-router";
import type { Campaign, CaseVerdict } from "../api/types";
import { useVerdicts } from "../campaigns/queries";
import { VerdictBadge } from "../common/badges";
import { DataTable } from "../common/DataTable";
import { Loaded } from "../common/states";
import { count } from "../common/words";
import { campaignAddress, useSubmission } from "../submissions/queries";
import { OverruleDialog } from "./OverruleDialog";
import { useMayReview } from "./queries";

const WORST_FIRST: CaseVerdict["verdict"][] = ["FAIL", "ERROR", "INCONC"];
const SHOWN_AT_FIRST = 10;

/** The cases that ran without passing, which is where a review starts. */
export function TroubledCases({ campaign }: { campaign: Campaign }) {
  const reviewer = useMayReview(useSubmission().organisation);
  const [overruling, setOverruling] = useState<{ caseId: string | null }>();
  const [all, setAll] = useState(false);
  const run = campaignAddress(campaign.submissionId, campaign.id);
  return (
    <Loaded query={useVerdicts(campaign)}>
      {(verdicts) => {
        const troubled = WORST_FIRST.flatMap((verdict) => verdicts.filter((it) => it.verdict === verdict));
        return (
          <Stack gap="xs">
            <Group justify="space-between">
              <div>
                <Title order={2}>{troubled.length > 0 ? "Cases that did not pass" : "Verdicts"}</Title>
                <Text size="sm" c="dimmed">
                  {campaign.counts.pass} of {campaign.selected} passed
                  {campaign.counts.notRun > 0 && `, and ${campaign.counts.notRun} did not run`}.{" "}
                  <Anchor component={Link} to={run} inherit underline="always">
                    See every verdict
                  </Anchor>
                </Text>
              </div>
              {reviewer && (
                <Button variant="default" onClick={() => setOverruling({ caseId: troubled[0]?.id ?? null })}>
                  Overrule a verdict
                </Button>
              )}
            </Group>
            {troubled.length > 0 && (
              <DataTable
                label="Cases that did not pass"
                rows={all ? troubled : troubled.slice(0, SHOWN_AT_FIRST)}
                keyOf={(it) => it.id}
                columns={[
                  {
                    heading: "Test case",
                    cell: (it) => (
                      <Anchor
                        component={Link}
                        to={`${run}/cases/${it.id}`}
                        size="sm"
                        fw={600}
                        style={{ whiteSpace: "nowrap" }}
                      >
                        {it.id}
                      </Anchor>
                    ),
                  },
                  { heading: "Verdict", cell: (it) => it.verdict && <VerdictBadge verdict={it.verdict} /> },
                  {
                    heading: "Observation",
                    cell: (it) => (
                      <Text size="sm" style={{ overflowWrap: "anywhere" }}>
                        {it.reason}
                      </Text>
                    ),
                  },
                ]}
              />
            )}
            {!all && troubled.length > SHOWN_AT_FIRST && (
              <Button variant="subtle" onClick={() => setAll(true)}>
                Show {count(troubled.length - SHOWN_AT_FIRST, "more case")}
              </Button>
            )}
            {overruling && (
              <OverruleDialog
                campaign={campaign}
                verdicts={verdicts}
                first={overruling.caseId}
                onClose={() => setOverruling(undefined)}
              />
            )}
          </Stack>
        );
      }}
    </Loaded>
  );
}
