import { Button, Card, Group, Text, Textarea, Title } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useState } from "react";
import { useNavigate } from "react-router";
import { api, bodyOf } from "../api/client";
import type { Campaign } from "../api/types";
import { CampaignBadge } from "../campaigns/Overview";
import { ActionDialog } from "../common/ActionDialog";
import { SimulatedBadge } from "../common/badges";
import { useOwns, useRole } from "../shell/session";
import { useMove, useSubmission } from "../submissions/queries";

/** The reviewer's choice, shown to staff on the run that waits for it. */
export function Decision({ campaign }: { campaign: Campaign }) {
  const submission = useSubmission();
  const owner = useOwns(submission.organisation);
  const staff = useRole("staff");
  const [choice, setChoice] = useState<"approve" | "return">();
  const close = () => setChoice(undefined);
  if (!staff || owner || submission.state !== "IN_REVIEW" || submission.latestCampaignId !== campaign.id) return null;
  return (
    <Card bg="indigo.0" bd="1px solid indigo.2">
      <Group justify="space-between">
        <div>
          <Title order={2}>Your decision</Title>
          <Text size="sm">
            Approving signs a report of this run, whatever its outcome. Returning lets the vendor run again.
          </Text>
        </div>
        <Group gap="xs">
          <Button variant="default" onClick={() => setChoice("return")}>
            Return to the vendor
          </Button>
          <Button onClick={() => setChoice("approve")}>Approve</Button>
        </Group>
      </Group>
      {choice === "approve" && <Approve campaign={campaign} onClose={close} />}
      {choice === "return" && <Return campaign={campaign} onClose={close} />}
    </Card>
  );
}

type DialogProps = { campaign: Campaign; onClose: () => void };

function Approve({ campaign, onClose }: DialogProps) {
  const navigate = useNavigate();
  const [comment, setComment] = useInputState("");
  const request = { params: { path: { id: campaign.submissionId } }, body: { campaignId: campaign.id, comment } };
  const approve = useMove(
    () => bodyOf(api.POST("/api/v1/submissions/{id}/approve", request)),
    () => navigate(`/submissions/${campaign.submissionId}/report`),
  );
  return (
    <ActionDialog
      title="Approve and sign"
      action="Sign the report"
      progress={approve}
      onSubmit={approve.mutate}
      onClose={onClose}
    >
      <Group gap="xs">
        The report will say:
        <CampaignBadge of={campaign} />
        {campaign.simulated && <SimulatedBadge />}
      </Group>
      A signed report cannot be changed.
      <Textarea
        label="Comment"
        description="Optional. The vendor can read it."
        rows={3}
        value={comment}
        onChange={setComment}
      />
    </ActionDialog>
  );
}

function Return({ campaign, onClose }: DialogProps) {
  const [comment, setComment] = useInputState("");
  const request = { params: { path: { id: campaign.submissionId } }, body: { campaignId: campaign.id, comment } };
  const giveBack = useMove(() => bodyOf(api.POST("/api/v1/submissions/{id}/return", request)), onClose);
  return (
    <ActionDialog
      title="Return to the vendor"
      action="Return"
      progress={giveBack}
      onSubmit={giveBack.mutate}
      onClose={onClose}
    >
      <Textarea
        label="Comment"
        description="Say what must change before the next run. This run stays on record."
        required
        data-autofocus
        rows={4}
        value={comment}
        onChange={setComment}
      />
    </ActionDialog>
  );
}
