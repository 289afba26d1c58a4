import { Anchor, Badge, Stack, Text, Title } from "@mantine/core";
import { Link } from "react-router";
import type { Review } from "../api/types";
import { useCampaigns } from "../campaigns/queries";
import { OutcomeBadge } from "../common/badges";
import { DataTable } from "../common/DataTable";
import { Loaded } from "../common/states";
import { count, dateTime } from "../common/words";
import { campaignAddress, useSubmission } from "../submissions/queries";
import { Decision } from "./Decision";
import { Overrulings } from "./Overrulings";
import { useReview } from "./queries";
import { Thread } from "./Thread";
import { TroubledCases } from "./TroubledCases";

export function ReviewPage() {
  const { id, latestCampaignId, state } = useSubmission();
  const latest = useCampaigns(id).data?.find((it) => it.id === latestCampaignId);
  return (
    <Loaded query={useReview()}>
      {(review) => (
        <>
          {latest && <Decision campaign={latest} />}
          {latest && state === "IN_REVIEW" && <TroubledCases campaign={latest} />}
          <Overrulings all={review.overrulings} />
          {review.attempts.length > 0 && <Attempts all={review.attempts} />}
          <Thread />
        </>
      )}
    </Loaded>
  );
}

function Attempts({ all }: { all: Review["attempts"] }) {
  const { id } = useSubmission();
  return (
    <Stack gap="xs">
      <div>
        <Title order={2}>Every attempt</Title>
        <Text size="sm" c="dimmed">
          Of this version at this suite, in any submission. The report lists them all.
        </Text>
      </div>
      <DataTable
        label="Attempts"
        rows={all}
        keyOf={(it) => it.campaignId}
        columns={[
          {
            heading: "Attempt",
            cell: (it) => (
              <Anchor component={Link} to={campaignAddress(it.submissionId, it.campaignId)} size="sm" fw={600}>
                Attempt {all.indexOf(it) + 1}
                {it.submissionId !== id && ", in another submission"}
              </Anchor>
            ),
          },
          {
            heading: "Evidence",
            cell: (it) =>
              it.outcome ? (
                <OutcomeBadge outcome={it.outcome} />
              ) : (
                <Badge color="gray">{it.state === "RUNNING" ? "Running" : "No result"}</Badge>
              ),
          },
          { heading: "Failures", cell: (it) => count(it.failed, "failed case") },
          { heading: "Start", cell: (it) => it.startedAt && dateTime(it.startedAt) },
        ]}
      />
    </Stack>
  );
}
