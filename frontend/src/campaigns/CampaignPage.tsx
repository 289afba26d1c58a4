import { Anchor, Button, Stack, Text, Title } from "@mantine/core";
import { Activity, SearchX } from "lucide-react";
import { Link, Navigate } from "react-router";
import type { Campaign } from "../api/types";
import { DataTable } from "../common/DataTable";
import { Empty, Loaded, Loading } from "../common/states";
import { useParam } from "../common/useParam";
import { dateTime } from "../common/words";
import { Decision } from "../review/Decision";
import { useOwns } from "../shell/session";
import { campaignAddress, useSubmission } from "../submissions/queries";
import { CampaignBadge, Overview, tally } from "./Overview";
import { useCampaigns, useVerdicts } from "./queries";
import { VerdictList } from "./VerdictList";

/** Goes to the run that matters most: one that is running, or else the certification run, or else the last practice. */
export function LatestCampaign() {
  const { id, latestCampaignId, state, organisation } = useSubmission();
  const owner = useOwns(organisation);
  return (
    <Loaded query={useCampaigns(id)}>
      {(all) => {
        const running = all.find((it) => it.state === "RUNNING" && (owner || state !== "IN_REVIEW"));
        const shown = running?.id ?? latestCampaignId ?? all[0]?.id;
        if (shown) return <Navigate to={campaignAddress(id, shown)} replace />;
        return (
          <Empty icon={Activity} title="No run yet" text="Once a slot is booked, the run shows here as it happens.">
            {owner && (
              <Button component={Link} to="../booking" variant="default">
                Go to booking
              </Button>
            )}
          </Empty>
        );
      }}
    </Loaded>
  );
}

export function CampaignPage() {
  const id = useParam("campaignId");
  const campaigns = useCampaigns(useSubmission().id);
  return (
    <Loaded query={campaigns}>
      {(all) => {
        const campaign = all.find((it) => it.id === id);
        if (!campaign && campaigns.isFetching) return <Loading />;
        if (!campaign) return <Empty icon={SearchX} title="Not found" text="This submission has no such run." />;
        return <Run key={id} campaign={campaign} all={all} />;
      }}
    </Loaded>
  );
}

function Run({ campaign, all }: { campaign: Campaign; all: Campaign[] }) {
  const verdicts = useVerdicts(campaign);
  return (
    <>
      <Decision campaign={campaign} />
      <Overview campaign={campaign} verdicts={verdicts.data ?? []} />
      {all.length > 1 && <Attempts shown={campaign} all={all} />}
      {campaign.startedAt && (
        <Loaded query={verdicts}>{(it) => <VerdictList campaign={campaign} verdicts={it} />}</Loaded>
      )}
    </>
  );
}

function Attempts({ shown, all }: { shown: Campaign; all: Campaign[] }) {
  return (
    <Stack gap="xs">
      <Title order={2}>Every run of this submission</Title>
      <DataTable
        label="Runs"
        rows={all}
        keyOf={(it) => it.id}
        columns={[
          {
            heading: "Run",
            cell: (it) =>
              it === shown ? (
                <Text size="sm" fw={600}>
                  Run {it.attempt} (shown)
                </Text>
              ) : (
                <Anchor component={Link} to={campaignAddress(it.submissionId, it.id)} size="sm" fw={600}>
                  Run {it.attempt}
                </Anchor>
              ),
          },
          { heading: "Result", cell: (it) => <CampaignBadge of={it} /> },
          {
            heading: "Verdicts",
            cell: (it) =>
              tally(it)
                .map(({ amount, label }) => `${amount} ${label.toLowerCase()}`)
                .join(", "),
          },
          { heading: "Bench", cell: (it) => it.benchName },
          { heading: "Start", cell: (it) => dateTime(it.startedAt ?? it.slotStart) },
        ]}
      />
    </Stack>
  );
}
